#pragma once

#include "core/recording/pyramid/page_cache.h"

#include <array>
#include <span>

namespace lc {

/// Readings of a track by their numbers; `end` is not one of them.
struct ReadingRange {
    qint64 begin = 0;
    qint64 end = 0;

    qint64 size() const { return end - begin; }
};

/// Gets at the entries of one track for the length of a query.
class TrackView
{
public:
    /// Without a column it gives only times.
    TrackView(PageCache &cache, int track, qint64 readings,
              std::optional<std::size_t> column = std::nullopt);

    qint64 readings() const { return m_readings; }

    /// From one entry to the end of its page. The times are empty if the page is not to be had.
    struct Entries {
        std::span<const TimeSpan> times;
        std::span<const Sample> samples;    ///< On level 0.
        std::span<const Summary> summaries; ///< Above it.
    };
    /// Valid until the next call for that level.
    Entries entries(int level, qint64 index);

    /// Where the first reading at or after a time is. The range is empty when that is known, and
    /// otherwise holds the readings whose times are not to be had.
    ReadingRange search(Timestamp time);

private:
    struct Level {
        qint64 pageIndex = -1;
        std::size_t size = 0;
        std::shared_ptr<const PackedPage> page;
        std::shared_ptr<const Samples> samples;
        std::shared_ptr<const std::vector<Summary>> summaries;
    };
    Level load(PageId id);

    PageCache &m_cache;
    int m_track;
    qint64 m_readings;
    std::optional<std::size_t> m_column;
    std::array<Level, pyramid::topLevel + 1> m_levels;
};

} // namespace lc
