#pragma once

#include "core/base/point.h"
#include "core/base/time.h"

#include <QString>

#include <vector>

namespace lc {

struct Tick {
    double value = 0; ///< On a time axis, milliseconds since 1970.
    QString label;

    bool operator==(const Tick &) const = default;
};

/// At most about `count` round moments of local time. Midnight is labelled with its date.
std::vector<Tick> timeTicks(TimeSpan span, int count);

/// Round values, in about `count` steps, from at or below the range to at or above it.
std::vector<Tick> valueTicks(Range range, int count);

/// Such as "250 ms", "12.5 s" or "2 h 5 min".
QString lengthText(Milliseconds length);

/// Local date and time of both ends, such as "2026-03-01 14:05:09 – 14:20:00".
QString spanText(TimeSpan span);

} // namespace lc
