#include "core/devices/generic/generic.h"
#include "core/devices/generic/map_csv.h"
#include "core/simulator/generic/map_slave.h"
#include "tests/core/devices/driver_rig.h"

namespace lc::generic {

using test::rtu;

class MapDriverTest : public QObject
{
    Q_OBJECT

    /// Writable rows, which the simulator holds at 100.
    static QString mapAt(const std::vector<int> &addresses, const QString &type = {})
    {
        QString text = u"name,address,table,access,type\n"_s;
        for (const int address : addresses)
            text += u"p%1,%1,holding,rw,%2\n"_s.arg(address).arg(type);
        return text;
    }

    struct Rig : test::DriverRig {
        Rig(const QString &asked, const QString &served)
            : DriverRig(deviceType(), {}, {{mapKey.toString(), asked}}),
              slave(add<MapSlave>(driver->endpoint(), parseMap(served)->entries()))
        {
        }
        MapSlave &slave;
    };

private slots:
    void readsNeighboursTogetherAndNeverAcrossAGap()
    {
        const QString map = mapAt({3, 0, 1, 2, 5});
        Rig rig(map, map);
        QCOMPARE(rig.readText(), u"100|100|100|100|100");
        QCOMPARE(rig.takeSent().size(), 2);
        LC_VERIFY_CONTAINS(rig.driver->status().facts.at(0).value, u"3 is holding register 3");
    }

    void neverSplitsAValueBetweenRequests()
    {
        std::vector<int> addresses;
        for (int address = 0; address < 130; address += 2)
            addresses.push_back(address);
        const QString map = mapAt(addresses, u"float32"_s);
        Rig rig(map, map);
        QCOMPARE(rig.readText(61, 2), u"100|100");
        const QByteArrayList sent = rig.takeSent();
        QCOMPARE(sent.size(), 2);
        QCOMPARE(sent[0].sliced(2, 4).toHex(), "0000007c");
    }

    void aRefusedRowSpoilsOnlyItselfAndTheSplitIsKept()
    {
        Rig rig(mapAt({0, 1, 2, 3, 4, 5, 6, 7}), mapAt({0, 1, 2, 3, 4, 6, 7}));
        QCOMPARE(rig.readText(), u"100|100|100|100|100|refused|100|100");
        LC_VERIFY_CONTAINS(rig.notices(), u"rows: p5.");
        QCOMPARE(rig.takeSent().size(), 7);
        QCOMPARE(rig.readText(4, 3), u"100|refused|100");
        QCOMPARE(rig.takeSent().size(), 4);
        QCOMPARE(rig.driver->readParameters(rig.bus)->size(), 7);
    }

    void saysWhenEveryRowIsRefused()
    {
        LC_VERIFY_CONTAINS(Rig(mapAt({0, 1}), mapAt({9})).readText(), u"refused every row");
    }

    void aBusyDeviceIsNoReasonToSplit()
    {
        test::DriverRig rig(deviceType(), {}, {{mapKey.toString(), mapAt({0, 1})}});
        rig.add<test::ScriptedDevice>(QByteArrayList{rtu("83 06"), rtu("03 04 0001 0002")});
        LC_VERIFY_CONTAINS(rig.readText(), u"busy");
        QCOMPARE(rig.readText(), u"1|2");
    }

    void aSilentBlockSpoilsOnlyItself()
    {
        const QString map = mapAt({0, 2, 4});
        Rig rig(map, map);
        rig.queueFaults({Fault::Drop, Fault::Drop, Fault::Drop});
        QCOMPARE(rig.readText(), u"timeout|100|100");
        rig.queueFaults({Fault::Drop, Fault::Drop, Fault::Drop});
        QVERIFY(!rig.driver->readParameters(rig.bus));
    }

    void aDeadDeviceCostsTwoBlocksAtMost()
    {
        const QString map = mapAt({0, 2, 4, 6, 8});
        Rig rig(map, map);
        rig.slave.setPowered(false);
        QVERIFY(rig.read().failedWith(ErrorKind::Timeout));
        QCOMPARE(rig.takeSent().size(), 2 * (1 + Endpoint().retries));
        rig.slave.setPowered(true);
        QCOMPARE(rig.readText(), u"100|100|100|100|100");
    }

    void aLateReplyIsNotTakenForAnotherBlock()
    {
        const QString map = mapAt({0, 2});
        Rig rig(map, map);
        QVERIFY(rig.set({{u"p0"_s, u"7"_s}}).succeeded());
        rig.queueFaults({Fault::Late, Fault::Late, Fault::Late});
        QCOMPARE(rig.readText(), u"timeout|100");
    }

    void writesOnlyWritableRowsAndWholeSteps()
    {
        const QString map =
            u"name,address,type,scale,access\nlevel,40001,int16,0.5,rw\nflow,40002,,,r\n"
            "pump,0x0,bit,,rw"_s;
        Rig rig(map, map);
        for (const Edit &edit : std::vector<Edit>{{u"flow"_s, u"1"_s},
                                                  {u"level"_s, u"0.3"_s},
                                                  {u"level"_s, u"16384"_s},
                                                  {u"pump"_s, u"2"_s}}) {
            QVERIFY(rig.plan({edit}).failedWith(ErrorKind::Invalid));
        }
        QCOMPARE(rig.slave.writesHeard(), 0);
        QVERIFY(rig.set({{u"LEVEL"_s, u"-2.5"_s}, {u"pump"_s, u"on"_s}}).succeeded());
        QCOMPARE(rig.readText(0, 1), u"-2.5");
        QCOMPARE(rig.readText(2, 1), u"1");
    }
};

LC_TEST(MapDriverTest)

} // namespace lc::generic

#include "map_driver_test.moc"
