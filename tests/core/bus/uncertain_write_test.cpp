#include "tests/core/bus/map_rig.h"

namespace lc {

/// Writes whose reply does not tell what the device holds.
class UncertainWriteTest : public QObject
{
    Q_OBJECT

private slots:
    void readsBackAWriteThatGotException05Or0B_data() { test::addFramings(); }
    void readsBackAWriteThatGotException05Or0B()
    {
        QFETCH(Protocol, protocol);
        for (const Fault fault : {Fault::Acknowledge, Fault::NoTarget}) {
            test::MapRig rig({.protocol = protocol}, 1, 1);
            rig.slave.storesAfter = fault == Fault::Acknowledge ? 1s : 0s;
            QCOMPARE(rig.write(fault).summary(), u"Written: r0."_s);
            QCOMPARE(rig.slave.writesHeard(), 1);
        }
        test::MapRig slow({.protocol = protocol}, 1, 1);
        slow.slave.storesAfter = 1min;
        QCOMPARE(slow.write(Fault::Acknowledge).summary(), u"May or may not have applied: r0."_s);
    }

    void waitsForAnUnansweredWriteThatIsSlowToBeStored_data() { test::addFramings(); }
    void waitsForAnUnansweredWriteThatIsSlowToBeStored()
    {
        QFETCH(Protocol, protocol);
        for (const Fault fault : {Fault::Drop, Fault::NoTarget, Fault::Overtaken}) {
            test::MapRig rig({.protocol = protocol}, 1, 1);
            rig.slave.storesAfter = 2s;
            QCOMPARE(rig.write(fault).summary(), u"Written: r0."_s);
            QCOMPARE(rig.slave.writesHeard(), 1);
        }
    }

    void saysThatAClampedWriteWasWritten()
    {
        for (const bool refuses : {false, true}) {
            test::MapRig rig({}, 1, 1);
            rig.slave.highest = 300;
            rig.slave.refusesWhatItClamps = refuses;
            const ChangeReport report = rig.write(Fault::None);
            QVERIFY(!report.succeeded());
            QCOMPARE(report.summary(), u"Written, but holding another value: r0."_s);
            LC_VERIFY_CONTAINS(report.results.front().text(), u"holds 300");
        }
    }
};

LC_TEST(UncertainWriteTest)

} // namespace lc

#include "uncertain_write_test.moc"
