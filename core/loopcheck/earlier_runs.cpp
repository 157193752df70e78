#include "core/loopcheck/earlier_runs.h"

#include "core/base/text.h"
#include "core/loopcheck/report_content.h"
#include "core/loopcheck/taken_recording.h"
#include "core/recording/recording.h"
#include "core/site/event_json.h"
#include "core/site/site_recording.h"
#include "core/site/station.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace lc {
namespace {

void addQuality(DeviceSheet &sheet, const LineQuality &more)
{
    const LineQuality own = sheet.quality.value_or(LineQuality());
    sheet.quality = {own.requests + more.requests,
                     own.replies + more.replies,
                     own.timeouts + more.timeouts,
                     own.badFrames + more.badFrames,
                     own.timedReplies + more.timedReplies,
                     own.totalResponse + more.totalResponse,
                     std::max(own.slowestResponse, more.slowestResponse)};
}

Job sheetsUnder(const DocumentKind &kind, const Station &station)
{
    // A job with a document that cannot be read is refused when it is opened.
    const Result<Job> job = jobFromJson(station.document(kind.name.toString()));
    return job ? *job : Job();
}

} // namespace

void closeRun(Station &station)
{
    Job last = sheetsUnder(jobDocument, station);
    if (last.devices.empty())
        return;
    Job earlier = sheetsUnder(earlierRunsDocument, station);
    for (DeviceSheet &sheet : last.devices) {
        if (const std::optional<LineQuality> counts = std::exchange(sheet.quality, std::nullopt)) {
            const auto known = std::ranges::find(earlier.devices, sheet.id, &DeviceSheet::id);
            addQuality(known != earlier.devices.end()
                           ? *known
                           : earlier.devices.emplace_back(DeviceSheet{.id = sheet.id}),
                       *counts);
        }
    }
    station.putDocument(earlierRunsDocument.name.toString(), jobToJson(earlier));
    station.putDocument(jobDocument.name.toString(), jobToJson(last));
}

void addEarlierRuns(ReportContent &content, const Station &station)
{
    content.recordings = station.recording().paths();
    content.takenIn = station.document(takenInDocument.toString());
    const Job earlier = sheetsUnder(earlierRunsDocument, station);
    for (ReportDevice &device : content.devices) {
        const auto known = std::ranges::find(earlier.devices, device.sheet.id, &DeviceSheet::id);
        if (known != earlier.devices.end() && known->quality)
            addQuality(device.sheet, *known->quality);
    }
}

void noteOtherParts(ReportContent &content, const Recording &recording)
{
    mergeInto(
        content.changes,
        unfinishedWrites(recording.document(writesDocument.toString()).value_or(QJsonObject())));
    const std::optional<QJsonObject> part = recording.document(jobPartDocument.toString());
    const QDir folder = QFileInfo(recording.path()).dir();
    const bool othersBeside =
        !folder.entryList({u"*.lcjob"_s}).isEmpty() && folder.entryList({u"*.lcrec"_s}).size() > 1;
    if (othersBeside || (part && part->value(u"recordings").toInt() > 1)) {
        content.doubts << Tr::tr(
            "This report is of one recording from a job that has several. It "
            "lacks the writes and notes of the others, and all later results.");
    }
}

} // namespace lc
