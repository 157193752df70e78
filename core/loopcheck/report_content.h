#pragma once

#include "core/base/event.h"
#include "core/loopcheck/job.h"
#include "core/loopcheck/loop_verdict.h"

#include <span>

namespace lc {

class Recording;
class Station;

struct ReportDevice {
    DeviceSheet sheet;
    std::vector<Series> series;
    QString remark; ///< Such as why its parameters could not be read.
};

/// All that a report says, apart from how it looks.
struct ReportContent {
    SiteInfo info;
    JobDetails details;
    Timestamp made;
    std::optional<TimeSpan> period; ///< Of the readings.
    QStringList recordings;         ///< The paths of the job's, which supply the trend.
    QJsonObject takenIn;            ///< See underJobsIds().
    QStringList doubts;             ///< Why the recording may not hold all of the job.
    std::vector<ReportDevice> devices;
    LoopJob loops;
    JobVerdict verdict; ///< Of `loops`.
    std::vector<Event> changes;
    std::vector<Event> notes;

    /// Null if there is none, as is recordOf().
    const ReportDevice *find(const QString &device) const;
    const ChannelRecord *recordOf(const QString &device, const QString &point) const;
    /// Oldest first, whether they count or not.
    std::span<const LoopRun> runsOf(const QString &device, const QString &point) const;

    bool simulated() const;
    bool isSimulated(const QString &device, const LoopRun &run) const;
    /// From the first point that was taken to the last. Discarded runs are left out, here and
    /// below.
    std::optional<TimeSpan> checkSpan() const;
    /// The local days on which a point was taken.
    std::set<QDate> checkDays() const;
};

ReportContent gatherReport(Station &station);
/// For a past job, with whatever the recording holds.
Result<ReportContent> gatherReport(const Recording &recording);

} // namespace lc
