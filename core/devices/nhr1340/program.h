#pragma once

#include "core/parameters/change_plan.h"

#include <QPointF>

#include <algorithm>

namespace lc::nhr1340 {

struct Segment {
    double target = 0;
    int time = 0;

    bool operator==(const Segment &) const = default;
};

/// The values of T-U.
enum class TimeUnit { Seconds, Minutes };

/// The controller's program. How it is taken to run is listed in docs/devices/nhr-1340.md.
struct Program {
    std::vector<Segment> segments; ///< All 60, or none if the controller has not been read.
    int start = 1;                 ///< Counts from 1.
    int loop = 0;                  ///< Counts from 1; 0 is no loop.
    TimeUnit unit = TimeUnit::Minutes;

    /// Has no segments unless all of the program is among the values.
    static Program fromValues(const ParameterValues &values);
    ParameterValues toValues() const;

    int firstRow() const { return std::max(start - 1, 0); }
    /// The number of segments up to the last that has a time.
    int length() const;
    /// Of one pass from the start, in the program's unit.
    int totalTime() const;
    /// The time and target at the end of each segment of one pass.
    std::vector<QPointF> corners() const;

    /// Moves the later segments down, and repeats the target above. Fails if the last is in use.
    Status insert(int row);
    void remove(int row, int count);

    bool operator==(const Program &) const = default;
};

/// The edits that make one program of the other.
std::vector<Edit> editsBetween(const Program &from, const Program &to);

} // namespace lc::nhr1340
