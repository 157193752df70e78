#include "core/loopcheck/loop_check.h"

#include "core/base/numbers.h"

#include <QStringList>

#include <algorithm>
#include <cmath>

namespace lc {
namespace {

/// In settling times: how long a person gets to trim a signal that is nearly right, and to notice
/// one that is plainly wrong or not yet theirs.
constexpr int shortHold = 3;
constexpr int longHold = 8;
/// On a slow line the time limit stretches to this many polls.
constexpr int fewestPolls = 12;

} // namespace

LoopCheck::LoopCheck(LoopPlan plan, Sink sink)
    : m_plan(std::move(plan)), m_sink(std::move(sink)), m_signals(m_plan.series.size())
{
    beginChannel(0);
}

void LoopCheck::feed(const Reading &reading)
{
    if (finished() || reading.samples.size() != m_plan.ownSeries)
        return;
    if (!reading.samples[wanted()].due()) {
        feedOther(0, reading);
        return;
    }
    const Milliseconds spacing = reading.time - std::exchange(m_now, reading.time);
    if (m_readings > 0) {
        // The laptop slept or its clock was set, and nothing is known of the time in between.
        const bool broken = spacing < 0ms || (m_spacing > 0ms && spacing > m_spacing * 10 + 10s);
        m_spacing = broken ? 0ms : spacing;
        m_waited += m_spacing;
        if (broken)
            ask(m_prompt.point, m_prompt.suspect);
    }
    ++m_readings;
    feedOther(0, reading);

    const SteadySignal &signal = m_signals[wanted()];
    m_lineDown = !reading.problem.isEmpty();
    m_gapsInRow = signal.latest().good() ? 0 : m_gapsInRow + 1;
    if (!m_movedAfter && signal.excursion() > nearness()) {
        m_movedAfter = m_waited;
        m_stirred = true;
    }
    m_progress = {m_gapsInRow > 0 ? LoopWait::NoReading : LoopWait::ForSignal, signal.latest(),
                  timeLeft(), timeAllowed()};
    if (m_prompt.suspect)
        confirm(*m_prompt.suspect);
    else
        judge();
}

void LoopCheck::feedOther(std::size_t first, const Reading &reading)
{
    for (std::size_t i = 0; i < reading.samples.size() && first + i < m_signals.size(); ++i) {
        if (reading.samples[i].due())
            m_signals[first + i].add(reading.time, reading.samples[i]);
    }
}

void LoopCheck::takeNow()
{
    if (finished() || m_prompt.suspect)
        return;
    if (const std::optional<double> level = m_signals[wanted()].level())
        measure(*level);
}

void LoopCheck::skipChannel()
{
    if (finished())
        return;
    m_run.skipped = true;
    m_run.time = std::max(m_run.time, m_now);
    m_sink(series(), m_run);
    endChannel();
}

void LoopCheck::endChannel()
{
    m_lastDriven = wanted();
    beginChannel(m_prompt.channel + 1);
}

/// Within this of a target, a signal is taken to be meant for it.
double LoopCheck::nearness() const
{
    return std::max(std::abs(m_run.spec.span.width()) / 40, 2 * m_run.spec.tolerance());
}

bool LoopCheck::isNear(double value, std::size_t point) const
{
    return std::abs(value - m_run.spec.target(point)) <= nearness();
}

bool LoopCheck::hasMoved(double value) const
{
    if (m_run.steps.empty())
        return m_stirred;
    const std::size_t last = m_run.steps.size() - 1;
    const double stride = std::abs(m_run.spec.target(last + 1) - m_run.spec.target(last));
    return std::abs(value - m_run.steps[last].measured.value_or(value)) >
           std::min(nearness(), stride / 2);
}

Milliseconds LoopCheck::timeAllowed() const
{
    // The first point includes moving the leads, and a signal that sets off late may still settle.
    const Milliseconds patience = m_plan.patience * (m_run.steps.empty() ? 2 : 1);
    return std::max({patience, m_spacing * fewestPolls,
                     m_movedAfter.value_or(0ms) + m_plan.settling * longHold});
}

Milliseconds LoopCheck::timeLeft() const
{
    return std::max(timeAllowed() - m_waited, 0ms);
}

/// How long a steady level must last to count; nothing if it counts only when time is up.
std::optional<Milliseconds> LoopCheck::holdFor(double level) const
{
    const bool first = m_run.steps.empty();
    const bool close = isNear(level, m_prompt.point);
    if (!hasMoved(level))
        return first && close ? std::optional(m_plan.settling * longHold) : std::nullopt;
    if (std::abs(level - m_run.spec.target(m_prompt.point)) <= m_run.spec.tolerance())
        return m_plan.settling;
    if (close)
        return m_plan.settling * shortHold;
    // While the leads are being moved, an open input reads a perfectly steady zero.
    return first ? std::nullopt : std::optional(m_plan.settling * longHold);
}

/// Another channel that has gone to the value asked for and stays there.
std::optional<std::size_t> LoopCheck::follower() const
{
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < m_signals.size(); ++i) {
        if (!couldCarry(i) || m_innocent.contains(i) || (m_prompt.point == 0 && i == m_lastDriven))
            continue;
        const std::optional<double> level = m_signals[i].level();
        if (level && isNear(*level, m_prompt.point) && m_signals[i].excursion() > nearness() &&
            (!found || i == m_prompt.suspect))
            found = i;
    }
    return found;
}

bool LoopCheck::couldCarry(std::size_t other) const
{
    const Point &point = m_plan.series[other].point;
    return other != wanted() && point.kind == PointKind::Analog && point.unit == m_run.spec.unit;
}

/// A device that is read less often must get to show whether it has the signal too.
bool LoopCheck::awaitsOthers() const
{
    for (std::size_t i = 0; i < m_signals.size(); ++i) {
        const SteadySignal &other = m_signals[i];
        if (couldCarry(i) && !m_plan.neverBridged.contains(i) && other.latest().good() &&
            m_now - other.heard() < m_plan.settling * longHold &&
            !BridgeWatch::isFresh(other, m_signals[wanted()], m_plan.settling))
            return true;
    }
    return false;
}

void LoopCheck::beginChannel(std::size_t channel)
{
    m_prompt = {.channel = channel};
    if (finished())
        return;
    m_run = {.spec = m_plan.channels[channel].spec};
    m_innocent.clear();
    m_bridges = BridgeWatch(nearness(), m_plan.settling);
    m_stirred = false;
    ask(0);
}

void LoopCheck::ask(std::size_t point, std::optional<std::size_t> suspect)
{
    m_prompt.point = point;
    m_prompt.suspect = suspect;
    const LoopSpec &spec = m_run.spec;
    // A last digit that flickers must not count as movement, however tight the tolerance.
    const double band =
        std::max({spec.tolerance(), spec.fullScale / 1000, 1.5 * std::pow(10, -spec.decimals)});
    for (SteadySignal &signal : m_signals)
        signal.restart(band, m_plan.settling);
    m_waited = 0ms;
    m_movedAfter.reset();
    m_readings = 0;
    m_gapsInRow = 0;
    m_progress = {LoopWait::ForSignal, m_signals[wanted()].latest(), timeLeft(), timeAllowed()};
}

void LoopCheck::judge()
{
    const SteadySignal &signal = m_signals[wanted()];
    const Sample latest = signal.latest();
    const bool moved = latest.good() && hasMoved(latest.value);
    const bool proven =
        m_run.steps.size() > 1 && std::abs(m_run.error(1).value_or(0)) <= nearness();
    if (!proven && !(moved && isNear(latest.value, m_prompt.point))) {
        // A plant signal can land on one value by chance, so a second is asked for.
        if (const std::optional<std::size_t> other = follower()) {
            const bool last = m_prompt.point + 1 == m_run.spec.points.size();
            ask(last ? m_prompt.point - 1 : m_prompt.point + 1, other);
            return;
        }
    }

    const std::optional<double> level = signal.level();
    const std::optional<Milliseconds> hold = level ? holdFor(*level) : std::nullopt;
    m_progress.steady = level.has_value();
    const bool held = hold && signal.steadyFor() >= *hold;
    if (held && timeLeft() > 0ms && awaitsOthers()) {
        m_progress.wait = LoopWait::Moving;
        return;
    }
    if (held || (hold && timeLeft() == 0ms)) {
        measure(*level);
    } else if (timeLeft() == 0ms) {
        giveUp();
    } else if (hold) {
        m_progress.wait = moved ? LoopWait::Wrong : LoopWait::AlreadyThere;
        m_progress.left = std::min(*hold - signal.steadyFor(), timeLeft());
        m_progress.whole = *hold;
    } else if (moved && !level) {
        m_progress.wait = LoopWait::Moving;
    }
}

void LoopCheck::confirm(std::size_t suspect)
{
    const std::size_t due = m_run.steps.size();
    const SteadySignal &signal = m_signals[wanted()];
    const std::optional<double> level = signal.level();
    const bool answered = level && signal.excursion() > nearness() &&
                          (isNear(*level, m_prompt.point) || isNear(*level, due));
    const std::optional<std::size_t> other = follower();
    const bool arriving = signal.latest().good() && signal.excursion() > nearness() &&
                          isNear(signal.latest().value, m_prompt.point);
    if (other == suspect && !arriving) {
        // What was taken so far came from some other source than the calibrator.
        m_run.steps.clear();
        m_run.time = m_now;
        m_run.crossedWith = m_plan.nameFor(suspect, wanted());
        m_sink(series(), m_run);
        m_lastDriven = suspect;
        beginChannel(m_prompt.channel + 1);
    } else if (answered || (other && other != suspect) || timeLeft() == 0ms) {
        m_innocent.insert(suspect);
        ask(due);
    }
}

void LoopCheck::giveUp()
{
    const std::optional<double> level = m_signals[wanted()].level();
    // The second point is still worth asking for: the signal may be on a channel that sat at the
    // first all along.
    if (level && (hasMoved(*level) || m_run.steps.empty())) {
        measure(*level);
    } else if (level) {
        record(StepOutcome::NoResponse, roundTo(*level, m_run.spec.decimals));
    } else if (m_gapsInRow < static_cast<int>(SteadySignal::fewestReadings)) {
        record(StepOutcome::Unsettled, {});
    } else {
        record(StepOutcome::NoReading, {});
        // The other channels are not to blame for a dead line.
        if (m_lineDown)
            beginChannel(m_plan.channels.size());
    }
}

void LoopCheck::measure(double level)
{
    const LoopSpec &spec = m_run.spec;
    const double measured = roundTo(level, spec.decimals);
    for (std::size_t i = 0; i < m_signals.size(); ++i) {
        // An input of a smaller range cannot follow beyond it.
        const std::optional<Range> &range = m_plan.series[i].point.range;
        if (couldCarry(i) && !m_plan.neverBridged.contains(i) &&
            (!range || std::abs(measured - std::min(std::max(measured, range->low), range->high)) <=
                           nearness()))
            m_bridges.note(i, m_signals[i], m_signals[wanted()], measured);
    }
    const double error = std::abs(measured - spec.target(m_prompt.point));
    record(error <= spec.tolerance() * (1 + 1e-9) ? StepOutcome::Pass : StepOutcome::Fail,
           measured);
}

void LoopCheck::findBridges()
{
    QStringList names;
    for (const std::size_t other : m_bridges.bridged(m_run.isOver())) {
        names << m_plan.nameFor(other, wanted());
        m_sink(m_plan.series[other],
               {.time = m_now, .spec = m_run.spec, .bridgedWith = m_plan.nameFor(wanted(), other)});
    }
    m_run.bridgedWith = names.join(u"; ");
}

void LoopCheck::record(StepOutcome outcome, std::optional<double> measured)
{
    m_run.time = m_now;
    m_run.steps.push_back({m_now, outcome, measured});
    findBridges();
    m_sink(series(), m_run);
    if (m_run.isOver())
        endChannel();
    else
        ask(m_run.steps.size());
}

} // namespace lc
