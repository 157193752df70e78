#include "core/recording/pyramid/bucket_walk.h"

#include <algorithm>
#include <cmath>

namespace lc {

BucketWalk::BucketWalk(TimeSpan span, Milliseconds width, std::size_t expected)
    : m_span(span), m_width(width)
{
    m_buckets.reserve(expected);
}

void BucketWalk::add(const Bucket &bucket)
{
    if (bucket.time.from < m_columnEnd && bucket.time.to <= m_span.to) {
        Bucket &last = m_buckets.back();
        // Written so that NaN, which stands for no value, gives way on either side.
        last.min = last.hasValue() ? std::min(last.min, bucket.min) : bucket.min;
        last.max = std::isnan(last.max) ? bucket.max : std::max(last.max, bucket.max);
        last.hasGap = last.hasGap || bucket.hasGap;
        last.time.to = bucket.time.to;
        return;
    }
    m_buckets.push_back(bucket);
    // Columns are fixed in time, not to the span, so that a scrolling trend does not shimmer.
    if (m_width > 0ms && bucket.time.from >= m_span.from)
        m_columnEnd = bucket.time.from - bucket.time.from.time_since_epoch() % m_width + m_width;
}

void BucketWalk::add(TrackView &track, ReadingRange range)
{
    // Each level covers a little more of the track's end than the one above.
    qint64 covered = 0;
    for (int level = pyramid::topLevel; level >= 0; --level) {
        const qint64 end =
            pyramid::entryCount(level, track.readings()) * pyramid::readingsPerEntry(level);
        const ReadingRange part{std::max(range.begin, covered), std::min(range.end, end)};
        if (part.size() <= 0 || addLevel(track, level, part))
            covered = end;
    }
}

/// False if the level does not have the start of the range.
// NOLINTNEXTLINE(misc-no-recursion): no deeper than the pyramid is high
bool BucketWalk::addLevel(TrackView &track, int level, ReadingRange range)
{
    const int shift = pyramid::readingsShift(level);
    const qint64 size = pyramid::readingsPerEntry(level);
    const qint64 first = range.begin >> shift;
    const qint64 end = (range.end + size - 1) >> shift;
    for (qint64 index = first; index < end;) {
        const TrackView::Entries entries = track.entries(level, index);
        if (entries.times.empty())
            return index > first;
        for (std::size_t i = 0; i < entries.times.size() && index < end; ++i, ++index) {
            const TimeSpan time = entries.times[i];
            if (level == 0) {
                const Sample &sample = entries.samples[i];
                add({time, sample.value, sample.value, !sample.good()});
                continue;
            }
            const ReadingRange part{std::max(range.begin, index << shift),
                                    std::min(range.end, (index + 1) << shift)};
            const bool fits = part.size() == size && time.length() < m_width &&
                              time.from >= m_span.from && time.to <= m_span.to;
            if (!fits && addDetail(track, level, part))
                continue;
            if (!fits)
                m_coarseUntil = time.to;
            const Summary &summary = entries.summaries[i];
            add({time, summary.min, summary.max, summary.count < size});
        }
    }
    return true;
}

/// Steps over one missing level, so that a damaged page does not hide those below it.
// NOLINTNEXTLINE(misc-no-recursion)
bool BucketWalk::addDetail(TrackView &track, int level, ReadingRange range)
{
    return addLevel(track, level - 1, range) || (level > 1 && addLevel(track, level - 2, range));
}

} // namespace lc
