#pragma once

#include "core/base/series.h"
#include "core/loopcheck/loop_results.h"

#include <set>

namespace lc {

/// What the user chooses for a check.
struct LoopSettings {
    static constexpr std::size_t maxPoints = 21;

    /// An end that is not given is each channel's own.
    std::optional<double> from;
    std::optional<double> to;
    std::vector<double> points = {0, 25, 50, 75, 100};
    Tolerance tolerance{};
    /// A right signal is averaged over this long. The other waits are multiples of it.
    Milliseconds settling = 2s;
    /// A point that has no result after this long fails. A channel's first gets twice as long.
    Milliseconds patience = 60s;

    bool operator==(const LoopSettings &) const = default;
};

struct LoopChannel {
    std::size_t index = 0; ///< Among the device's series.
    LoopSpec spec;
};

struct LoopPlan {
    /// All of the device's and then those of other devices, since a signal may arrive on any.
    std::vector<Series> series;
    std::size_t ownSeries = 0;
    /// Those that may well repeat another's value, such as a meter's maximum.
    std::set<std::size_t> neverBridged;
    std::vector<LoopChannel> channels;
    Milliseconds settling{0};
    Milliseconds patience{0};

    /// What the channel `from` calls another: its id, after its device's name if that differs.
    QString nameFor(std::size_t other, std::size_t from) const;
};

/// The input of the user's scale, else 4-20 mA on a 0-20 mA input, else the input's range.
std::optional<Range> ownSpan(const Series &series);

/// Nothing while the channel's span is unknown.
std::optional<LoopSpec> specFor(const Series &series, const LoopSettings &settings);

/// A list such as "0, 50, 100".
Result<std::vector<double>> parseLoopPoints(const QString &text);

Status checkLoopSettings(const LoopSettings &settings);

/// Refuses a check that could not tell a good channel from a bad one.
Result<LoopPlan> planLoopCheck(const std::vector<Series> &series,
                               const std::vector<std::size_t> &chosen,
                               const LoopSettings &settings);

} // namespace lc
