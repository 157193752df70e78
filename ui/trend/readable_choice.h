#pragma once

#include "core/base/series.h"

#include <vector>

namespace lc {

class History;

/// The series with ticks that give a readable trend of about that many strips. It only takes ticks
/// away: first from what has no value, then from what the user never named and what never moved.
std::vector<Series> readableChoice(std::vector<Series> series, History &history, int strips);

} // namespace lc
