#pragma once

#include "core/recording/history.h"

#include <memory>

namespace lc {

/// The history of a running site, in bounded memory. Recent detail and the outline of everything
/// are at hand without the disk; older detail comes from the recording, when there is one.
class LiveHistory : public History
{
public:
    /// Keeps about that many bytes of packed readings and summaries.
    explicit LiveHistory(qsizetype memory = 6 << 20);
    ~LiveHistory() override;

    /// The file that a Recorder is writing the same readings to; empty for none.
    void setRecordingPath(const QString &path);

    /// As in Recorder.
    void describe(const Source &source);
    void append(const QString &sourceId, const Reading &reading);
    /// Forgets the readings. The sources stay described.
    void clear();

    std::optional<TimeSpan> span() const override;
    std::vector<Bucket> buckets(const SeriesKey &key, TimeSpan span, int columns) override;
    std::optional<TimedSample> sampleAt(const SeriesKey &key, Timestamp time) override;
    Statistics statistics(const SeriesKey &key, TimeSpan span) override;

private:
    struct Private;
    std::unique_ptr<Private> d;
};

} // namespace lc
