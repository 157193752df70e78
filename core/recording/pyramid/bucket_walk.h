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
    void add(const Bucket &bucket);

    std::vector<Bucket> takeBuckets() { return std::move(m_buckets); }
    /// The end of the last bucket that is too wide because its detail was not to be had.
    std::optional<Timestamp> coarseUntil() const { return m_coarseUntil; }

private:
    bool addLevel(TrackView &track, int level, ReadingRange range);
    bool addDetail(TrackView &track, int level, ReadingRange range);

    TimeSpan m_span;
    Milliseconds m_width;
    Timestamp m_columnEnd = Timestamp::min();
    std::vector<Bucket> m_buckets;
    std::optional<Timestamp> m_coarseUntil;
};

} // namespace lc
