#pragma once

#include "core/base/time.h"

#include <optional>

namespace lc {

/// Which stretch of time a trend shows, as the user follows, pauses, zooms and drags.
class TimeWindow
{
public:
    static constexpr Milliseconds shortest = 200ms;

    /// From the first reading to the last.
    void setData(std::optional<TimeSpan> data) { m_data = data; }
    TimeSpan span() const;

    /// Keeps the newest reading in view.
    bool following() const { return !m_held; }
    void setFollowing(bool following);

    /// Nothing stands for everything.
    std::optional<Milliseconds> length() const { return m_length; }
    void setLength(std::optional<Milliseconds> length);

    /// Multiplies the length, keeping `anchor` in its place unless following.
    void zoom(double factor, Timestamp anchor);
    /// Stops following.
    void moveTo(Timestamp from);

private:
    TimeSpan followedSpan() const;
    void hold(Timestamp from, Milliseconds length);

    std::optional<TimeSpan> m_data;
    std::optional<Milliseconds> m_length = 1min;
    std::optional<TimeSpan> m_held;
};

} // namespace lc
