#include "core/loopcheck/report_corrections.h"

#include "core/alarms/alarm.h"
#include "core/base/text.h"
#include "core/loopcheck/taken_recording.h"
#include "core/recording/recording.h"
#include "core/site/event_json.h"

#include <QFileInfo>

#include <algorithm>
#include <functional>

namespace lc {
namespace {

std::optional<LinearScale> scaleInUse(const Series &series)
{
    return series.scale() ? series.style.scale : std::nullopt;
}

/// A set-up that had the scale which is now corrected follows it. One that had another does not.
void correctScale(ChannelSetup &setup, const std::optional<LinearScale> &recorded,
                  const Series &series)
{
    const std::optional<LinearScale> scale = scaleInUse(series);
    if (setup.scale != recorded || scale == recorded)
        return;
    // What was watched is a fact of the job, which a correction does not change.
    const bool watched = setup.limits.watchLoop;
    const Series before{.point = series.point, .style = {.scale = recorded}};
    setup.limits = limitsAfterScaling(setup.limits, before, scale);
    setup.limits.watchLoop = watched;
    setup.scale = scale;
}

void takeCorrection(ChannelRecord &channel, const Series &series)
{
    const std::optional<LinearScale> recorded = channel.setup.scale;
    channel.setup.name = series.name();
    correctScale(channel.setup, recorded, series);
    for (LoopRun &run : channel.runs) {
        if (run.spec.unit == series.point.unit)
            correctScale(run.setup, recorded, series);
    }
}

void followNotes(std::vector<Event> &notes, const Recording &recording)
{
    for (const Correction &correction : recording.corrections()) {
        std::erase_if(notes, [&](const Event &note) {
            return note == correction.oldNote || note == correction.newNote;
        });
    }
    std::vector<Event> present = recording.events();
    std::erase_if(present, [](const Event &entry) { return !isOwnNote(entry); });
    mergeInto(notes, present);
}

void followScale(ChannelRecord &channel, const Series &recorded, const Series &series,
                 TimeSpan span)
{
    for (LoopRun &run : channel.runs) {
        // A run ends a moment after the reading that decides it.
        if (run.spec.unit == series.point.unit && run.time >= span.from && run.time <= span.to + 5s)
            correctScale(run.setup, scaleInUse(recorded), series);
    }
}

/// Returns what was corrected to something else than the site has.
QStringList followSource(ReportContent &content, const ReportDevice &device, const Source &recorded,
                         const Source &source, std::optional<TimeSpan> span)
{
    const QString &id = device.sheet.id;
    QStringList differing;
    if (source.name != recorded.name && source.name != device.sheet.name)
        differing << device.sheet.name;
    for (const Series &series : source.series) {
        const auto before = std::ranges::find(recorded.series, series.key(), &Series::key);
        if (before == recorded.series.end())
            continue;
        const QString &point = series.point.id;
        if (span && content.recordOf(id, point))
            followScale(content.loops.device(id).channel(point), *before, series, *span);
        const auto today =
            std::ranges::find(device.series, SeriesKey{id, point, series.point.unit}, &Series::key);
        const auto disagree = [&](const auto &part) {
            return std::invoke(part, series) != std::invoke(part, *before) &&
                   std::invoke(part, series) != std::invoke(part, *today);
        };
        if (today != device.series.end() && (disagree(&Series::name) || disagree(&scaleInUse)))
            differing << u"%1, %2"_s.arg(device.sheet.name, today->name());
    }
    return differing;
}

void followSources(ReportContent &content, const Recording &recording)
{
    const std::vector<Source> recorded = recording.recordedSources();
    const std::vector<Source> sources = recording.sources();
    const QJsonValue ownIds = content.takenIn.value(recordingKey(recording));
    QStringList differing;
    for (const ReportDevice &device : content.devices) {
        const QString id = ownIds.isObject() ? ownIds[device.sheet.id].toString() : device.sheet.id;
        const auto before = std::ranges::find(recorded, id, &Source::id);
        const auto source = std::ranges::find(sources, id, &Source::id);
        if (before != recorded.end() && source != sources.end())
            differing += followSource(content, device, *before, *source, recording.span());
    }
    if (differing.isEmpty())
        return;
    constexpr qsizetype mostNamed = 6;
    if (differing.size() > mostNamed)
        differing = differing.first(mostNamed) << u"…"_s;
    content.doubts << Tr::tr("Names or scales were corrected in %1, and the site has others: %2. "
                             "This report describes them as the site does.")
                          .arg(QFileInfo(recording.path()).fileName(), differing.join(u"; "_s));
}

} // namespace

void takeCorrections(LoopJob &loops, const std::vector<Source> &sources)
{
    for (DeviceRecord &device : loops.devices) {
        const auto source = std::ranges::find(sources, device.id, &Source::id);
        if (source == sources.end())
            continue;
        if (!source->name.isEmpty())
            device.name = source->name;
        for (ChannelRecord &channel : device.channels) {
            // By its unit too: the series of a point's raw counts has no tag that was given later.
            const SeriesKey key{device.id, channel.point, channel.input.unit};
            if (const auto series = std::ranges::find(source->series, key, &Series::key);
                series != source->series.end())
                takeCorrection(channel, *series);
        }
    }
}

void followCorrections(ReportContent &content)
{
    bool followed = false;
    for (const QString &path : std::as_const(content.recordings)) {
        const auto recording = Recording::open(path, Recovery::Forbidden);
        if (!recording || (*recording)->corrections().empty())
            continue;
        followNotes(content.notes, **recording);
        followSources(content, **recording);
        followed = true;
    }
    if (followed)
        content.verdict = judgeJob(content.loops);
}

} // namespace lc
