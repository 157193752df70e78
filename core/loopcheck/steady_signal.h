#pragma once

#include "core/base/reading.h"

#include <deque>

namespace lc {

/// Follows one channel after a prompt, and tells when it has come to rest.
class SteadySignal
{
public:
    /// However slow the polls, fewer readings than this prove nothing.
    static constexpr std::size_t fewestReadings = 3;

    /// Forgets all but the present value. From now on the signal is at rest once it has stayed
    /// within `band` for `settling`.
    void restart(double band, Milliseconds settling);
    /// A gap starts the settling again.
    void add(Timestamp time, Sample sample);

    Sample latest() const { return m_latest; }
    /// The average over the settling time; nothing while the signal moves or creeps.
    std::optional<double> level() const;
    Milliseconds steadyFor() const;
    Timestamp steadySince() const { return m_steadySince; }
    /// When the latest sample came, and how long after the one before.
    Timestamp heard() const { return m_heard; }
    Milliseconds spacing() const { return m_spacing; }
    /// The furthest that it has been from where it was at the restart.
    double excursion() const { return m_excursion; }

private:
    struct Value {
        Timestamp time;
        double value = 0;
    };

    double m_band = 0;
    Milliseconds m_settling{0};
    Sample m_latest;
    Timestamp m_heard;
    Milliseconds m_spacing{0};
    std::optional<double> m_origin;
    double m_excursion = 0;
    Timestamp m_steadySince;
    double m_lowest = 0;
    double m_highest = 0;
    std::deque<Value> m_window;
};

} // namespace lc
