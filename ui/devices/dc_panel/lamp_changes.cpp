#include "ui/devices/dc_panel/lamp_changes.h"

#include <algorithm>

namespace lc::dc_panel {
namespace {

/// Whether the bucket holds one state, from its very first reading to its last.
bool isOneRun(History &history, const SeriesKey &key, const Bucket &bucket)
{
    const auto goodAt = [&](Timestamp time) {
        return history.sampleAt(key, time).value_or(TimedSample()).sample.good();
    };
    if (!bucket.hasValue())
        return true;
    return bucket.min == bucket.max &&
           (!bucket.hasGap || (goodAt(bucket.time.from) && goodAt(bucket.time.to)));
}

/// The first sample of each run of equal ones, newest first.
std::vector<TimedSample> latestRuns(History &history, const SeriesKey &key, TimeSpan all,
                                    std::size_t most)
{
    constexpr int columns = 16;
    std::vector<TimedSample> runs;
    std::vector<Bucket> waiting = {{.time = all, .min = 0, .max = 1}};
    Sample state;
    for (std::size_t states = 0; !waiting.empty() && states <= most;) {
        const Bucket bucket = waiting.back();
        waiting.pop_back();
        if (isOneRun(history, key, bucket)) {
            const Sample sample = Sample::of(bucket.min);
            if (!runs.empty() && runs.back().sample == sample)
                runs.pop_back();
            runs.push_back({bucket.time.from, sample});
            if (sample.good() && std::exchange(state, sample) != sample)
                ++states;
            continue;
        }
        for (Bucket part : history.buckets(key, bucket.time, columns)) {
            part.time = {std::max(part.time.from, bucket.time.from),
                         std::min(part.time.to, bucket.time.to)};
            if (part.time.to < part.time.from)
                continue;
            // What cannot be looked into more closely counts as a gap.
            if (part.time.length() >= bucket.time.length() && !isOneRun(history, key, part))
                part.min = Sample().value;
            waiting.push_back(part);
        }
    }
    return runs;
}

} // namespace

std::optional<LampChange> LampWatch::take(Timestamp time, const Sample &sample)
{
    const bool afterGap = std::exchange(m_gapSince, !sample.good());
    if (!sample.good())
        return std::nullopt;
    const bool on = sample.value != 0;
    const std::optional<bool> before = std::exchange(m_on, on);
    if (before.value_or(false) == on)
        return std::nullopt;
    using enum LampChange::Seen;
    const LampChange::Seen seen = afterGap ? AfterGap : AsItHappened;
    return LampChange{time, m_point, on, before ? seen : AtFirstReading};
}

std::vector<LampChange> LampWatch::catchUp(History &history, const SeriesKey &key, std::size_t most)
{
    std::vector<LampChange> changes;
    const std::optional<TimeSpan> all = history.span();
    if (!all)
        return changes;
    std::vector<TimedSample> runs = latestRuns(history, key, *all, most);
    std::ranges::reverse(runs);
    for (const TimedSample &run : runs) {
        if (const std::optional<LampChange> change = take(run.time, run.sample))
            changes.push_back(*change);
    }
    return changes;
}

} // namespace lc::dc_panel
