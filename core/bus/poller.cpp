#include "core/bus/poller.h"

#include "core/base/text.h"
#include "core/bus/bus.h"

#include <algorithm>

namespace lc {
namespace {

/// Devices that do not answer get a tenth of the line's time between them.
constexpr int backOffFactor = 10;
constexpr Milliseconds longestBackOff = 60s;
/// The poller is called far more often than this, unless the computer sleeps.
constexpr Milliseconds longestPause = 5s;

} // namespace

Poller::Poller(Bus &bus) : m_bus(bus), m_stamper(bus.clock()), m_lastActive(bus.clock().now()) {}

void Poller::add(std::shared_ptr<PollTarget> target)
{
    const Instant now = m_bus.clock().now();
    m_entries.push_back({.target = std::move(target), .due = now, .grid = now});
}

void Poller::remove(const PollTarget *target)
{
    m_entries.remove_if([target](const Entry &entry) { return entry.target.get() == target; });
}

bool Poller::pollOnce()
{
    const Instant now = m_bus.clock().now();
    // The monotonic clock stops during sleep on Linux and macOS, and runs on under Windows.
    if (m_stamper.noticeJump() ||
        now - std::max(m_lastActive, m_bus.port().busyUntil()) > longestPause)
        recoverFromSleep();
    if (!m_entries.empty())
        m_bus.port().reopenIfLost();

    Entry *next = nullptr;
    for (Entry &entry : m_entries) {
        if (!entry.running && entry.due <= now && (next == nullptr || entry.due < next->due))
            next = &entry;
    }
    if (next != nullptr)
        run(*next);
    m_lastActive = m_bus.clock().now();
    return next != nullptr;
}

Instant Poller::nextDue() const
{
    Instant due = m_bus.clock().now() + Port::reopenDelay;
    for (const Entry &entry : m_entries)
        due = std::min(due, entry.due);
    return due;
}

void Poller::run(Entry &entry)
{
    const Instant started = m_bus.clock().now();
    const bool wasProbing = m_bus.probing();
    m_bus.setProbing(m_entries.size() > 1 && (entry.failures > 0 || !entry.everAnswered));
    entry.running = true;
    Result<Samples> result = entry.target->poll(m_bus);
    entry.running = false;
    m_bus.setProbing(wasProbing);
    if (result.failedWith(ErrorKind::Cancelled))
        return;

    reschedule(entry, started, result);
    if (result && result->empty())
        return;
    const Instant moment = result ? std::max(started, m_bus.lastAnswered()) : started;
    entry.lastStamp = std::max(entry.lastStamp, m_stamper.stamp(moment));
    entry.target->deliver(entry.lastStamp, std::move(result));
}

void Poller::reschedule(Entry &entry, Instant started, const Result<Samples> &result)
{
    const Instant now = m_bus.clock().now();
    const Duration interval = entry.target->interval();
    const bool silent =
        result.failedWith(ErrorKind::Timeout) || result.failedWith(ErrorKind::BadFrame);
    entry.failures = silent ? entry.failures + 1 : 0;
    if (result && !std::exchange(entry.everAnswered, true))
        entry.grid = std::max(started, m_bus.lastExchange());

    Instant earliest = now;
    if (result.failedWith(ErrorKind::Disconnected) && interval < 100ms) {
        earliest = now + 100ms;
    } else if (silent && othersAnswer(entry) && (entry.failures > 1 || !entry.everAnswered)) {
        const auto dead =
            std::ranges::count_if(m_entries, [](const Entry &e) { return e.failures > 0; });
        const Duration spent = now - std::max(started, m_bus.lastExchange());
        earliest = now + std::min<Duration>(spent * backOffFactor * dead, longestBackOff);
    }
    if (result.failedWith(ErrorKind::Timeout) && entry.failures > 1 && !othersAnswer(entry))
        m_bus.port().closeIfLongSilent();

    if (interval == 0ns) {
        entry.due = earliest;
        return;
    }
    // A poll that is under an interval late is still made; older ones are skipped, not bunched.
    const Instant floor = earliest == now ? now - interval : earliest;
    entry.grid += interval * std::max<qint64>(1, (floor - entry.grid) / interval + 1);
    entry.due = entry.grid;
}

bool Poller::othersAnswer(const Entry &entry) const
{
    return std::ranges::any_of(
        m_entries, [&](const Entry &other) { return &other != &entry && other.failures == 0; });
}

void Poller::recoverFromSleep()
{
    if (m_entries.empty())
        return;
    m_bus.port().close();
    for (Entry &entry : m_entries) {
        if (!entry.everAnswered || entry.running)
            continue;
        // The gap starts where the readings stopped, not where the computer woke.
        entry.lastStamp += 1ms;
        entry.target->deliver(entry.lastStamp,
                              Error{ErrorKind::Disconnected,
                                    Tr::tr("The computer slept, or its clock was set ahead.")});
    }
}

} // namespace lc
