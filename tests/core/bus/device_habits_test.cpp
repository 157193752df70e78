#include "core/base/bytes.h"
#include "core/bus/modbus_client.h"
#include "core/simulator/sim_type.h"

#include "tests/core/bus/map_rig.h"

#include <QRandomGenerator>

namespace lc {

/// What real devices and gateways do that the standard does not foresee.
class DeviceHabitsTest : public QObject
{
    Q_OBJECT

    static std::function<Fault()> everyTwentieth(Fault fault)
    {
        return [fault, frames = 0]() mutable { return ++frames % 20 == 0 ? fault : Fault::None; };
    }

private slots:
    void keepsALateReplyAfterAGarbledOneOutOfTheNextBlock()
    {
        for (const Protocol protocol : {Protocol::ModbusRtu, Protocol::ModbusAscii}) {
            for (Milliseconds lateBy = 300ms; lateBy < 1500ms; lateBy += 7ms) {
                test::MapRig rig({.protocol = protocol}, 2, 1);
                rig.line->setConditions({.replyDelay = 30ms, .lateBy = lateBy});
                rig.queueFaults({Fault::GarbledLate});
                QCOMPARE(rig.readGood(), 2);
            }
        }
    }

    void usesNeitherOfTwoRepliesFromADeviceThatAnswersOutOfOrder()
    {
        for (Milliseconds lateBy = 40ms; lateBy < 500ms; lateBy += 1ms) {
            test::MapRig rig({.format = {115200}}, 3, 1);
            const auto readings = rig.poll(rig.driver, 0ms);
            rig.line->setConditions({.replyDelay = 10ms, .lateBy = lateBy});
            rig.runFor(100ms);
            rig.queueFaults({Fault::Overtaken});
            rig.runFor(600ms);
            for (const Reading &reading : *readings)
                QVERIFY2(test::goodMarks(reading.samples, 1) >= 0,
                         QByteArray::number(lateBy.count()).constData());
        }
    }

    void takesBusyForNoProofThatASlowReplyIsLost()
    {
        for (Milliseconds lateBy = 200ms; lateBy < 1200ms; lateBy += 7ms) {
            test::MapRig rig({.format = {115200}}, 3, 1);
            const auto readings = rig.poll(rig.driver, 0ms);
            Instant done;
            // One read takes long. The device is busy meanwhile, and deaf as it ends that read.
            const auto faults = [&, frames = 0]() mutable {
                const Instant now = rig.clock.now();
                if (++frames != 10)
                    return now < done && now > done - 65ms ? Fault::Drop : Fault::None;
                done = rig.slave.busyUntil = now + 60ms + lateBy;
                return Fault::Overtaken;
            };
            rig.line->setConditions({.replyDelay = 60ms, .lateBy = lateBy, .nextFault = faults});
            rig.runFor(6s);
            for (const Reading &reading : *readings)
                QVERIFY2(test::goodMarks(reading.samples, 1) >= 0,
                         QByteArray::number(lateBy.count()).constData());
            QCOMPARE(test::goodMarks(readings->back().samples, 1), 3);
        }
    }

    void staysInStepAfterAReplyThatNoRequestOfOursExplains()
    {
        test::MapRig rig({}, 3, 1);
        QCOMPARE(rig.readGood(), 3);
        rig.clock.sleepUntil(rig.clock.now() + 1s);
        // Its reply begins while our next request is still on the wire.
        const QByteArray stranger = modbus::readRequest(modbus::Table::Holding, 77, 1);
        rig.line->transmit(modbus::encode(Protocol::ModbusRtu, {1, stranger}), {}, rig.clock.now());
        rig.clock.sleepUntil(rig.clock.now() + 10ms);
        QCOMPARE(rig.readGood(), 3);
    }

    void takesNoWrongValueWhenManyRepliesComeOutOfOrder()
    {
        for (quint32 seed = 1; seed <= 300; ++seed) {
            QRandomGenerator random(seed);
            test::MapRig rig({}, 3, 1 + static_cast<int>(seed % 2));
            rig.line->setConditions({.replyDelay = 5ms, .nextFault = [&] {
                                         return random.bounded(100) < 15 ? Fault::Overtaken
                                                                         : Fault::None;
                                     }});
            const auto readings = rig.poll(rig.driver, 50ms);
            rig.runFor(6s);
            for (const Reading &reading : *readings)
                QVERIFY2(test::goodMarks(reading.samples, rig.length) >= 0,
                         QByteArray::number(seed).constData());
        }
    }

    void keepsItsPaceWhenEveryTwentiethReplyIsLost_data()
    {
        QTest::addColumn<DeviceConfig>("config");
        QTest::addColumn<bool>("ignoresOtherTables");
        QTest::newRow("16 registers") << test::markedMap({}, 1, 16) << false;
        QTest::newRow("one function only") << test::markedMap({}, 1, 16) << true;
        QTest::newRow("three single registers") << test::markedMap({}, 3, 1) << false;
        QTest::newRow("ASCII") << test::markedMap({Protocol::ModbusAscii}, 1, 4) << false;
        QTest::newRow("TCP") << test::markedMap({Protocol::ModbusTcp}, 1, 16) << false;
        QTest::newRow("DAM ASCII")
            << DeviceConfig{.type = u"dam6160"_s, .endpoint = {Protocol::DamAscii, 1, {38400}}}
            << false;
        QTest::newRow("EB90") << DeviceConfig{.type = u"dc-panel"_s, .endpoint = {Protocol::Eb90}}
                              << false;
    }
    void keepsItsPaceWhenEveryTwentiethReplyIsLost()
    {
        QFETCH(DeviceConfig, config);
        QFETCH(bool, ignoresOtherTables);
        test::VirtualSession rig;
        if (config.type == u"generic") {
            rig.line->add(std::make_unique<test::MarkedSlave>(config.endpoint)).ignoresOtherTables =
                ignoresOtherTables;
        } else {
            rig.line->add(std::move(*makeSimDevice(config)));
        }
        rig.line->setConditions({.nextFault = everyTwentieth(Fault::Drop)});
        const auto readings = rig.poll(std::move(*makeDriver(config)), 100ms);
        rig.runFor(60s);
        const auto good = std::ranges::count(*readings, QString(), &Reading::problem);
        QVERIFY2(good >= 540, QByteArray::number(good).constData());
    }

    void takesAReplyThatIsSlowButWithinItsTimeout_data() { test::addFramings(); }
    void takesAReplyThatIsSlowButWithinItsTimeout()
    {
        QFETCH(Protocol, protocol);
        test::MapRig rig({.protocol = protocol, .retries = 0}, 2, 4);
        rig.line->setConditions({.lateBy = 300ms, .nextFault = everyTwentieth(Fault::Late)});
        for (int poll = 0; poll < 100; ++poll)
            QCOMPARE(rig.readGood(), 8);
        QCOMPARE(rig.traffic->quality({u"line"_s, protocol, 1}).errors(), 0);
    }

    void retriesAGatewaysExceptionAndKeepsTheOtherBlocks_data() { test::addFramings(); }
    void retriesAGatewaysExceptionAndKeepsTheOtherBlocks()
    {
        QFETCH(Protocol, protocol);
        test::MapRig rig({.protocol = protocol}, 3, 2);
        rig.queueFaults({Fault::None, Fault::NoTarget});
        QCOMPARE(rig.readGood(), 6);

        test::MapRig once({.protocol = protocol, .retries = 0}, 3, 2);
        once.queueFaults({Fault::None, Fault::NoTarget});
        QCOMPARE(once.readGood(), 4);
        once.line->setConditions({.nextFault = [] { return Fault::NoTarget; }});
        const Result<Samples> none = once.driver->poll(once.bus);
        QVERIFY(none.failedWith(ErrorKind::Timeout));
        LC_VERIFY_CONTAINS(none.error().message, u"the line behind the gateway");
        QVERIFY(!none.error().message.contains(u"model"));
    }

    void findsAndKeepsTheLargestBlock_data() { test::addFramings(); }
    void findsAndKeepsTheLargestBlock()
    {
        QFETCH(Protocol, protocol);
        for (const bool answersShort : {false, true}) {
            for (const int limit : {1, 10, 32, 99}) {
                test::MapRig rig({.protocol = protocol}, 1, 100);
                rig.slave.setQuirks({.blockLimit = limit, .answersShort = answersShort});
                QCOMPARE(rig.readGood(), 100);
                rig.takeSent();
                QCOMPARE(rig.readGood(), 100);
                QCOMPARE(rig.takeSent().size(), (100 + limit - 1) / limit);
            }
        }
    }

    void findsTheLargestBlockOnASharedLineAndForANamedDevice()
    {
        test::MapRig rig({}, 1, 100);
        rig.slave.setQuirks({.blockLimit = 20});
        const Endpoint second{.address = 2};
        test::addSteadyModule(*rig.line, second).setQuirks({.blockLimit = 5});
        const auto mapped = rig.poll(rig.driver, 1s);
        const auto named = rig.poll(test::moduleDriver(second), 1s);
        rig.runFor(90s);
        QCOMPARE(test::goodMarks(mapped->back().samples, 100), 100);
        QVERIFY(std::abs(named->back().samples.back().value - 2.15) < 0.005);
    }

    void learnsNoLimitFromADeviceThatWasOff()
    {
        test::MapRig rig({}, 1, 100);
        rig.queueFaults({Fault::Drop, Fault::Drop});
        QCOMPARE(rig.readGood(), 100);
        rig.takeSent();
        QCOMPARE(rig.readGood(), 100);
        QCOMPARE(rig.takeSent().size(), 1);
    }

    void keepsToMaxRegistersWithoutSplittingAValue()
    {
        test::MapRig rig({}, 1, 1);
        const auto values = ModbusClient(rig.bus, {.maxRegisters = 1})
                                .readRegisters(modbus::Table::Holding, 10, 4, {1, 2, 1});
        LC_VERIFY_OK(values);
        QCOMPARE(*values, (modbus::Registers{1010, 1011, 1012, 1013}));
        QList<int> counts;
        for (const QByteArray &frame : rig.takeSent())
            counts << wordAt(frame, 4);
        QCOMPARE(counts, (QList{1, 2, 1}));
    }

    void reachesAddressesAbove247AndRepliesThatStartWithAnAngle()
    {
        QCOMPARE(test::MapRig({.address = 248}, 1, 2).readGood(), 2);
        QCOMPARE(test::MapRig({.address = 255}, 1, 2).readGood(), 2);
        test::MapRig rig({.protocol = Protocol::ModbusAscii}, 1, 2);
        rig.slave.setQuirks({.angleLead = true});
        QCOMPARE(rig.readGood(), 2);
    }

    void waitsForASlowLineBehindAGateway()
    {
        const Endpoint endpoint{Protocol::ModbusTcp, 1, {1200}};
        test::MapRig rig(endpoint, 1, 100);
        for (int poll = 0; poll < 6; ++poll)
            QCOMPARE(rig.readGood(), 100);
        QCOMPARE(rig.traffic->quality({u"line"_s, endpoint.protocol, 1}).errors(), 0);
    }

    void givesNoSerialAdviceOnModbusTcp()
    {
        test::MapRig rig({Protocol::ModbusTcp}, 1, 1);
        for (const Fault fault : {Fault::Drop, Fault::WrongLength, Fault::Truncate}) {
            rig.line->setConditions({.nextFault = [fault] { return fault; }});
            const QString advice = rig.driver->poll(rig.bus).error().message;
            QVERIFY2(!advice.contains(u"baud") && !advice.contains(u"A/B") &&
                         !advice.contains(u"shield"),
                     qPrintable(advice));
        }
    }
};

LC_TEST(DeviceHabitsTest)

} // namespace lc

#include "device_habits_test.moc"
