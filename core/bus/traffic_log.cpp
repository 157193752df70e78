#include "core/bus/traffic_log.h"

#include <algorithm>
#include <tuple>

namespace lc {
namespace {

void tally(LineQuality &counts, const TrafficEntry &entry)
{
    counts.requests += entry.kind == TrafficKind::Sent ? 1 : 0;
    counts.replies +=
        entry.kind == TrafficKind::Reply || entry.kind == TrafficKind::Unasked ? 1 : 0;
    counts.timeouts += entry.kind == TrafficKind::Timeout ? 1 : 0;
    counts.badFrames += entry.kind == TrafficKind::BadFrame ? 1 : 0;
    if (entry.kind == TrafficKind::Reply) {
        ++counts.timedReplies;
        counts.totalResponse += entry.responseTime;
        counts.slowestResponse = std::max(counts.slowestResponse, entry.responseTime);
    }
}

} // namespace

bool TrafficPeer::operator<(const TrafficPeer &other) const
{
    return std::tie(address, protocol, line) < std::tie(other.address, other.protocol, other.line);
}

void TrafficLog::add(TrafficEntry entry)
{
    const std::scoped_lock lock(m_mutex);
    if (entry.counted)
        tally(m_quality[entry.peer], entry);
    if (m_entries.size() == capacity)
        m_entries.pop_front();
    m_entries.push_back(std::move(entry));
    ++m_added;
}

std::vector<TrafficEntry> TrafficLog::since(qint64 &cursor) const
{
    const std::scoped_lock lock(m_mutex);
    const qint64 fresh = std::min<qint64>(m_added - cursor, std::ssize(m_entries));
    cursor = m_added;
    return {m_entries.end() - fresh, m_entries.end()};
}

LineQuality TrafficLog::quality(const TrafficPeer &peer) const
{
    const std::scoped_lock lock(m_mutex);
    const auto found = m_quality.find(peer);
    return found == m_quality.end() ? LineQuality() : found->second;
}

void TrafficLog::resetQuality()
{
    const std::scoped_lock lock(m_mutex);
    m_quality.clear();
}

} // namespace lc
