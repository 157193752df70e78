#pragma once

#include "core/base/event.h"
#include "core/base/result.h"
#include "core/recording/completeness.h"
#include "core/recording/correction.h"
#include "core/recording/history.h"

#include <QJsonObject>

#include <memory>

namespace lc {

/// Reads a recording: a closed one, one left by a crash, or one that is being written.
class Recording : public History
{
public:
    /// A file that is damaged, foreign or from a newer version is refused untouched.
    static Result<std::unique_ptr<Recording>> open(const QString &path,
                                                   Recovery recovery = Recovery::Allowed);
    ~Recording() override;

    QString path() const;
    /// Each device once, with every series that it ever had. Like all else, it follows corrections.
    std::vector<Source> sources() const;
    qint64 readingCount() const;
    std::vector<Event> events() const;
    std::optional<QJsonObject> document(const QString &name) const;
    /// From the first reading of a series to its last.
    std::optional<TimeSpan> spanOf(const SeriesKey &key) const;

    /// Oldest first. CorrectedCopy adds to them.
    Corrections corrections() const;
    bool correctionsLost() const;
    std::vector<Source> recordedSources() const;
    /// From now on it gives names, scales and notes as they were first recorded.
    void ignoreCorrections();

    /// Takes in what has been written since the file was opened or last refreshed.
    Status refresh();
    /// Whether anything asked for so far lay in a damaged part, and so was left out.
    bool damageSeen() const;
    Completeness completeness() const;
    /// Tells the user that its end or its corrections may be missing, and what to do. Empty if
    /// there is no such doubt.
    QString shortfall() const;

    std::optional<TimeSpan> span() const override;
    std::vector<Bucket> buckets(const SeriesKey &key, TimeSpan span, int columns) override;
    std::optional<TimedSample> sampleAt(const SeriesKey &key, Timestamp time) override;
    Statistics statistics(const SeriesKey &key, TimeSpan span) override;

private:
    friend class ReadingCursor;
    QString missingEnd() const;
    struct Private;
    explicit Recording(std::unique_ptr<Private> content);
    std::unique_ptr<Private> d;
};

} // namespace lc
