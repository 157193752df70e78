#pragma once

#include "core/loopcheck/steady_signal.h"

#include <map>
#include <vector>

namespace lc {

/// Finds the inputs that carry the same signal as the channel under test. A plant signal can sit
/// at a point by chance, so it takes two points, at which an input either arrived together with the
/// channel, or agreed with it without ever differing.
class BridgeWatch
{
public:
    BridgeWatch() = default;
    /// Values within `nearness` agree.
    BridgeWatch(double nearness, Milliseconds settling) : m_nearness(nearness), m_settling(settling)
    {
    }

    /// Whether an input has been read since the channel had well arrived.
    static bool isFresh(const SteadySignal &other, const SteadySignal &channel,
                        Milliseconds settling);

    /// As a point is taken, at the value `measured`.
    void note(std::size_t index, const SteadySignal &other, const SteadySignal &channel,
              double measured);
    /// Mere agreement counts only once the run is `over`, since a later point may refute it.
    std::vector<std::size_t> bridged(bool over) const;

private:
    struct Evidence {
        int together = 0;
        std::optional<Range> agreed; ///< From the lowest value to the highest.
        bool differed = false;
    };

    double m_nearness = 0;
    Milliseconds m_settling{0};
    std::map<std::size_t, Evidence> m_evidence;
};

} // namespace lc
