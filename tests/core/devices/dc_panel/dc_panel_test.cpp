#include "core/devices/dc_panel/dc_panel.h"

#include "core/base/bytes.h"
#include "core/parameters/backup.h"
#include "core/simulator/dc_panel/simulated_panels.h"
#include "tests/core/devices/driver_rig.h"
#include "tests/support/random_bytes.h"

namespace lc::dc_panel {

/// What holds in all three protocols.
class DcPanelTest : public QObject
{
    Q_OBJECT

    struct Rig : test::DriverRig {
        explicit Rig(Protocol protocol) : DriverRig(deviceType(), {.protocol = protocol})
        {
            if (protocol == Protocol::Eb90)
                addPanel<Eb90Panel>();
            else if (protocol == Protocol::Cdt)
                addPanel<CdtPanel>();
            else
                addPanel<ModbusPanel>();
            charger->fixed = {243, 220, 12.5, -3.4};
        }

        template <typename Panel>
        void addPanel()
        {
            auto &added = add<Panel>(driver->endpoint());
            panel = &added;
            charger = &added.charger();
        }

        SimDevice *panel = nullptr;
        Charger *charger = nullptr;
    };

    static Protocol protocol()
    {
        QFETCH_GLOBAL(QString, key);
        return protocolFromKey(key).value_or(Protocol());
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("setPointFrame");
        QTest::newRow("eb90") << u"eb90"_s << u"EB 90 EB 90 02 01 41 05 01 2E 09 7E 00 03"_s;
        QTest::newRow("cdt") << u"cdt"_s << u"71 57 03 01 01 32 E8 C3 01 EB 00"_s;
        QTest::newRow("modbus-rtu") << u"modbus-rtu"_s << u"01 06 44 27 09 2E"_s;
    }

    void readsTheSamePointsAndWritesNothing()
    {
        Rig rig(protocol());
        rig.charger->status = insulationFaultBit | boostBit | rectifier1FaultBit | 1 << 10;
        QCOMPARE(rig.readText(), u"243|220|12.5|-3.4|0|0|0|0|0|1|1|0|0|0|0|1|1");
        const std::vector<Point> points = rig.driver->points();
        QVERIFY(points == panelPoints());
        QCOMPARE(points[9].id, u"insulation-fault");
        QCOMPARE(points[15].id, u"rectifier3-off");
        QCOMPARE(points[16].id, u"boost-charge");
        LC_VERIFY_CONTAINS(rig.notices(), u"damaged manual");
        QVERIFY(!rig.driver->status().raw.isEmpty());
        QCOMPARE(rig.panel->writesHeard(), 0);
    }

    void ridesOutEachLineFault()
    {
        for (const Fault fault : {Fault::Pieces, Fault::Stray, Fault::Corrupt, Fault::Truncate,
                                  Fault::WrongLength, Fault::Drop, Fault::Late, Fault::Foreign}) {
            for (const bool echo : {false, true}) {
                Rig rig(protocol());
                rig.line->setConditions({.echo = echo});
                rig.queueFaults({fault});
                QCOMPARE(rig.readText(0, 5), u"243|220|12.5|-3.4|0");
            }
        }
    }

    void neverGivesAWrongOrOldValueUnderMixedFaults()
    {
        Rig rig(protocol());
        test::RandomBytes random(5);
        rig.line->setConditions({.echo = true, .nextFault = [&random] {
                                     const int pick = random.below(24);
                                     return static_cast<Fault>(pick <= 8 ? pick : 0);
                                 }});
        // In CDT a value may be on its way, or stand for a stated time.
        const Duration oldest = protocol() == Protocol::Cdt ? 8s : 0s;
        std::vector<Instant> replacedAt;
        int good = 0;
        for (int round = 0; round < 500; ++round) {
            rig.charger->fixed = {static_cast<double>(round), 220, 12.5, -3.4};
            const Result<Samples> samples = rig.read();
            replacedAt.push_back(rig.clock.now());
            if (!samples || !samples->front().good())
                continue;
            ++good;
            const auto heard = static_cast<std::size_t>(samples->front().value);
            QVERIFY(heard < replacedAt.size() && rig.clock.now() - replacedAt[heard] <= oldest);
            QVERIFY(!samples->at(3).good() || samples->at(3).value == -3.4);
            QVERIFY(!samples->back().good() || samples->back().value == 0);
        }
        QVERIFY(good > 400);
    }

    void namesSilenceAndNoise()
    {
        Rig rig(protocol());
        rig.panel->setPowered(false);
        QVERIFY(rig.read().failedWith(ErrorKind::Timeout));
        rig.line->setConditions({.noise = true});
        LC_VERIFY_CONTAINS(rig.readText(), u"check baud rate and A/B wiring");
        rig.line->setConditions({});
        rig.panel->setPowered(true);
        QCOMPARE(rig.readText(0, 1), u"243");
    }

    void sendsASetPointOnceAndShowsItRaw()
    {
        QFETCH_GLOBAL(QString, setPointFrame);
        Rig rig(protocol());
        const Result<ChangePlan> plan = rig.plan({{u"setpoint1"_s, u"235.0"_s}});
        LC_VERIFY_OK(plan);
        LC_VERIFY_CONTAINS(plan->warnings.first(), u"live battery bank");
        const Change &change = plan->changes.front();
        LC_VERIFY_CONTAINS(*change.parameter.raw(change.after),
                           protocol() == Protocol::Cdt ? u"item 1 = 235 " : u" = 2350 (0x092E)");

        QCOMPARE(applyChanges(*rig.driver, rig.bus, *plan).results[0].outcome, Outcome::Sent);
        LC_VERIFY_CONTAINS(hexText(rig.takeSent().last()), setPointFrame);
        QCOMPARE(rig.charger->setPoints[0], 235.0);
        QCOMPARE(rig.panel->writesHeard(), 1);
    }

    void refusesSetPointsThatCannotBeMeant()
    {
        Rig rig(protocol());
        for (const QString &text : {u"2350"_s, u"-235"_s, u"235.05"_s, u"high"_s})
            QVERIFY(rig.plan({{u"setpoint2"_s, text}}).failedWith(ErrorKind::Invalid));
        QCOMPARE(rig.plan({{u"setpoint2"_s, u"235.5"_s}}).ok(), protocol() != Protocol::Cdt);
    }

    void switchesTheChargeAndReadsItBack()
    {
        Rig rig(protocol());
        rig.line->setConditions({.echo = true});
        QCOMPARE(rig.set({{u"charge"_s, u"boost"_s}}).results.at(0).outcome, Outcome::Verified);
        QCOMPARE(rig.charger->status, boostBit);
        QCOMPARE(rig.set({{u"charge"_s, u"float"_s}}).results.at(0).outcome, Outcome::Verified);
        QCOMPARE(rig.charger->status, 0);

        rig.charger->remoteControl = false;
        QCOMPARE(rig.set({{u"charge"_s, u"boost"_s}}).results.at(0).outcome, Outcome::Refused);
    }

    void neverRepeatsAnUnansweredWrite()
    {
        if (protocol() == Protocol::Cdt)
            QSKIP("CDT answers no write.");
        Rig rig(protocol());
        const auto outcomeOf = [&](const Edit &edit) {
            const Result<ChangePlan> plan = rig.plan({edit});
            rig.queueFaults({Fault::None, Fault::Drop});
            return applyChanges(*rig.driver, rig.bus, *plan).results.at(0).outcome;
        };
        QCOMPARE(outcomeOf({u"setpoint3"_s, u"240"_s}), Outcome::Unknown);
        QCOMPARE(outcomeOf({u"charge"_s, u"boost"_s}), Outcome::Verified);
        QCOMPARE(rig.panel->writesHeard(), 2);
    }

    void aRestoreWritesNothing()
    {
        Rig rig(protocol());
        const Backup backup{.values = {{u"charge"_s, u"boost"_s}, {u"setpoint1"_s, 230.0}}};
        const Result<ChangePlan> plan = planRestore(
            *rig.driver, *rig.driver->readParameters(rig.bus), backup, RestoreScope::Everything);
        LC_VERIFY_OK(plan);
        QVERIFY(plan->changes.empty());
    }

    void itsProbeFindsIt()
    {
        Rig rig(protocol());
        const std::vector<Probe> probes = deviceType().probes;
        const Probe &probe = *std::ranges::find(probes, protocol(), &Probe::protocol);
        if (probe.ask) {
            LC_VERIFY_OK(probe.ask(rig.bus, rig.driver->endpoint()));
        } else {
            const QByteArray heard = "\x12\xEB\x90" + rig.panel->speak(rig.clock.now());
            QVERIFY(probe.hear(heard).value_or(Identity()).address == 1);
            QVERIFY(!probe.hear(heard.first(12)));
        }
        QCOMPARE(rig.panel->writesHeard(), 0);
    }
};

LC_TEST(DcPanelTest)

} // namespace lc::dc_panel

#include "dc_panel_test.moc"
