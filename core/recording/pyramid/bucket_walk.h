#pragma once

#include "core/recording/history.h"
#include "core/recording/pyramid/track_view.h"

namespace lc {

/// Gathers buckets in time order, taking from each part of a pyramid the coarsest entries that are
/// narrower than a column.
class BucketWalk
{
public:
    /// A width of zero asks for single readings. Nothing outside the span is merged.
    BucketWalk(TimeSpan span, Milliseconds width, std::size_t expected);

    void add(TrackView &track, ReadingRange range);
    void addGap(TimeSpan time);

    std::vector<Bucket> takeBuckets() { return std::move(m_buckets); }
    /// The end of the last bucket that is too wide because its detail was not to be had.
    std::optional<Timestamp> coarseUntil() const { return m_coarseUntil; }

private:
    void add(const Bucket &bucket);
    void startColumn(const Bucket &bucket);
    bool addLevel(TrackView &track, int level, ReadingRange range);
    qint64 addReadings(const TrackView::Entries &entries, qint64 count);
    qint64 addNarrow(const TrackView::Entries &entries, qint64 count, int level);
    qint64 addWide(TrackView &track, int level, qint64 index, qint64 count, ReadingRange range);
    bool fits(TimeSpan time) const
    {
        return time.length() < m_width && time.from >= m_span.from && time.to <= m_span.to;
    }

    TimeSpan m_span;
    Milliseconds m_width;
    Timestamp m_columnEnd = Timestamp::min();
    std::vector<Bucket> m_buckets;
    std::optional<Timestamp> m_coarseUntil;
};

} // namespace lc
