#include "core/loopcheck/report_content.h"

#include "core/base/text.h"
#include "core/loopcheck/earlier_runs.h"
#include "core/loopcheck/job_record.h"
#include "core/loopcheck/loop_document.h"
#include "core/loopcheck/loop_scope.h"
#include "core/loopcheck/loop_verdict.h"
#include "core/recording/recording.h"
#include "core/site/station.h"

#include <algorithm>

namespace lc {
namespace {

LoopResults resultsOf(const LoopJob &job)
{
    LoopResults results;
    for (const DeviceVerdict &device : judgeJob(job).devices) {
        for (const ChannelVerdict &one : device.channels) {
            if (one.asFound)
                results.push_back({device.id, one.point, one.setup.name, *one.asFound, one.asLeft});
        }
    }
    return results;
}

LoopResults resultsInOrder(LoopResults results, const ReportDevice &device)
{
    std::erase_if(results, [&](const ChannelResult &one) { return one.device != device.sheet.id; });
    const auto seriesOf = [&](const ChannelResult &result) {
        return std::ranges::find_if(
            device.series, [&](const Series &one) { return one.point.id == result.point; });
    };
    std::ranges::stable_sort(results, {}, seriesOf);
    for (ChannelResult &result : results) {
        if (const auto series = seriesOf(result); series != device.series.end())
            result.name = series->name();
    }
    return results;
}

ReportContent assembleReport(Job job, const std::vector<Source> &sources,
                             const LoopResults &results, const std::vector<Event> &events)
{
    ReportContent content{.info = job.info, .details = job.details, .made = utcNow()};
    for (const Event &entry : events) {
        // A note that names a device tells of another master's write to it.
        if (entry.kind == EventKind::Write || entry.kind == EventKind::Note) {
            const bool written = entry.kind == EventKind::Write || !entry.device.isEmpty();
            (written ? content.changes : content.notes).push_back(entry);
        }
    }
    for (const Source &source : sources) {
        if (std::ranges::count(job.devices, source.id, &DeviceSheet::id) == 0)
            job.devices.push_back({source.id, source.name, source.model, source.simulated});
    }
    for (const DeviceSheet &sheet : job.devices) {
        ReportDevice device{.sheet = sheet};
        const auto source = std::ranges::find(sources, sheet.id, &Source::id);
        if (source != sources.end())
            device.series = source->series;
        device.results = resultsInOrder(results, device);
        // One that was added by mistake and removed again is no part of the job.
        if (source != sources.end() || !device.results.empty() ||
            std::ranges::count(content.changes, sheet.id, &Event::device) > 0)
            content.devices.push_back(std::move(device));
    }
    return content;
}

} // namespace

bool ReportContent::simulated() const
{
    return std::ranges::any_of(devices,
                               [](const ReportDevice &device) { return device.sheet.simulated; });
}

std::set<QDate> ReportContent::checkDays() const
{
    std::set<QDate> days;
    for (const ReportDevice &device : devices) {
        for (const ChannelResult &result : device.results) {
            for (const LoopRun *run : {&result.asFound, &result.latest()}) {
                for (const LoopStep &step : run->steps)
                    days.insert(toLocalTime(step.time).date());
            }
        }
    }
    return days;
}

int ReportContent::count(Verdict verdict) const
{
    int found = 0;
    for (const ReportDevice &device : devices) {
        for (const ChannelResult &result : device.results)
            found += result.latest().verdict() == verdict ? 1 : 0;
    }
    return found;
}

int ReportContent::channelsChecked() const
{
    std::size_t all = 0;
    for (const ReportDevice &device : devices)
        all += device.results.size();
    return static_cast<int>(all);
}

ReportContent gatherReport(Station &station)
{
    std::vector<Source> sources;
    for (const LiveDevice *device : station.devices())
        sources.push_back(device->source());
    ReportContent content = assembleReport(recordJob(station), sources,
                                           resultsOf(loopJobOf(station)), station.events());
    content.period = station.history().span();
    addEarlierRuns(content, station);
    return content;
}

Result<ReportContent> gatherReport(const Recording &recording)
{
    const auto stored = [&](const DocumentKind &kind) {
        return recording.document(kind.name.toString()).value_or(QJsonObject());
    };
    const Result<Job> job = jobFromJson(stored(jobDocument));
    if (!job)
        return job.error();
    const Result<LoopJob> results = loopJobOf(stored(loopDocument), recording.sources());
    if (!results)
        return results.error();
    ReportContent content =
        assembleReport(*job, recording.sources(), resultsOf(*results), recording.events());
    content.period = recording.span();
    content.recordings << recording.path();
    if (const QString shortfall = recording.shortfall(); !shortfall.isEmpty())
        content.doubts << shortfall;
    noteOtherParts(content, recording);
    if (recording.damageSeen()) {
        content.doubts << Tr::tr("Part of the recording is damaged. Loop checks, parameters or "
                                 "changes may be missing from this report.");
    }
    return content;
}

} // namespace lc
