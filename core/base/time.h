#pragma once

#include <QDateTime>

#include <chrono>

namespace lc {

using namespace std::chrono_literals;

using Milliseconds = std::chrono::milliseconds;
using Duration = std::chrono::nanoseconds;

/// When something happened, in UTC.
using Timestamp = std::chrono::sys_time<Milliseconds>;

/// A moment on the monotonic clock, for scheduling.
using Instant = std::chrono::steady_clock::time_point;

/// Both ends belong to the span.
struct TimeSpan {
    Timestamp from;
    Timestamp to;

    Milliseconds length() const { return to - from; }
    bool contains(Timestamp time) const { return from <= time && time <= to; }
    bool operator==(const TimeSpan &) const = default;
};

inline Timestamp utcNow()
{
    return std::chrono::floor<Milliseconds>(std::chrono::system_clock::now());
}

inline QDateTime toLocalTime(Timestamp time)
{
    return QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count());
}

inline Timestamp toTimestamp(const QDateTime &time)
{
    return Timestamp(Milliseconds(time.toMSecsSinceEpoch()));
}

} // namespace lc
