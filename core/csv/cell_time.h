#pragma once

#include "core/base/time.h"

#include <optional>

namespace lc::csv {

/// What a clock on the wall showed, in an unknown zone.
using WallTime = std::chrono::local_time<Milliseconds>;

/// A cell's time with the day before the month, and after it. The two agree where the form leaves
/// no doubt, and one is missing where it would be no date.
struct WrittenTime {
    std::optional<WallTime> dayFirst;
    std::optional<WallTime> monthFirst;
    std::optional<std::chrono::minutes> offset; ///< From UTC, if the cell gives it.
};

WrittenTime readTime(const QString &cell);

} // namespace lc::csv
