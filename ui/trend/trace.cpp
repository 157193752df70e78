#include "ui/trend/trace.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lc {
namespace {

/// Retries and user requests delay a poll by up to about this much.
constexpr Milliseconds shortestSilence = 2s;
constexpr int silenceFactor = 5;

bool isSilenceBefore(const std::vector<Bucket> &buckets, std::size_t i)
{
    const Milliseconds hole = buckets[i].time.from - buckets[i - 1].time.to;
    if (hole <= shortestSilence)
        return false;
    Milliseconds usual{0};
    if (i >= 2)
        usual = buckets[i - 1].time.from - buckets[i - 2].time.to;
    if (i + 1 < buckets.size())
        usual = std::max(usual, buckets[i + 1].time.from - buckets[i].time.to);
    return usual > 0ms && hole > silenceFactor * usual;
}

/// Zoomed into a silence, the span holds nothing that tells the usual interval.
std::vector<Bucket> bucketsWithNeighbours(History &history, const SeriesKey &key, TimeSpan span,
                                          int columns)
{
    std::vector<Bucket> buckets = history.buckets(key, span, columns);
    if (buckets.size() < 2)
        return buckets;
    const Timestamp first = buckets.front().time.from;
    const Timestamp last = buckets.back().time.to;
    const bool holeAtEnd = buckets.back().time.from - buckets.rbegin()[1].time.to > shortestSilence;
    if (first < span.from && buckets[1].time.from - buckets[0].time.to > shortestSilence) {
        const std::vector<Bucket> around = history.buckets(key, {first, first}, 2);
        if (!around.empty() && around.front().time.to < first)
            buckets.insert(buckets.begin(), around.front());
    }
    if (last > span.to && holeAtEnd) {
        const std::vector<Bucket> around = history.buckets(key, {last, last}, 2);
        if (!around.empty() && around.back().time.from > last)
            buckets.push_back(around.back());
    }
    return buckets;
}

Bucket scaledBucket(Bucket bucket, const Series &series)
{
    const double one = series.scaled(bucket.min);
    const double other = series.scaled(bucket.max);
    // Beyond this an axis could not be worked out; the comparison also fails for NaN.
    constexpr double largest = 1e300;
    const bool drawable = std::abs(one) < largest && std::abs(other) < largest;
    bucket.min = drawable ? std::min(one, other) : std::numeric_limits<double>::quiet_NaN();
    bucket.max = drawable ? std::max(one, other) : bucket.min;
    bucket.hasGap = bucket.hasGap || !drawable;
    return bucket;
}

} // namespace

Trace traceOf(History &history, const Series &series, TimeSpan span, int columns)
{
    const std::vector<Bucket> buckets = bucketsWithNeighbours(history, series.key(), span, columns);
    Trace trace;
    trace.reserve(buckets.size());
    for (std::size_t i = 0; i < buckets.size(); ++i) {
        const Bucket bucket = scaledBucket(buckets[i], series);
        trace.push_back({bucket, i > 0 && !bucket.hasGap && !trace.back().hasGap &&
                                     !isSilenceBefore(buckets, i)});
    }
    return trace;
}

std::optional<Sample> sampleUnderCursor(History &history, const Series &series, Timestamp time)
{
    const std::optional<TimedSample> nearest = history.sampleAt(series.key(), time);
    if (!nearest)
        return std::nullopt;
    if (std::chrono::abs(nearest->time - time) <= shortestSilence / 2)
        return nearest->sample;
    const std::vector<Bucket> around =
        bucketsWithNeighbours(history, series.key(), {time, time}, 2);
    for (std::size_t i = 1; i < around.size(); ++i) {
        if (around[i - 1].time.from <= time && time <= around[i].time.to &&
            !isSilenceBefore(around, i))
            return nearest->sample;
    }
    return std::nullopt;
}

} // namespace lc
