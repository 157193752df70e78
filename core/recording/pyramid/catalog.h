#pragma once

#include "core/base/series.h"
#include "core/base/time.h"

#include <optional>
#include <vector>

namespace lc {

/// A run of one device's readings during which its series stayed the same. The tracks of a device
/// follow each other in time, and none is empty.
struct Track {
    std::size_t source = 0;
    std::vector<std::size_t> series; ///< For each column, its place among the source's series.
    qint64 readings = 0;
    TimeSpan span;

    std::optional<std::size_t> columnOf(std::size_t place) const;
};

/// What a history holds, apart from the values.
struct Catalog {
    std::vector<Source> sources; ///< Each with every series that it ever had.
    std::vector<Track> tracks;

    struct Place {
        std::size_t source = 0;
        std::size_t series = 0;
    };
    std::optional<Place> find(const SeriesKey &key) const;
    std::optional<TimeSpan> span() const;
    qint64 readingCount() const;
};

} // namespace lc
