#pragma once

#include "core/recording/history.h"

namespace lc::dc_panel {

struct LampChange {
    enum class Seen {
        AsItHappened,
        AtFirstReading, ///< It was lit already.
        AfterGap,
    };
    Timestamp time;
    std::size_t point = 0;
    bool on = false;
    Seen seen = Seen::AsItHappened;

    bool operator==(const LampChange &) const = default;
};

/// Finds the changes of one lamp in its samples.
class LampWatch
{
public:
    explicit LampWatch(std::size_t point) : m_point(point) {}

    std::optional<LampChange> take(Timestamp time, const Sample &sample);

    /// Takes all that the history holds, and returns the latest changes, oldest first. The cost
    /// grows with their number, not with the length of the history.
    std::vector<LampChange> catchUp(History &history, const SeriesKey &key, std::size_t most);

private:
    std::size_t m_point;
    std::optional<bool> m_on;
    bool m_gapSince = false;
};

} // namespace lc::dc_panel
