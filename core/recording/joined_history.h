#pragma once

#include "core/recording/history.h"

#include <memory>

namespace lc {

/// Several histories as one, such as the recordings of a job. The time between two is a gap.
class JoinedHistory : public History
{
public:
    /// In any order. One without readings is dropped.
    void add(std::unique_ptr<History> part);

    std::optional<TimeSpan> span() const override;
    std::vector<Bucket> buckets(const SeriesKey &key, TimeSpan span, int columns) override;
    std::optional<TimedSample> sampleAt(const SeriesKey &key, Timestamp time) override;
    Statistics statistics(const SeriesKey &key, TimeSpan span) override;

private:
    std::vector<std::unique_ptr<History>> m_parts; ///< By the time of their first reading.
};

} // namespace lc
