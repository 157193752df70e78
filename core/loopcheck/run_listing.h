#pragma once

#include "core/loopcheck/loop_verdict.h"

#include <set>

// What the report and the CSV of results both say about a run.
namespace lc {

enum class RunRole {
    AsFound,
    AsLeft,
    WeakRepeat, ///< Too short or too lenient to lift a failure.
    Other,      ///< Neither the first nor the one that decides.
    Elsewhere,
    Discarded,
};

RunRole roleOf(const LoopRun &run, const ChannelVerdict &channel);

/// Turns a run's signals into engineering units.
class RunScale
{
public:
    /// With the scale of the run's own time. One that was set only later serves if it had none.
    RunScale(const LoopRun &run, const ChannelSetup &today);

    const std::optional<LinearScale> &scale() const { return m_scale; }
    /// Without the unit. Empty without a scale, and for the signal of a faulty loop.
    QString value(std::optional<double> signal) const;
    QString error(double applied, std::optional<double> read) const;

private:
    bool standsForAValue(std::optional<double> signal) const;

    std::optional<LinearScale> m_scale;
    std::optional<Range> m_sound;
    int m_decimals = 0;
};

/// The local days on which its points were taken.
std::set<QDate> daysOf(const LoopRun &run);

} // namespace lc
