#include "core/alarms/alarm.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace lc {
namespace {

/// How far a value is past a limit, and how far it must come back for the alarm to end.
struct Excess {
    double amount = 0;
    double hysteresis = 0;
};

/// The sound signals of a loop that is watched. Limits on a scaled loop watch it too, since a
/// faulty one has no value to hold against them.
std::optional<Range> watchedLoop(const Series &series, const AlarmLimits &limits)
{
    if (const std::optional<Range> sound = series.soundSignal())
        return limits.watchLoop || limits.hasLevels() ? sound : std::nullopt;
    return limits.watchLoop && isCurrentLoop(series) ? std::optional(soundLoop) : std::nullopt;
}

/// Nothing if this kind of alarm is not watched.
std::optional<Excess> excessOf(AlarmKind kind, const Series &series, const AlarmLimits &limits,
                               double value)
{
    if (kind == AlarmKind::Fault)
        return series.point.kind == PointKind::Fault ? std::optional(Excess{value}) : std::nullopt;
    if (kind == AlarmKind::LoopBroken || kind == AlarmKind::LoopShorted) {
        const std::optional<Range> loop = watchedLoop(series, limits);
        if (!loop)
            return std::nullopt;
        constexpr double hysteresisInMilliamps = 0.1;
        return Excess{kind == AlarmKind::LoopBroken ? loop->low - value : value - loop->high,
                      hysteresisInMilliamps * loop->high / soundLoop.high};
    }
    const std::optional<double> &limit = kind == AlarmKind::High ? limits.high : limits.low;
    if (!limit || series.point.kind != PointKind::Analog || !limitsApply(series, limits))
        return std::nullopt;
    const double above = series.scaled(value) - *limit;
    return Excess{kind == AlarmKind::High ? above : -above, limits.hysteresis};
}

/// Takes off what the arithmetic adds, so that 14 is not 13.999999999999998.
double tidyLimit(double value, Range span)
{
    return roundTo(value,
                   std::clamp(9 - static_cast<int>(std::log10(std::abs(span.width()))), 0, 15));
}

} // namespace

bool isCurrentLoop(const Series &series)
{
    return series.point.kind == PointKind::Analog &&
           (series.point.unit == u"mA" || series.soundSignal());
}

bool limitsApply(const Series &series, const AlarmLimits &limits)
{
    if (series.style.scale)
        return series.scale() != nullptr;
    return !limits.unit || *limits.unit == series.point.unit ||
           (limits.unit->isEmpty() && series.point.hasNamedSignal());
}

QString limitsUnit(const Series &series, const AlarmLimits &limits)
{
    if (series.style.scale)
        return series.style.scale->unit;
    return limitsApply(series, limits) ? series.point.unit : *limits.unit;
}

AlarmLimits limitsAfterScaling(AlarmLimits limits, const Series &before,
                               const std::optional<LinearScale> &scale)
{
    if (scale == before.style.scale)
        return limits;
    const Point &point = before.point;
    if (scale && scale->soundSignal(point) && !before.soundSignal())
        limits.watchLoop = true;

    const auto unscaled = [](const QString &unit) { return LinearScale{{}, {}, unit, 0, unit}; };
    const LinearScale from = before.style.scale.value_or(unscaled(limitsUnit(before, limits)));
    const LinearScale to = scale.value_or(unscaled(point.unit));
    if (from.unit != to.unit || to.unit.isEmpty()) {
        const LinearScale back{from.output, from.input};
        const bool sameSignal = from.unitTaken(point) == to.unitTaken(point);
        for (std::optional<double> *limit : {&limits.low, &limits.high}) {
            if (*limit && sameSignal)
                *limit = tidyLimit(to.apply(back.apply(**limit)), to.output);
            else
                limit->reset();
        }
        const double gain = to.apply(back.apply(1)) - to.apply(back.apply(0));
        limits.hysteresis =
            sameSignal ? tidyLimit(limits.hysteresis * std::abs(gain), to.output) : 0;
        if (gain < 0)
            std::swap(limits.low, limits.high);
    }
    limits.unit = !scale && limits.hasLevels() ? std::optional(point.unit) : std::nullopt;
    return limits;
}

Status checkLimits(const AlarmLimits &limits)
{
    if (limits.hysteresis < 0 || limits.delay < 0ms)
        return Error{ErrorKind::Invalid, Tr::tr("The hysteresis and delay cannot be negative.")};
    if (!limits.low || !limits.high)
        return {};
    if (*limits.low >= *limits.high)
        return Error{ErrorKind::Invalid, Tr::tr("The low limit must be below the high limit.")};
    if (limits.hysteresis >= *limits.high - *limits.low) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("The hysteresis must be less than the distance between the limits, or "
                            "an alarm could never clear.")};
    }
    return {};
}

QString alarmText(AlarmKind kind, const Series &series, const AlarmLimits &limits)
{
    const auto shown = [&](std::optional<double> limit) {
        return u"%1 %2"_s.arg(formatNumber(limit.value_or(0)), series.unit()).trimmed();
    };
    const Range loop = series.soundSignal().value_or(soundLoop);
    const auto signal = [&](double value) {
        return u"%1 %2"_s.arg(formatNumber(roundTo(value, 3)), series.point.unit).trimmed();
    };
    switch (kind) {
    case AlarmKind::Silent:
        return Tr::tr("No reading");
    case AlarmKind::OutOfRange:
        return Tr::tr("Out of range");
    case AlarmKind::WrongUnit:
        return series.style.scale ? series.scaleProblem()
                                  : Tr::tr("Limits not watched: they are for another unit");
    case AlarmKind::LoopBroken:
        return Tr::tr("Loop broken: below %1").arg(signal(loop.low));
    case AlarmKind::LoopShorted:
        return Tr::tr("Loop shorted: above %1").arg(signal(loop.high));
    case AlarmKind::Fault:
        return Tr::tr("Alarm");
    case AlarmKind::High:
        return Tr::tr("High: above %1").arg(shown(limits.high));
    case AlarmKind::Low:
        return Tr::tr("Low: below %1").arg(shown(limits.low));
    }
    return {};
}

void PointAlarm::Latch::set(bool holds, Timestamp time, Milliseconds delay)
{
    since = holds ? std::optional(std::min(since.value_or(time), time)) : std::nullopt;
    raised = holds && (raised || time - *since >= delay);
}

void PointAlarm::update(const Series &series, const AlarmLimits &limits, Timestamp time,
                        Sample sample, bool heard)
{
    m_hadValue = m_hadValue || sample.good();
    // A fault signal that the device has never given is not missed.
    const bool watched = series.point.kind == PointKind::Analog
                             ? limits.hasLevels() || watchedLoop(series, limits)
                             : series.point.kind == PointKind::Fault && m_hadValue;
    if (!watched)
        watchGaps(limits, time, Quality::Good);
    else if (heard)
        watchGaps(limits, time, sample.quality);

    // Until a value has come, the point's unit may be only the driver's guess.
    const bool unfit = (series.style.scale || limits.hasLevels()) && !limitsApply(series, limits);
    latchOf(AlarmKind::WrongUnit).set(unfit && m_hadValue, time, 0ms);

    // Keeps the rounding of a scale from putting a value that is on a limit past it.
    constexpr double slack = 1e-9;
    const bool measures = sample.within(watchedLoop(series, limits)).good();
    for (const AlarmKind kind : {AlarmKind::LoopBroken, AlarmKind::LoopShorted, AlarmKind::Fault,
                                 AlarmKind::High, AlarmKind::Low}) {
        Latch &latch = latchOf(kind);
        const std::optional<Excess> excess = excessOf(kind, series, limits, sample.value);
        const bool isLevel = kind == AlarmKind::High || kind == AlarmKind::Low;
        if (!excess)
            latch = {};
        else if (isLevel ? measures : sample.good())
            latch.set(excess->amount > slack - (latch.raised ? excess->hysteresis : 0), time,
                      limits.delay);
    }
}

void PointAlarm::watchGaps(const AlarmLimits &limits, Timestamp time, Quality quality)
{
    // A channel that is switched off is not missed either.
    const bool answered =
        quality == Quality::Good || quality == Quality::OutOfRange || quality == Quality::Disabled;
    if (answered)
        latchOf(AlarmKind::OutOfRange).set(quality == Quality::OutOfRange, time, limits.delay);
    if (answered || !m_lastAnswered)
        m_lastAnswered = time;
    Latch &silence = latchOf(AlarmKind::Silent);
    silence.since = m_lastAnswered;
    silence.set(!answered, time, std::max(limits.delay, CommunicationAlarm::patience));
}

std::vector<AlarmKind> PointAlarm::raised() const
{
    std::vector<AlarmKind> kinds;
    for (std::size_t i = 0; i < m_latches.size(); ++i) {
        if (m_latches.at(i).raised)
            kinds.push_back(static_cast<AlarmKind>(i));
    }
    return kinds;
}

void CommunicationAlarm::update(const Reading &reading)
{
    const bool heard = reading.problem.isEmpty();
    if (heard || !m_lastHeard)
        m_lastHeard = reading.time;
    m_lost = !heard && (m_lost || reading.time - *m_lastHeard >= patience);
}

} // namespace lc
