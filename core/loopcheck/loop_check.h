#pragma once

#include "core/loopcheck/bridge_watch.h"
#include "core/loopcheck/loop_plan.h"

#include <functional>
#include <set>

namespace lc {

/// What the person with the calibrator is asked for.
struct LoopPrompt {
    std::size_t channel = 0; ///< Among the plan's.
    std::size_t point = 0;
    /// The series that seems to carry the signal instead. The point is asked for to make sure.
    std::optional<std::size_t> suspect;

    bool operator==(const LoopPrompt &) const = default;
};

enum class LoopWait {
    ForSignal,    ///< It is still where it was, or far from the first point.
    Moving,       ///< It has left, and has not come to rest.
    AlreadyThere, ///< It has sat at the first point all along, as an idle transmitter would.
    Wrong,        ///< It is steady at another value, which may yet be corrected.
    NoReading,
};

struct LoopProgress {
    LoopWait wait = LoopWait::ForSignal;
    Sample sample;
    /// Until the point is decided, if nothing changes, and the whole of that wait.
    Milliseconds left{0};
    Milliseconds whole{0};
    bool steady = false; ///< takeNow() would work.
};

/// Leads a person through the points of each channel. It has no clock: time comes from the
/// readings. docs/loop-check.md gives the rules.
class LoopCheck
{
public:
    /// Told a channel's run so far, each time that it grows, and of one that is bridged to it.
    using Sink = std::function<void(const Series &series, const LoopRun &run)>;

    LoopCheck(LoopPlan plan, Sink sink);

    void feed(const Reading &reading);
    /// A reading of another device, whose series begin at `first` among the plan's.
    void feedOther(std::size_t first, const Reading &reading);
    /// Takes a steady signal without waiting any longer.
    void takeNow();
    void skipChannel();

    bool finished() const { return m_prompt.channel >= m_plan.channels.size(); }
    const LoopPlan &plan() const { return m_plan; }
    const LoopPrompt &prompt() const { return m_prompt; }
    const LoopProgress &progress() const { return m_progress; }
    /// These two need a check that has not finished.
    const Series &series() const { return m_plan.series.at(wanted()); }
    const LoopRun &run() const { return m_run; }

private:
    std::size_t wanted() const { return m_plan.channels.at(m_prompt.channel).index; }
    double nearness() const;
    bool isNear(double value, std::size_t point) const;
    bool hasMoved(double value) const;
    Milliseconds timeLeft() const;
    Milliseconds timeAllowed() const;
    std::optional<Milliseconds> holdFor(double level) const;
    std::optional<std::size_t> follower() const;
    bool couldCarry(std::size_t other) const;
    bool awaitsOthers() const;

    void beginChannel(std::size_t channel);
    void ask(std::size_t point, std::optional<std::size_t> suspect = {});
    void endChannel();
    void judge();
    void confirm(std::size_t suspect);
    void giveUp();
    void measure(double level);
    void findBridges();
    void record(StepOutcome outcome, std::optional<double> measured);

    LoopPlan m_plan;
    Sink m_sink;
    std::vector<SteadySignal> m_signals;
    LoopPrompt m_prompt;
    LoopProgress m_progress;
    LoopRun m_run;
    BridgeWatch m_bridges;
    /// Where the calibrator was last: it may well be turned down there before it is moved.
    std::optional<std::size_t> m_lastDriven;
    std::set<std::size_t> m_innocent;
    bool m_stirred = false; ///< The channel has moved since its run began.
    bool m_lineDown = false;

    Timestamp m_now;
    Milliseconds m_spacing{0};
    Milliseconds m_waited{0};
    std::optional<Milliseconds> m_movedAfter;
    int m_readings = 0; ///< Since the prompt.
    int m_gapsInRow = 0;
};

} // namespace lc
