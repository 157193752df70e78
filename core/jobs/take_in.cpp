#include "core/jobs/take_in.h"

#include "core/base/text.h"
#include "core/jobs/job_copy.h"
#include "core/loopcheck/job_record.h"
#include "core/loopcheck/loop_document.h"
#include "core/loopcheck/loop_scope.h"
#include "core/loopcheck/taken_recording.h"
#include "core/recording/recording.h"
#include "core/recording/recording_copy.h"
#include "core/site/event_json.h"
#include "core/site/site_recording.h"
#include "core/site/station.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace lc {
namespace {

Status checkIntake(const Recording &recording, const JobFile &job)
{
    const auto refusal = [&](const QString &sentence) {
        return Error{ErrorKind::Invalid, sentence.arg(QFileInfo(recording.path()).fileName())};
    };
    const auto isIt = [&](const QString &own) {
        return QFileInfo(own) == QFileInfo(recording.path());
    };
    if (std::ranges::any_of(job.recordings, isIt))
        return refusal(Tr::tr("%1 is part of this job already."));
    if (recording.completeness() == Completeness::Unfinished &&
        QFileInfo(recording.path()).isWritable())
        return refusal(Tr::tr("%1 is still being recorded. Add it once it is closed."));
    const std::vector<Source> sources = recording.sources();
    if (!sources.empty() && std::ranges::any_of(sources, &Source::simulated) != job.demo) {
        return refusal(job.demo ? Tr::tr("%1 has only real devices, and this job is a demo.")
                                : Tr::tr("%1 has simulated devices, and this job is a real one."));
    }
    return {};
}

Result<Intake> readIntake(Recording &recording)
{
    const auto stored = [&](QStringView name) {
        return recording.document(name.toString()).value_or(QJsonObject());
    };
    const Result<Job> sheets = jobFromJson(stored(jobDocument.name));
    if (!sheets)
        return sheets.error();
    const Result<LoopJob> loops = loopJobOf(stored(loopDocument.name), recording.sources());
    if (!loops)
        return loops.error();
    Intake intake{{}, recordingKey(recording), sheets->devices, *loops, {}};
    const auto describe = [&](const DeviceSheet &sheet) {
        if (std::ranges::count(intake.sheets, sheet.id, &DeviceSheet::id) == 0)
            intake.sheets.push_back(sheet);
    };
    for (const Source &source : recording.sources())
        describe({source.id, source.name, source.model, source.simulated});
    for (const DeviceRecord &record : intake.loops.devices)
        describe({record.id, record.name});
    // The job has each note as it was typed, or one that was corrected since would come in twice.
    recording.ignoreCorrections();
    intake.events = recording.events();
    std::erase_if(intake.events, [](const Event &entry) { return !isJournalEntry(entry); });
    mergeInto(intake.events, unfinishedWrites(stored(writesDocument)));
    if (recording.damageSeen()) {
        return Error{ErrorKind::File,
                     Tr::tr("%1 is damaged where it keeps results, writes or notes. Part of them "
                            "would be missing from the job.")
                         .arg(QFileInfo(recording.path()).fileName())};
    }
    return intake;
}

/// A sheet is in the language of its day, but its address is always written alike.
QString addressOnSheet(const DeviceSheet &sheet)
{
    static const QRegularExpression hex(u"0x[0-9A-Fa-f]+"_s);
    return hex.match(sheet.endpoint).captured();
}

bool isSameInstrument(const DeviceSheet &own, const DeviceSheet &theirs)
{
    const bool namesakes = own.id == theirs.id && own.name == theirs.name;
    if (own.model != theirs.model)
        return false;
    if (theirs.endpoint.isEmpty())
        return namesakes || (own.endpoint.isEmpty() && own.name == theirs.name);
    // Another laptop gives the same adapter another port.
    return addressOnSheet(own) == addressOnSheet(theirs) && (own.line == theirs.line || namesakes);
}

/// Gives each of the recording's devices its id in the job, and the job a sheet for each.
QMap<QString, QString> matchDevices(Station &station, const Intake &intake)
{
    Job job = recordJob(station);
    std::vector<DeviceSheet> free = job.devices;
    std::ranges::stable_partition(
        free, [&](const DeviceSheet &own) { return station.device(own.id) != nullptr; });
    QMap<QString, QString> ids;
    for (const DeviceSheet &theirs : intake.sheets) {
        const auto same = std::ranges::find_if(
            free, [&](const DeviceSheet &own) { return isSameInstrument(own, theirs); });
        if (same != free.end()) {
            ids[theirs.id] = same->id;
            free.erase(same);
            continue;
        }
        DeviceSheet &added = job.devices.emplace_back(theirs);
        ids[theirs.id] = added.id = station.newDeviceId();
        // Counts ran on from one recording into the next, so they cannot be added up.
        added.quality.reset();
    }
    station.putDocument(jobDocument.name.toString(), jobToJson(job));
    return ids;
}

/// Each recording has the results of those before it, and may have caught a run halfway.
bool isSameRun(const LoopRun &one, const LoopRun &other)
{
    if (one.steps.empty() || other.steps.empty())
        return one.time == other.time && one.steps == other.steps;
    return one.steps.front() == other.steps.front();
}

/// Takes a run away from a device that stood in for this one before the site had it.
std::optional<LoopRun> reclaimRun(LoopJob &job, const QString &point, const LoopRun &run)
{
    for (DeviceRecord &device : job.devices) {
        if (!device.removed || !device.find(point))
            continue;
        std::vector<LoopRun> &runs = device.channel(point).runs;
        const auto same =
            std::ranges::find_if(runs, [&](const LoopRun &own) { return isSameRun(own, run); });
        if (same != runs.end()) {
            LoopRun found = std::move(*same);
            runs.erase(same);
            return found;
        }
    }
    return std::nullopt;
}

int mergeChannel(LoopJob &job, DeviceRecord &device, const ChannelRecord &theirs)
{
    if (!device.find(theirs.point))
        device.channels.emplace_back(theirs).runs.clear();
    ChannelRecord &own = device.channel(theirs.point);
    int added = 0;
    for (const LoopRun &run : theirs.runs) {
        auto same =
            std::ranges::find_if(own.runs, [&](const LoopRun &one) { return isSameRun(one, run); });
        if (same == own.runs.end()) {
            const std::optional<LoopRun> known = reclaimRun(job, theirs.point, run);
            added += known ? 0 : 1;
            same = own.runs.insert(own.runs.end(), known.value_or(run));
        }
        if (run.time > same->time && !same->discarded)
            *same = run;
    }
    std::ranges::stable_sort(own.runs, {}, &LoopRun::time);
    if (own.runs.size() == theirs.runs.size() && !own.spare)
        own.spare = theirs.spare;
    if (own.comment.isEmpty())
        own.comment = theirs.comment;
    return added;
}

int mergeLoops(Station &station, const LoopJob &theirs, const QMap<QString, QString> &ids)
{
    if (std::ranges::none_of(theirs.devices, &DeviceRecord::hasRuns))
        return 0;
    LoopJob job = loopJobOf(station);
    int added = 0;
    for (const DeviceRecord &record : theirs.devices) {
        if (!record.hasRuns())
            continue;
        const QString id = ids.value(record.id);
        if (!job.find(id))
            job.devices.push_back({id, record.name, record.place, record.firstPlace, {}, true});
        for (const ChannelRecord &channel : record.channels)
            added += mergeChannel(job, job.device(id), channel);
    }
    saveLoopJob(station, job);
    return added;
}

} // namespace

Result<Intake> prepareIntake(const QString &path, const JobFile &job, const QString &folder,
                             const Progress &progress)
{
    Result<std::unique_ptr<Recording>> recording = Recording::open(path);
    if (!recording)
        return recording.error();
    if (const Status fit = checkIntake(**recording, job); !fit)
        return fit.error();
    Result<Intake> intake = readIntake(**recording);
    const qint64 readings = (*recording)->readingCount();
    recording->reset();
    const auto holdsIt = [&](const QString &own) {
        const auto other = Recording::open(own);
        return other && recordingKey(**other) == intake->key &&
               (*other)->readingCount() >= readings;
    };
    if (!intake || std::ranges::any_of(job.recordings, holdsIt))
        return intake;
    intake->path = QFileInfo(path).absoluteFilePath();
    if (QFileInfo(path).dir() == QDir(folder) && path.endsWith(u".lcrec"))
        return intake;
    intake->path = placeForRecording(path, folder);
    const Status copied = copyRecording(path, intake->path, progress);
    return copied ? intake : copied.error();
}

IntakeCounts takeIn(Station &station, const Intake &intake)
{
    const QMap<QString, QString> ids = matchDevices(station, intake);
    IntakeCounts counts{.results = mergeLoops(station, intake.loops, ids)};
    for (const DeviceSheet &sheet : intake.sheets) {
        if (station.device(ids.value(sheet.id)) == nullptr)
            counts.strangers << sheet.name;
    }
    std::vector<Event> events = intake.events;
    for (Event &entry : events)
        entry.device = ids.value(entry.device);
    for (const Event &fresh : station.mergeEvents(events)) {
        counts.writes += fresh.kind == EventKind::Write ? 1 : 0;
        counts.notes += fresh.kind == EventKind::Note ? 1 : 0;
    }
    const QString name = takenInDocument.toString();
    station.putDocument(name, withTakenRecording(station.document(name), intake.key, ids));
    if (!intake.path.isEmpty())
        station.recording().addPath(intake.path);
    return counts;
}

} // namespace lc
