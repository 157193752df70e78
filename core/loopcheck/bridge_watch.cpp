#include "core/loopcheck/bridge_watch.h"

#include <algorithm>
#include <cmath>

namespace lc {

bool BridgeWatch::isFresh(const SteadySignal &other, const SteadySignal &channel,
                          Milliseconds settling)
{
    return other.heard() >= channel.steadySince() + settling / 2;
}

void BridgeWatch::note(std::size_t index, const SteadySignal &other, const SteadySignal &channel,
                       double measured)
{
    if (!other.latest().good() || !isFresh(other, channel, m_settling))
        return;
    Evidence &evidence = m_evidence[index];
    if (std::abs(other.latest().value - measured) > m_nearness) {
        evidence.differed = true;
        return;
    }
    // One that only passes through the value proves nothing either way.
    if (other.steadyFor() + other.spacing() < m_settling / 2)
        return;
    const Range before = evidence.agreed.value_or(Range{measured, measured});
    evidence.agreed = {std::min(before.low, measured), std::max(before.high, measured)};
    const Milliseconds lag = std::chrono::abs(other.steadySince() - channel.steadySince());
    if (other.steadyFor() >= m_settling / 2 &&
        lag <= std::max(other.spacing(), channel.spacing()) &&
        std::min(other.excursion(), channel.excursion()) > m_nearness)
        ++evidence.together;
}

std::vector<std::size_t> BridgeWatch::bridged(bool over) const
{
    std::vector<std::size_t> found;
    for (const auto &[index, evidence] : m_evidence) {
        const bool followed =
            !evidence.differed && evidence.agreed && evidence.agreed->width() > 2 * m_nearness;
        if (evidence.together >= 2 || (over && followed))
            found.push_back(index);
    }
    return found;
}

} // namespace lc
