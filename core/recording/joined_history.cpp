#include "core/recording/joined_history.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lc {
namespace {

double squaredDeviations(const Statistics &part)
{
    return part.count < 2 ? 0
                          : part.standardDeviation * part.standardDeviation *
                                static_cast<double>(part.count - 1);
}

Statistics pooled(const Statistics &one, const Statistics &other)
{
    Statistics both = one.count > 0 ? one : other;
    both.count = one.count + other.count;
    both.gaps = one.gaps + other.gaps;
    both.partial = one.partial || other.partial;
    if (one.count == 0 || other.count == 0)
        return both;
    const double share = static_cast<double>(other.count) / static_cast<double>(both.count);
    const double apart = other.mean - one.mean;
    both.min = std::min(one.min, other.min);
    both.max = std::max(one.max, other.max);
    both.mean = one.mean + apart * share;
    both.standardDeviation = std::sqrt((squaredDeviations(one) + squaredDeviations(other) +
                                        apart * apart * share * static_cast<double>(one.count)) /
                                       static_cast<double>(both.count - 1));
    return both;
}

} // namespace

void JoinedHistory::add(std::unique_ptr<History> part)
{
    if (!part->span())
        return;
    m_parts.push_back(std::move(part));
    std::ranges::stable_sort(m_parts, {}, [](const auto &one) { return one->span()->from; });
}

std::optional<TimeSpan> JoinedHistory::span() const
{
    if (m_parts.empty())
        return std::nullopt;
    TimeSpan all = *m_parts.front()->span();
    for (const auto &part : m_parts)
        all.to = std::max(all.to, part->span()->to);
    return all;
}

std::vector<Bucket> JoinedHistory::buckets(const SeriesKey &key, TimeSpan span, int columns)
{
    constexpr double none = std::numeric_limits<double>::quiet_NaN();
    std::vector<Bucket> all;
    for (const auto &part : m_parts) {
        const TimeSpan own{std::max(span.from, part->span()->from),
                           std::min(span.to, part->span()->to)};
        if (own.to < own.from)
            continue;
        const auto share = static_cast<int>(columns * (own.length() + 1ms) / (span.length() + 1ms));
        std::vector<Bucket> next = part->buckets(key, own, std::max(share, 2));
        if (!all.empty()) {
            // A recording that was moved to another disk may share readings with the file it left.
            const Timestamp end = all.back().time.to;
            std::erase_if(next, [end](const Bucket &one) { return one.time.to <= end; });
            if (!next.empty() && next.front().time.from > end)
                all.push_back({{end, end}, none, none, true});
        }
        all.insert(all.end(), next.begin(), next.end());
    }
    return all;
}

std::optional<TimedSample> JoinedHistory::sampleAt(const SeriesKey &key, Timestamp time)
{
    std::optional<TimedSample> nearest;
    for (const auto &part : m_parts) {
        const std::optional<TimedSample> found = part->sampleAt(key, time);
        if (found && (!nearest || abs(found->time - time) < abs(nearest->time - time)))
            nearest = found;
    }
    return nearest;
}

Statistics JoinedHistory::statistics(const SeriesKey &key, TimeSpan span)
{
    Statistics all;
    for (const auto &part : m_parts) {
        if (span.from <= span.to)
            all = pooled(all, part->statistics(key, span));
        span.from = std::max(span.from, part->span()->to + 1ms);
    }
    return all;
}

} // namespace lc
