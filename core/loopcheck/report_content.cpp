#include "core/loopcheck/report_content.h"

#include "core/base/text.h"
#include "core/loopcheck/earlier_runs.h"
#include "core/loopcheck/job_record.h"
#include "core/loopcheck/loop_document.h"
#include "core/loopcheck/loop_scope.h"
#include "core/loopcheck/report_corrections.h"
#include "core/recording/recording.h"
#include "core/site/station.h"

#include <algorithm>

namespace lc {
namespace {

std::vector<Timestamp> checkTimesOf(const LoopJob &loops)
{
    std::vector<Timestamp> times;
    for (const DeviceRecord &device : loops.devices) {
        for (const ChannelRecord &channel : device.channels) {
            for (const LoopRun &run : channel.runs) {
                if (!run.discarded)
                    std::ranges::transform(run.steps, std::back_inserter(times), &LoopStep::time);
            }
        }
    }
    return times;
}

/// A write begins with the name that its device had then, which may be another's by now.
void nameRenamedDevices(ReportContent &content)
{
    for (Event &change : content.changes) {
        const ReportDevice *device = content.find(change.device);
        if (!device)
            continue;
        const QString &name = device->sheet.name;
        const auto beginsWith = [&](QStringView end) {
            return change.text.startsWith(name + end.toString());
        };
        if (!beginsWith(u", ") && !beginsWith(u": ") && !beginsWith(u". ") && !beginsWith(u"。"))
            change.text += u'\n' + Tr::tr("In this report the device is called %1.").arg(name);
    }
}

ReportContent assembleReport(Job job, const std::vector<Source> &sources, const LoopJob &loops,
                             const std::vector<Event> &events)
{
    ReportContent content{.info = job.info,
                          .details = job.details,
                          .made = utcNow(),
                          .loops = loops,
                          .verdict = judgeJob(loops)};
    for (const Event &entry : events) {
        if (entry.kind == EventKind::Write || isOwnNote(entry))
            (entry.kind == EventKind::Write ? content.changes : content.notes).push_back(entry);
    }
    for (const Source &source : sources) {
        if (std::ranges::count(job.devices, source.id, &DeviceSheet::id) == 0)
            job.devices.push_back({source.id, source.name, source.model, source.simulated});
    }
    for (const DeviceSheet &sheet : job.devices) {
        ReportDevice device{.sheet = sheet};
        const auto source = std::ranges::find(sources, sheet.id, &Source::id);
        if (source != sources.end()) {
            device.series = source->series;
            device.sheet.name = source->name.isEmpty() ? sheet.name : source->name;
        } else {
            device.sheet.notices << Tr::tr("It is not in the site now, and so has no trend.");
        }
        // A PLC may make thousands, of which a job keeps only the latest.
        if (std::ranges::any_of(events, [&sheet](const Event &entry) {
                return entry.kind == EventKind::Note && entry.device == sheet.id;
            })) {
            device.sheet.notices << Tr::tr("Writes to it by another master were overheard. They "
                                           "are in the recordings, and not in this report.");
        }
        // One that was added by mistake and removed again is no part of the job.
        if (source != sources.end() || loops.find(sheet.id) ||
            std::ranges::count(content.changes, sheet.id, &Event::device) > 0)
            content.devices.push_back(std::move(device));
    }
    nameRenamedDevices(content);
    return content;
}

} // namespace

const ReportDevice *ReportContent::find(const QString &device) const
{
    const auto found =
        std::ranges::find(devices, device, [](const ReportDevice &one) { return one.sheet.id; });
    return found == devices.end() ? nullptr : &*found;
}

const ChannelRecord *ReportContent::recordOf(const QString &device, const QString &point) const
{
    const DeviceRecord *record = loops.find(device);
    return record ? record->find(point) : nullptr;
}

std::span<const LoopRun> ReportContent::runsOf(const QString &device, const QString &point) const
{
    const ChannelRecord *record = recordOf(device, point);
    return record ? record->runs : std::span<const LoopRun>();
}

bool ReportContent::simulated() const
{
    return std::ranges::any_of(devices,
                               [](const ReportDevice &one) { return one.sheet.simulated; }) ||
           std::ranges::any_of(loops.devices, [](const DeviceRecord &one) {
               return one.place && one.place->line.kind == LinkKind::Simulated;
           });
}

bool ReportContent::isSimulated(const QString &device, const LoopRun &run) const
{
    const ReportDevice *known = find(device);
    return (known && known->sheet.simulated) ||
           (run.origin && run.origin->place.line.kind == LinkKind::Simulated);
}

std::optional<TimeSpan> ReportContent::checkSpan() const
{
    const std::vector<Timestamp> times = checkTimesOf(loops);
    if (times.empty())
        return std::nullopt;
    return TimeSpan{std::ranges::min(times), std::ranges::max(times)};
}

std::set<QDate> ReportContent::checkDays() const
{
    std::set<QDate> days;
    for (const Timestamp time : checkTimesOf(loops))
        days.insert(toLocalTime(time).date());
    return days;
}

ReportContent gatherReport(Station &station)
{
    std::vector<Source> sources;
    for (const LiveDevice *device : station.devices())
        sources.push_back(device->source());
    ReportContent content =
        assembleReport(recordJob(station), sources, loopJobOf(station), station.events());
    content.period = station.history().span();
    addEarlierRuns(content, station);
    followCorrections(content);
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
    Result<LoopJob> results = loopJobOf(stored(loopDocument), recording.sources());
    if (!results)
        return results.error();
    takeCorrections(*results, recording.sources());
    ReportContent content = assembleReport(*job, recording.sources(), *results, recording.events());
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
