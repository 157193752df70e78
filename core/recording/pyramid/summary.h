#pragma once

#include "core/base/reading.h"
#include "core/recording/history.h"

#include <limits>
#include <span>

namespace lc {

/// The good values of a run of readings, in a form that can be merged without losing precision.
struct Summary {
    qint64 count = 0;
    double min = std::numeric_limits<double>::quiet_NaN();
    double max = std::numeric_limits<double>::quiet_NaN();
    double mean = 0;
    double squares = 0; ///< The sum of the squared distances from the mean.

    static Summary of(std::span<const Sample> samples);
    static Summary of(const Statistics &statistics);

    void merge(const Summary &other);
    Statistics statistics(qint64 readings) const;
};

} // namespace lc
