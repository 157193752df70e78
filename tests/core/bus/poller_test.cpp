#include "tests/support/test.h"
#include "tests/support/virtual_session.h"

#include <algorithm>

namespace lc {

class PollerTest : public QObject
{
    Q_OBJECT

    static qint64 goodCount(const std::vector<Reading> &readings)
    {
        return std::ranges::count(readings, QString(), &Reading::problem);
    }

private slots:
    void keepsItsIntervalWithoutDrift()
    {
        test::VirtualSession rig;
        const Endpoint fast{.format = {115200}};
        test::addSteadyModule(*rig.line, fast);
        const auto readings = rig.poll(test::moduleDriver(fast), 25ms);
        rig.runFor(100s);
        QCOMPARE(readings->size(), 4000U);
        QCOMPARE(readings->back().time - readings->front().time, 3999 * 25ms);
    }

    void keepsTheModbusGapAndNoMore()
    {
        test::VirtualSession rig;
        test::addSteadyModule(*rig.line, {});
        const auto readings = rig.poll(test::moduleDriver({}), 0ms);
        rig.runFor(100s);
        QCOMPARE(rig.line->shortestSilence(), SerialFormat().frameGap());
        QVERIFY(readings->size() >= 1845);
    }

    void speaksTwoProtocolsAtTwoRatesOnOnePort()
    {
        test::VirtualSession rig;
        std::vector<std::shared_ptr<std::vector<Reading>>> lists;
        for (const Endpoint &endpoint :
             {Endpoint{.address = 1}, Endpoint{.protocol = Protocol::DamAscii, .address = 2},
              Endpoint{.protocol = Protocol::DamAscii, .address = 3},
              Endpoint{.address = 4, .format = {19200}}}) {
            test::addSteadyModule(*rig.line, endpoint);
            lists.push_back(rig.poll(test::moduleDriver(endpoint), 1s));
        }
        rig.runFor(20s);
        for (std::size_t i = 0; i < lists.size(); ++i) {
            QCOMPARE(goodCount(*lists[i]), 20);
            QCOMPARE(std::lround(lists[i]->back().samples.front().value), static_cast<long>(i + 1));
        }
    }

    void backsOffFromADeadDevice_data()
    {
        QTest::addColumn<Protocol>("protocol");
        for (const Protocol protocol : {Protocol::ModbusRtu, Protocol::DamAscii})
            QTest::newRow(qPrintable(protocolKey(protocol))) << protocol;
    }

    void backsOffFromADeadDevice()
    {
        QFETCH(Protocol, protocol);
        test::VirtualSession rig;
        std::vector<std::shared_ptr<std::vector<Reading>>> lists;
        SimDevice *last = nullptr;
        for (int address = 1; address <= 8; ++address) {
            last = &test::addSteadyModule(*rig.line, {protocol, address});
            lists.push_back(rig.poll(test::moduleDriver({protocol, address}), 0ms));
        }
        const auto goodInAMinute = [&](std::vector<Reading> &readings) {
            readings.clear();
            rig.runFor(60s);
            return goodCount(readings);
        };
        const qint64 healthy = goodInAMinute(*lists.front());
        last->setPowered(false);
        QVERIFY(goodInAMinute(*lists.front()) >= healthy * 9 / 10);
        QCOMPARE(lists.back()->back().samples.front().quality, Quality::Timeout);
        last->setPowered(true);
        rig.runFor(8s);
        QVERIFY(lists.back()->back().samples.front().good());
    }

    void idlesWhileUnpluggedAndReturnsAtOnce()
    {
        test::VirtualSession rig;
        test::addSteadyModule(*rig.line, {});
        const auto readings = rig.poll(test::moduleDriver({}), 0ms);
        rig.runFor(1s);
        rig.line->setConditions({.plugged = false});
        readings->clear();
        rig.runFor(10s);
        QVERIFY(readings->size() <= 101);
        QCOMPARE(readings->back().samples.front().quality, Quality::Disconnected);
        rig.line->setConditions({});
        rig.runFor(600ms);
        QVERIFY(readings->back().samples.front().good());
    }

    void keepsRowsInOrderWhenTheClockIsSetBack()
    {
        test::VirtualSession rig;
        test::addSteadyModule(*rig.line, {});
        const auto readings = rig.poll(test::moduleDriver({}), 1s);
        rig.runFor(5s);
        rig.clock.step(-30s);
        rig.runFor(400s);
        QCOMPARE(goodCount(*readings), 405);
        for (std::size_t i = 1; i < readings->size(); ++i)
            QVERIFY(readings->at(i).time - readings->at(i - 1).time >= 890ms);
        QVERIFY(std::chrono::abs(rig.clock.utc() - readings->back().time) <= 1100ms);
    }

    void showsAGapWhereTheComputerSlept_data()
    {
        QTest::addColumn<bool>("monotonicClockRunsOn");
        QTest::newRow("as on Linux") << false;
        QTest::newRow("as on Windows") << true;
    }

    void showsAGapWhereTheComputerSlept()
    {
        QFETCH(bool, monotonicClockRunsOn);
        test::VirtualSession rig;
        test::addSteadyModule(*rig.line, {});
        const auto readings = rig.poll(test::moduleDriver({}), 1s);
        rig.runFor(4500ms);
        if (monotonicClockRunsOn)
            rig.clock.sleepUntil(rig.clock.now() + 1h);
        else
            rig.clock.step(1h);
        rig.runFor(2s);
        QCOMPARE(readings->at(5).samples.front().quality, Quality::Disconnected);
        QCOMPARE(readings->at(5).time - readings->at(4).time, 1ms);
        QVERIFY(readings->at(6).samples.front().good());
        QVERIFY(readings->at(6).time - readings->at(4).time >= 1h);
        QCOMPARE(rig.bus.port().openings(), 2);
    }

    void aRequestToADeadDeviceEndsThoughItIsAlsoPolled()
    {
        test::VirtualSession rig;
        const auto driver = test::moduleDriver({});
        rig.poll(driver, 0ms);
        rig.runFor(1s);
        const Instant start = rig.clock.now();
        QVERIFY(driver->readParameters(rig.bus).failedWith(ErrorKind::Timeout));
        QVERIFY(rig.clock.now() - start < 30s);
    }

    void allowsForTheTimeOnTheWire()
    {
        test::VirtualLine rig;
        const Endpoint slow{
            .protocol = Protocol::DamAscii, .format = {300}, .timeout = 150ms, .retries = 0};
        test::addSteadyModule(*rig.line, slow);
        LC_VERIFY_OK(test::readOnce(*test::moduleDriver(slow), rig.bus));
    }
};

LC_TEST(PollerTest)

} // namespace lc

#include "poller_test.moc"
