#pragma once

#include "core/base/event.h"
#include "core/loopcheck/job.h"
#include "core/loopcheck/loop_results.h"

namespace lc {

class Recording;
class Station;

struct ChannelResult {
    QString device;
    QString point;
    QString name;
    LoopRun asFound;
    std::optional<LoopRun> asLeft;

    const LoopRun &latest() const { return asLeft ? *asLeft : asFound; }
};
using LoopResults = std::vector<ChannelResult>;

struct ReportDevice {
    DeviceSheet sheet;
    std::vector<Series> series;
    LoopResults results; ///< In the order of the channels, under their present names.
    QString remark;      ///< Such as why its parameters could not be read.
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
    std::vector<Event> changes;
    std::vector<Event> notes;

    bool simulated() const;
    /// The local days on which a point was checked.
    std::set<QDate> checkDays() const;
    /// How many channels were left with this verdict.
    int count(Verdict verdict) const;
    int channelsChecked() const;
};

ReportContent gatherReport(Station &station);
/// For a past job, with whatever the recording holds.
Result<ReportContent> gatherReport(const Recording &recording);

} // namespace lc
