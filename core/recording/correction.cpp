#include "core/recording/correction.h"

#include "core/base/text.h"

#include <algorithm>
#include <utility>

namespace lc {
namespace {

void insertByTime(std::vector<Event> &events, const Event &added)
{
    events.insert(std::ranges::upper_bound(events, added.time, {}, &Event::time), added);
}

// Each of these applies a correction, and returns its line for the log.

QString correctNote(const Correction &correction, std::vector<Event> &events)
{
    const std::optional<Event> &before = correction.oldNote;
    const std::optional<Event> &after = correction.newNote;
    if (before) {
        if (const auto found = std::ranges::find(events, *before); found != events.end())
            events.erase(found);
    }
    if (after)
        insertByTime(events, *after);
    const auto told = [](const Event &note) {
        return Tr::tr("“%1” at %2")
            .arg(note.text, toLocalTime(note.time).toString(u"yyyy-MM-dd HH:mm:ss"));
    };
    if (before && after)
        return Tr::tr("Note corrected: %1; was %2").arg(told(*after), told(*before));
    if (after)
        return Tr::tr("Note added afterwards: %1").arg(told(*after));
    return before ? Tr::tr("Note removed: %1").arg(told(*before)) : QString();
}

QString nameCorrectedText(const QString &after, const QString &before)
{
    return Tr::tr("Name corrected: “%1”; was “%2”").arg(after, before);
}

QString correctDevice(const Correction &correction, Source &source)
{
    for (Series &series : source.series)
        series.deviceName = correction.text;
    return nameCorrectedText(correction.text, std::exchange(source.name, correction.text));
}

QString correctSeries(const Correction &correction, Source &source)
{
    const auto series = std::ranges::find(source.series, correction.series, &Series::key);
    if (series == source.series.end())
        return {};
    if (correction.kind == Correction::Kind::Colour) {
        series->style.colour = correction.text;
        return Tr::tr("Colour changed");
    }
    if (correction.kind == Correction::Kind::Scale) {
        const auto told = [](const std::optional<LinearScale> &scale) {
            return scale ? Tr::tr("%1, decimals: %2")
                               .arg(scale->text(), QString::number(scale->decimals))
                         : Tr::tr("no scale");
        };
        return Tr::tr("Scale corrected: %1; was %2")
            .arg(told(correction.scale),
                 told(std::exchange(series->style.scale, correction.scale)));
    }
    const QString before = series->name();
    for (Series &namesake : source.series) {
        if (namesake.point.id == correction.series.point)
            namesake.style.name = correction.text;
    }
    return nameCorrectedText(series->name(), before);
}

QString applyCorrection(const Correction &correction, Annotations &now, const Annotations &recorded)
{
    if (correction.kind == Correction::Kind::Restore) {
        now = recorded;
        return Tr::tr("Names, scales and notes put back as first recorded");
    }
    if (correction.kind == Correction::Kind::Note)
        return correctNote(correction, now.events);
    const auto source = std::ranges::find(now.sources, correction.series.device, &Source::id);
    if (source == now.sources.end())
        return {};
    return correction.kind == Correction::Kind::DeviceName ? correctDevice(correction, *source)
                                                           : correctSeries(correction, *source);
}

} // namespace

Corrections correctionsFor(const Series &series, const PointStyle &wanted)
{
    Corrections all;
    if (wanted.name != series.style.name)
        all.push_back({Correction::Kind::PointName, series.key(), wanted.name});
    if (wanted.scale != series.style.scale)
        all.push_back({Correction::Kind::Scale, series.key(), {}, wanted.scale});
    if (wanted.colour != series.style.colour)
        all.push_back({Correction::Kind::Colour, series.key(), wanted.colour});
    return all;
}

Annotations corrected(const Annotations &recorded, const Corrections &corrections)
{
    Annotations now = recorded;
    std::vector<Event> log;
    for (const Correction &correction : corrections) {
        if (const QString text = applyCorrection(correction, now, recorded); !text.isEmpty()) {
            log.push_back({correction.made, EventKind::Setup, correction.series.device,
                           correction.series.point, text});
        }
    }
    for (const Event &line : log)
        insertByTime(now.events, line);
    return now;
}

bool hasSubject(const Correction &correction, const Annotations &annotations)
{
    if (correction.kind == Correction::Kind::Restore)
        return true;
    if (correction.kind == Correction::Kind::Note) {
        // The rest of the log, such as writes and alarms, is evidence.
        const std::optional<Event> &before = correction.oldNote;
        const std::optional<Event> &after = correction.newNote;
        if (after && !isOwnNote(*after))
            return false;
        return before ? isOwnNote(*before) && std::ranges::count(annotations.events, *before) > 0
                      : after.has_value();
    }
    const auto source =
        std::ranges::find(annotations.sources, correction.series.device, &Source::id);
    return source != annotations.sources.end() &&
           (correction.kind == Correction::Kind::DeviceName ||
            std::ranges::count(source->series, correction.series, &Series::key) > 0);
}

} // namespace lc
