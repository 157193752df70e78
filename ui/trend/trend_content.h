#pragma once

#include "core/base/event.h"
#include "core/base/series.h"
#include "ui/widgets/theme.h"

#include <QColor>

#include <map>
#include <optional>
#include <vector>

namespace lc {

class History;

/// In the unit that is shown, after the user's scale.
struct LimitLines {
    std::optional<double> low;
    std::optional<double> high;

    bool operator==(const LimitLines &) const = default;
};

/// Everything that a trend draws.
struct TrendContent {
    History *history = nullptr;
    std::vector<Series> series; ///< Hidden ones too, since a default colour goes by position.
    std::map<SeriesKey, LimitLines> limits;
    std::vector<Event> events; ///< Oldest first.
    bool simulated = false;
};

/// The user's colour, else the theme's for that position in the list.
inline QColor colourOf(const Series &series, int position)
{
    const QColor chosen = QColor::fromString(series.style.colour);
    return chosen.isValid() ? chosen : seriesColour(position);
}

} // namespace lc
