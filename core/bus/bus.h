#pragma once

#include "core/bus/echo_filter.h"
#include "core/bus/endpoint.h"
#include "core/bus/port.h"
#include "core/bus/request.h"
#include "core/bus/traffic_log.h"

#include <functional>
#include <map>
#include <memory>
#include <utility>

namespace lc {

/// Runs one exchange at a time on a link, in any protocol. Calls block, and all come from the
/// session's thread.
class Bus
{
public:
    struct Hooks {
        /// Asked while waiting. True ends the exchange as cancelled.
        std::function<bool()> interrupted;
        /// Runs one poll that is due, and says whether there was one.
        std::function<bool()> pollOnce;
    };

    Bus(std::unique_ptr<Link> link, QString lineName, std::shared_ptr<TrafficLog> traffic = {},
        Clock &clock = Clock::system());

    /// Sends the request once, and returns its reply's frame.
    Result<QByteArray> transact(const Endpoint &endpoint, const Request &request);

    /// Repeats a read after a timeout or a bad frame, as often as the endpoint allows.
    template <typename Attempt>
    auto retrying(const Endpoint &endpoint, Attempt attempt)
    {
        auto result = attempt();
        for (int left = retriesFor(endpoint); left > 0; --left) {
            if (!result.failedWith(ErrorKind::Timeout) && !result.failedWith(ErrorKind::BadFrame))
                break;
            result = attempt();
        }
        return result;
    }
    int retriesFor(const Endpoint &endpoint) const { return m_probing ? 0 : endpoint.retries; }

    /// Sends a frame that gets no answer, without disturbing what listen() has gathered.
    Status send(const Endpoint &endpoint, const QByteArray &frame);

    /// The next frame of a device that sends unasked, or no bytes if none is whole by the deadline;
    /// the start of one is kept for the next call. A corrupt frame, or a long run of bytes with no
    /// frame, is a BadFrame error.
    Result<QByteArray> listen(const Endpoint &endpoint, const FrameFinder &find, Instant deadline);

    /// Long work calls this between its requests, so that live values go on.
    void letPollsRun();

    /// The latest bytes that were neither a reply nor an echo, since the last call.
    QByteArray takeUnexplained() { return std::exchange(m_unexplained, {}); }

    /// Counts writes that no driver knows of. After one, drivers must learn their devices anew.
    int rawWrites() const { return m_rawWrites; }
    void noteRawWrite() { ++m_rawWrites; }

    bool knowsEcho(const Endpoint &endpoint) const { return m_echo.echoes(endpoint).has_value(); }
    std::uint16_t nextTransaction() { return ++m_transaction; }
    /// When the latest request went out, or the latest unasked frame came in.
    Instant lastExchange() const { return m_lastExchange; }
    /// The same, of the latest that brought a sound frame.
    Instant lastAnswered() const { return m_lastAnswered; }
    Clock &clock() const { return m_clock; }
    Port &port() { return m_port; }

    void setHooks(Hooks hooks) { m_hooks = std::move(hooks); }
    /// While a device that is probably dead is being tried, nothing is repeated.
    bool probing() const { return m_probing; }
    void setProbing(bool probing) { m_probing = probing; }

private:
    struct OwedReply {
        Instant until;
        FrameFinder find;
    };

    Status prepare(const Endpoint &endpoint);
    Status awaitOwedReply(const Endpoint &endpoint, const QByteArray &key);
    Status awaitQuiet(const Endpoint &endpoint);
    Status transmit(const Endpoint &endpoint, const QByteArray &frame);
    Result<QByteArray> awaitReply(const Endpoint &endpoint, const Request &request);
    Error giveUp(const Endpoint &endpoint, const Request &request, bool corrupt);
    /// Adds to m_received, and says whether anything came.
    Result<bool> receive(Instant deadline);
    /// Takes foreign frames out of m_received until something else is found.
    Found search(const Endpoint &endpoint, const FrameFinder &find);
    QByteArray take(const Endpoint &endpoint, const Found &found, TrafficKind kind);
    void discardReceived(const Endpoint &endpoint);
    void note(const Endpoint &endpoint, TrafficKind kind, const QByteArray &bytes);

    Clock &m_clock;
    Port m_port;
    QString m_lineName;
    std::shared_ptr<TrafficLog> m_traffic;
    Hooks m_hooks;
    EchoFilter m_echo;
    QByteArray m_received;
    QByteArray m_unexplained;
    std::map<QByteArray, OwedReply> m_owed;
    std::optional<Protocol> m_lastProtocol;
    Instant m_lastExchange;
    Instant m_lastAnswered;
    int m_portGeneration = 0;
    int m_portOpenings = 0;
    int m_rawWrites = 0;
    std::uint16_t m_transaction = 0;
    bool m_probing = false;
};

} // namespace lc
