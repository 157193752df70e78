#pragma once

#include "core/alarms/alarm_limits.h"
#include "core/base/reading.h"
#include "core/base/series.h"

#include <array>

namespace lc {

/// The most telling comes first: a broken loop is also below any low limit.
enum class AlarmKind { LoopBroken, LoopShorted, Fault, High, Low };

/// Whether a point carries a current that can be watched as a 4-20 mA loop.
bool isCurrentLoop(const Point &point);

/// Refuses limits that contradict each other or could never clear.
Status checkLimits(const AlarmLimits &limits);

/// A few words, such as "High: above 12 bar".
QString alarmText(AlarmKind kind, const Series &series, const AlarmLimits &limits);

/// Decides whether one point is in alarm. Time comes from the readings.
class PointAlarm
{
public:
    static constexpr Range soundLoop{3.6, 21}; ///< In mA.
    static constexpr double loopHysteresis = 0.1;

    /// A gap changes nothing, except that an alarm whose limit has been removed ends.
    void update(const Series &series, const AlarmLimits &limits, Timestamp time, Sample sample);
    std::optional<AlarmKind> active() const;

private:
    struct Latch {
        std::optional<Timestamp> since;
        bool raised = false;
    };

    std::array<Latch, 5> m_latches; ///< By AlarmKind.
};

/// Decides whether a device has been lost. One failed poll on a fast line is only a gap.
class CommunicationAlarm
{
public:
    static constexpr Milliseconds patience = 3s;

    void update(const Reading &reading);
    bool active() const { return m_lost; }

private:
    std::optional<Timestamp> m_lastHeard;
    bool m_lost = false;
};

} // namespace lc
