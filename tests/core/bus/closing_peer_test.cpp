#include "core/bus/modbus_client.h"
#include "core/simulator/line_server.h"

#include "tests/core/bus/map_rig.h"

#include <QThread>

namespace lc {

/// Devices and gateways that close their TCP connection whenever they like.
class ClosingPeerTest : public QObject
{
    Q_OBJECT

private slots:
    void readsAndWritesThroughConnectionsThatThePeerCloses_data()
    {
        QTest::addColumn<Protocol>("protocol");
        QTest::addColumn<int>("idleMs");
        QTest::addColumn<int>("blocks");
        for (const Protocol protocol : {Protocol::ModbusTcp, Protocol::ModbusRtu}) {
            const QByteArray name = protocolKey(protocol).toLatin1();
            QTest::addRow("%s, when idle", name.constData()) << protocol << 150 << 3;
            QTest::addRow("%s, after each reply", name.constData()) << protocol << 0 << 3;
            QTest::addRow("%s, after its one reply", name.constData()) << protocol << 0 << 1;
        }
    }
    void readsAndWritesThroughConnectionsThatThePeerCloses()
    {
        QFETCH(Protocol, protocol);
        QFETCH(int, idleMs);
        QFETCH(int, blocks);
        const Endpoint endpoint{.protocol = protocol, .timeout = 20s, .retries = 0};
        const auto line = std::make_shared<SimLine>();
        const auto &slave = line->add(std::make_unique<test::MarkedSlave>(endpoint));
        line->setConditions({.paced = false, .idleLimit = Milliseconds(idleMs)});
        const auto server = std::move(*LineServer::onLoopback(line));
        const auto traffic = std::make_shared<TrafficLog>();
        Bus bus(makeRealLink(server->address()), {}, traffic);
        const auto driver = std::move(*makeDriver(test::markedMap(endpoint, blocks, 2)));
        for (int poll = 0; poll < 3; ++poll) {
            QThread::msleep(3 * idleMs);
            const Result<Samples> samples = driver->poll(bus);
            LC_VERIFY_OK(samples);
            QCOMPARE(test::goodMarks(*samples, 2), 2 * blocks);
        }
        const auto plan = planChanges(*driver, *driver->readParameters(bus), {{u"r0"_s, u"7"_s}});
        QThread::msleep(3 * idleMs);
        const ChangeReport report = applyChanges(*driver, bus, *plan);
        QCOMPARE(report.summary(), u"Written: r0."_s);
        QCOMPARE(line->locked([&] { return slave.writesHeard(); }), 1);
        QCOMPARE(traffic->quality({{}, protocol, 1}).errors(), 0);
    }

    void findsTheLargestBlockOfAPeerThatHangsUpAfterEachReply()
    {
        const Endpoint endpoint{.protocol = Protocol::ModbusTcp, .timeout = 20s};
        const auto line = std::make_shared<SimLine>();
        line->add(std::make_unique<test::MarkedSlave>(endpoint))
            .setQuirks({.blockLimit = 32, .answersShort = true});
        line->setConditions({.paced = false, .idleLimit = 0ms});
        const auto server = std::move(*LineServer::onLoopback(line));
        Bus bus(makeRealLink(server->address()), {});
        const Result<Samples> samples = (*makeDriver(test::markedMap(endpoint, 1, 100)))->poll(bus);
        LC_VERIFY_OK(samples);
        QCOMPARE(test::goodMarks(*samples, 100), 100);
    }

    void asksAgainWhenThePeerHangsUpOnARequest_data() { test::addFramings(); }
    void asksAgainWhenThePeerHangsUpOnARequest()
    {
        /// Takes one request on each connection, and closes it when a second comes.
        struct OneShotLink : MemoryLink {
            using MemoryLink::MemoryLink;
            bool overNetwork() const override { return true; }
            Status open(const SerialFormat &format) override
            {
                requests = 0;
                return MemoryLink::open(format);
            }
            Status write(const QByteArray &bytes) override
            {
                return ++requests > 1 ? Status() : MemoryLink::write(bytes);
            }
            Result<QByteArray> read(Instant deadline) override
            {
                return requests > 1 ? Error{ErrorKind::Disconnected} : MemoryLink::read(deadline);
            }
            int requests = 0;
        };
        QFETCH(Protocol, protocol);
        test::MapRig rig({.protocol = protocol, .retries = 0}, 3, 2);
        Bus bus(std::make_unique<OneShotLink>(rig.line, rig.clock), {}, rig.traffic, rig.clock);
        const Result<Samples> samples = rig.driver->poll(bus);
        LC_VERIFY_OK(samples);
        QCOMPARE(test::goodMarks(*samples, 2), 6);
        LC_VERIFY_OK(ModbusClient(bus, rig.driver->endpoint()).writeRegister(0, 7));
        QCOMPARE(rig.slave.writesHeard(), 1);
        QCOMPARE(rig.traffic->quality({{}, protocol, 1}).errors(), 0);
    }
};

LC_TEST(ClosingPeerTest)

} // namespace lc

#include "closing_peer_test.moc"
