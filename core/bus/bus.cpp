#include "core/bus/bus.h"

#include "core/base/text.h"

#include <algorithm>

namespace lc {
namespace {

/// Several times the longest frame of any protocol.
constexpr qsizetype receiveLimit = 2048;
/// How often a wait looks up to see whether it was interrupted.
constexpr Milliseconds waitSlice = 50ms;
/// USB adapters pass bytes on every 16 ms, so a shorter silence says nothing about the line.
constexpr Milliseconds adapterLatency = 20ms;

/// How long after its timeout a reply is still reckoned with.
Duration latenessAllowed(const Endpoint &endpoint)
{
    return std::clamp<Duration>(3 * endpoint.timeout, 600ms,
                                std::max<Duration>(endpoint.timeout, 3s));
}

QByteArray owedKey(const Endpoint &endpoint, const Request &request)
{
    return request.replyKey + '@' + QByteArray::number(endpoint.format.baud);
}

Error noFrameError()
{
    return {ErrorKind::BadFrame,
            Tr::tr("Bytes arrive but make no frame: check baud rate and A/B wiring.")};
}

Error corruptFrameError()
{
    return {ErrorKind::BadFrame,
            Tr::tr("A bad frame arrived, with a wrong checksum or length. Check the shield, the "
                   "termination and the protocol settings, and that no two devices share an "
                   "address.")};
}

} // namespace

Bus::Bus(std::unique_ptr<Link> link, QString lineName, std::shared_ptr<TrafficLog> traffic,
         Clock &clock)
    : m_clock(clock), m_port(std::move(link), clock), m_lineName(std::move(lineName)),
      m_traffic(std::move(traffic))
{
}

Result<QByteArray> Bus::transact(const Endpoint &endpoint, const Request &request)
{
    Status ready = awaitOwedReply(endpoint, owedKey(endpoint, request));
    if (ready)
        ready = prepare(endpoint);
    if (ready && !request.lineReset.isEmpty() && m_lastProtocol != endpoint.protocol) {
        ready = awaitQuiet(endpoint);
        if (ready)
            ready = m_port.write(request.lineReset, endpoint.wireTime(request.lineReset.size()));
    }
    if (ready)
        ready = awaitQuiet(endpoint);
    if (ready)
        ready = transmit(endpoint, request.frame);
    if (!ready)
        return ready.error();
    return awaitReply(endpoint, request);
}

Status Bus::send(const Endpoint &endpoint, const QByteArray &frame)
{
    if (Status ready = prepare(endpoint); !ready)
        return ready;
    m_clock.sleepUntil(m_port.busyUntil() + endpoint.format.frameGap() + endpoint.gap);
    Status sent = transmit(endpoint, frame);
    // Closing the port or changing its rate now would cut the frame short.
    if (sent)
        m_clock.sleepUntil(m_port.busyUntil());
    return sent;
}

Result<QByteArray> Bus::listen(const Endpoint &endpoint, const FrameFinder &find, Instant deadline)
{
    if (const Status ready = prepare(endpoint); !ready)
        return ready.error();
    for (bool expired = false;; expired = m_clock.now() >= deadline) {
        const Found found = search(endpoint, find);
        if (found.kind == Found::Wanted) {
            m_lastAnswered = m_lastExchange = m_port.busyUntil();
            return take(endpoint, found, TrafficKind::Unasked);
        }
        if (found.kind == Found::Corrupt) {
            take(endpoint, found, TrafficKind::BadFrame);
            return corruptFrameError();
        }
        if (m_received.size() >= receiveLimit / 2) {
            note(endpoint, TrafficKind::BadFrame, std::exchange(m_received, {}));
            return noFrameError();
        }
        if (expired)
            return QByteArray();
        if (const Result<bool> heard = receive(deadline); !heard)
            return heard.error();
    }
}

void Bus::letPollsRun()
{
    if (m_hooks.pollOnce)
        m_hooks.pollOnce();
}

Status Bus::prepare(const Endpoint &endpoint)
{
    Status ready = m_port.prepare(endpoint.format);
    if (std::exchange(m_portGeneration, m_port.generation()) != m_port.generation()) {
        m_received.clear();
        m_lastProtocol.reset();
    }
    if (std::exchange(m_portOpenings, m_port.openings()) != m_port.openings())
        m_echo.forget();
    return ready;
}

Status Bus::awaitOwedReply(const Endpoint &endpoint, const QByteArray &key)
{
    std::optional<Instant> firstWait;
    while (true) {
        std::erase_if(m_owed,
                      [this](const auto &owed) { return owed.second.until <= m_clock.now(); });
        const auto owed = m_owed.find(key);
        if (owed == m_owed.end())
            return {};
        const OwedReply late = owed->second;
        // Other devices need not wait for it. But a poll of the same silent device starts the wait
        // anew, and must not do so for ever.
        firstWait = firstWait.value_or(late.until);
        if (firstWait == late.until && m_hooks.pollOnce && m_hooks.pollOnce())
            continue;
        if (Status ready = prepare(endpoint); !ready)
            return ready;
        if (const Result<bool> heard = receive(std::min(late.until, m_clock.now() + 5ms)); !heard)
            return heard.error();
        if (search(endpoint, late.find).kind == Found::Wanted)
            m_owed.erase(key);
    }
}

Status Bus::awaitQuiet(const Endpoint &endpoint)
{
    Duration silence = endpoint.gap;
    if (endpoint.protocol != Protocol::ModbusTcp)
        silence += endpoint.format.frameGap();
    // A line that never goes quiet is tried all the same, and the failure then says why.
    const Instant latest = m_clock.now() + silence + endpoint.timeout;
    while (true) {
        const Instant quietAt = std::min(latest, m_port.busyUntil() + silence);
        const Result<bool> heard = receive(quietAt);
        if (!heard)
            return heard.error();
        if (m_received.size() > 2)
            silence = std::max<Duration>(silence, adapterLatency);
        if (m_clock.now() >= (*heard ? latest : quietAt))
            break;
    }
    discardReceived(endpoint);
    return {};
}

Status Bus::transmit(const Endpoint &endpoint, const QByteArray &frame)
{
    m_lastExchange = m_clock.now();
    m_lastProtocol = endpoint.protocol;
    Status written = m_port.write(frame, endpoint.wireTime(frame.size()));
    note(endpoint, TrafficKind::Sent, frame);
    return written;
}

Result<QByteArray> Bus::awaitReply(const Endpoint &endpoint, const Request &request)
{
    const Instant noWire =
        m_lastExchange + endpoint.timeout + endpoint.wireTime(request.frame.size());
    m_echo.begin(endpoint, request);
    bool corrupt = false;
    for (bool expired = false; !expired;) {
        const bool silent = endpoint.impatient && m_received.isEmpty();
        const Instant deadline = noWire + endpoint.wireTime(silent ? 3 : request.replyBytes);
        // Asked first, so that bytes which came while this thread was held up still count.
        expired = m_clock.now() >= deadline;
        if (const Result<bool> heard = receive(deadline); !heard) {
            if (!request.replyKey.isEmpty())
                m_owed[owedKey(endpoint, request)] = {deadline, request.findReply};
            return heard.error();
        }
        if (m_echo.strip(m_received))
            note(endpoint, TrafficKind::Echo, request.frame);
        if (!expired && m_echo.mayBeEcho(m_received))
            continue;
        const Found found = search(endpoint, request.findReply);
        if (found.kind == Found::Wanted) {
            m_echo.concluded();
            m_lastAnswered = m_lastExchange;
            return take(endpoint, found, TrafficKind::Reply);
        }
        corrupt = found.kind == Found::Corrupt;
        expired = expired && (!silent || m_received.isEmpty());
    }
    return giveUp(endpoint, request, corrupt);
}

Error Bus::giveUp(const Endpoint &endpoint, const Request &request, bool corrupt)
{
    if (corrupt) {
        note(endpoint, TrafficKind::BadFrame, std::exchange(m_received, {}));
        return corruptFrameError();
    }
    if (!request.replyKey.isEmpty()) {
        m_owed[owedKey(endpoint, request)] = {m_clock.now() + latenessAllowed(endpoint),
                                              request.findReply};
    }
    // A driver that switches on or off often leaves a byte or two, which is no answer.
    if (m_received.size() > 2) {
        note(endpoint, TrafficKind::BadFrame, std::exchange(m_received, {}));
        return noFrameError();
    }
    note(endpoint, TrafficKind::Timeout, {});
    if (m_echo.undecided()) {
        return {ErrorKind::Timeout,
                Tr::tr("The request came back once, which may be only the adapter's echo. Set "
                       "echo to on or off for this device.")};
    }
    m_echo.concluded();
    return {ErrorKind::Timeout,
            Tr::tr("No reply (%1): timeout. Check power and A/B wiring, and the address, baud "
                   "rate and protocol.")
                .arg(endpoint.text())};
}

Result<bool> Bus::receive(Instant deadline)
{
    if (m_hooks.interrupted && m_hooks.interrupted())
        return Error{ErrorKind::Cancelled, Tr::tr("Cancelled.")};
    const Result<QByteArray> bytes = m_port.read(std::min(deadline, m_clock.now() + waitSlice));
    if (!bytes)
        return bytes.error();
    m_received += *bytes;
    if (m_received.size() > receiveLimit)
        m_received = m_received.last(receiveLimit);
    return !bytes->isEmpty();
}

Found Bus::search(const Endpoint &endpoint, const FrameFinder &find)
{
    Found found = find(m_received);
    for (; found.kind == Found::Foreign; found = find(m_received))
        take(endpoint, found, TrafficKind::Skipped);
    return found;
}

QByteArray Bus::take(const Endpoint &endpoint, const Found &found, TrafficKind kind)
{
    if (found.offset > 0)
        note(endpoint, TrafficKind::Skipped, m_received.first(found.offset));
    QByteArray frame = m_received.sliced(found.offset, found.length);
    m_received.remove(0, found.end());
    note(endpoint, kind, frame);
    return frame;
}

void Bus::discardReceived(const Endpoint &endpoint)
{
    if (!m_received.isEmpty())
        note(endpoint, TrafficKind::Skipped, std::exchange(m_received, {}));
}

void Bus::note(const Endpoint &endpoint, TrafficKind kind, const QByteArray &bytes)
{
    if (kind == TrafficKind::Skipped || kind == TrafficKind::BadFrame)
        m_unexplained = (m_unexplained + bytes).right(receiveLimit);
    if (!m_traffic)
        return;
    m_traffic->add(
        {.time = m_clock.utc(),
         .peer = {m_lineName, endpoint.protocol, endpoint.address},
         .kind = kind,
         .bytes = bytes,
         .checksum = endpoint.checksum,
         .counted = !endpoint.exploring,
         .responseTime = kind == TrafficKind::Reply ? m_clock.now() - m_lastExchange : 0ns});
}

} // namespace lc
