#include "core/alarms/alarm.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <algorithm>

namespace lc {
namespace {

/// How far a value is past a limit, and how far it must come back for the alarm to end.
struct Excess {
    double amount = 0;
    double hysteresis = 0;
};

/// Nothing if this kind of alarm is not watched.
std::optional<Excess> excessOf(AlarmKind kind, const Series &series, const AlarmLimits &limits,
                               double value)
{
    const bool loop = limits.watchLoop && isCurrentLoop(series.point);
    const bool analog = series.point.kind == PointKind::Analog;
    if (kind == AlarmKind::LoopBroken && loop)
        return Excess{PointAlarm::soundLoop.low - value, PointAlarm::loopHysteresis};
    if (kind == AlarmKind::LoopShorted && loop)
        return Excess{value - PointAlarm::soundLoop.high, PointAlarm::loopHysteresis};
    if (kind == AlarmKind::Fault && series.point.kind == PointKind::Fault)
        return Excess{value};
    if (kind == AlarmKind::High && analog && limits.high)
        return Excess{series.scaled(value) - *limits.high, limits.hysteresis};
    if (kind == AlarmKind::Low && analog && limits.low)
        return Excess{*limits.low - series.scaled(value), limits.hysteresis};
    return std::nullopt;
}

} // namespace

bool isCurrentLoop(const Point &point)
{
    return point.kind == PointKind::Analog && point.unit == u"mA";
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
    switch (kind) {
    case AlarmKind::LoopBroken:
        return Tr::tr("Loop broken: below %1 mA").arg(formatNumber(PointAlarm::soundLoop.low));
    case AlarmKind::LoopShorted:
        return Tr::tr("Loop shorted: above %1 mA").arg(formatNumber(PointAlarm::soundLoop.high));
    case AlarmKind::Fault:
        return Tr::tr("Fault signalled");
    case AlarmKind::High:
        return Tr::tr("High: above %1").arg(shown(limits.high));
    case AlarmKind::Low:
        return Tr::tr("Low: below %1").arg(shown(limits.low));
    }
    return {};
}

void PointAlarm::update(const Series &series, const AlarmLimits &limits, Timestamp time,
                        Sample sample)
{
    // Keeps the rounding of a scale from putting a value that is on a limit past it.
    constexpr double slack = 1e-9;
    for (std::size_t i = 0; i < m_latches.size(); ++i) {
        Latch &latch = m_latches.at(i);
        const std::optional<Excess> excess =
            excessOf(static_cast<AlarmKind>(i), series, limits, sample.value);
        if (excess && !sample.good())
            continue;
        if (!excess || excess->amount <= slack - (latch.raised ? excess->hysteresis : 0)) {
            latch = {};
            continue;
        }
        const Timestamp since = std::min(latch.since.value_or(time), time);
        latch = {since, latch.raised || time - since >= limits.delay};
    }
}

std::optional<AlarmKind> PointAlarm::active() const
{
    for (std::size_t i = 0; i < m_latches.size(); ++i) {
        if (m_latches.at(i).raised)
            return static_cast<AlarmKind>(i);
    }
    return std::nullopt;
}

void CommunicationAlarm::update(const Reading &reading)
{
    const bool heard = reading.problem.isEmpty();
    if (heard || !m_lastHeard)
        m_lastHeard = reading.time;
    m_lost = !heard && (m_lost || reading.time - *m_lastHeard >= patience);
}

} // namespace lc
