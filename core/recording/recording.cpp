#include "core/recording/recording.h"

#include "core/base/printed_time.h"
#include "core/base/text.h"
#include "core/recording/pyramid/series_query.h"
#include "core/recording/recording_private.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace lc {

Recording::Recording(std::unique_ptr<Private> content) : d(std::move(content)) {}

Recording::~Recording() = default;

Result<std::unique_ptr<Recording>> Recording::open(const QString &path, Recovery recovery)
{
    Result<FileReader> file = FileReader::open(path, recovery);
    if (!file)
        return file.error();
    std::unique_ptr<Recording> recording(
        new Recording(std::make_unique<Private>(std::move(*file))));
    if (const Status loaded = recording->refresh(); !loaded)
        return loaded.error();
    return recording;
}

Status Recording::refresh()
{
    const auto reading = d->reading();
    Result<lcrec::Contents> contents = d->file.contents();
    if (!contents)
        return contents.error();
    d->contents = std::move(*contents);
    d->corrections = d->asRecorded ? Corrections() : d->file.corrections();
    std::vector<Source> &shown = d->contents.catalog.sources;
    d->recordedSources = shown;
    shown = corrected({d->recordedSources}, corrections()).sources;
    return {};
}

Corrections Recording::corrections() const
{
    return d->corrections.value_or(Corrections());
}

bool Recording::correctionsLost() const
{
    return !d->corrections;
}

std::vector<Source> Recording::recordedSources() const
{
    return d->recordedSources;
}

void Recording::ignoreCorrections()
{
    d->asRecorded = true;
    d->corrections = Corrections();
    d->contents.catalog.sources = d->recordedSources;
}

bool Recording::damageSeen() const
{
    return d->file.damageSeen();
}

Completeness Recording::completeness() const
{
    return d->file.completeness();
}

QString Recording::shortfall() const
{
    if (!correctionsLost())
        return missingEnd();
    const QString lost =
        Tr::tr("The corrections of the recording %1 are damaged, so its names, scales and notes "
               "are those first recorded. If you have another copy, try that.")
            .arg(QFileInfo(path()).fileName());
    return (lost + u' ' + missingEnd()).trimmed();
}

QString Recording::missingEnd() const
{
    QString text;
    if (completeness() == Completeness::WithoutItsLog) {
        text = Tr::tr("The recording %1 is incomplete: it was copied or cut off while it was being "
                      "written, and the -wal file that goes with it is missing or cannot be used. "
                      "Copy it again from the original once that is closed.");
    } else if (completeness() == Completeness::Recovered) {
        text = Tr::tr("The recording %1 was never closed, as after a crash. If it is a copy that "
                      "was taken while recording, it is incomplete and the original has more.");
    } else {
        return {};
    }
    text = text.arg(QFileInfo(path()).fileName());
    if (const std::optional<TimeSpan> all = span()) {
        return text + u' ' + Tr::tr("Its last reading is of %1.").arg(printedTime(all->to));
    }
    return text;
}

QString Recording::path() const
{
    return d->file.path();
}

std::vector<Source> Recording::sources() const
{
    return d->contents.catalog.sources;
}

qint64 Recording::readingCount() const
{
    return d->contents.catalog.readingCount();
}

std::vector<Event> Recording::events() const
{
    const auto reading = d->reading();
    return corrected({d->recordedSources, d->file.events(d->contents.events)}, corrections())
        .events;
}

std::optional<QJsonObject> Recording::document(const QString &name) const
{
    const auto reading = d->reading();
    const std::optional<QByteArray> json = d->file.document(name);
    return json ? std::optional(QJsonDocument::fromJson(*json).object()) : std::nullopt;
}

std::optional<TimeSpan> Recording::span() const
{
    return d->contents.catalog.span();
}

std::optional<TimeSpan> Recording::spanOf(const SeriesKey &key) const
{
    const Catalog &catalog = d->contents.catalog;
    const std::optional<Catalog::Place> place = catalog.find(key);
    std::optional<TimeSpan> found;
    for (const Track &track : catalog.tracks) {
        if (place && track.source == place->source && track.columnOf(place->series))
            found = TimeSpan{found.value_or(track.span).from, track.span.to};
    }
    return found;
}

std::vector<Bucket> Recording::buckets(const SeriesKey &key, TimeSpan span, int columns)
{
    const auto reading = d->reading();
    return SeriesQuery(d->contents.catalog, d->cache, key).buckets(span, columns);
}

std::optional<TimedSample> Recording::sampleAt(const SeriesKey &key, Timestamp time)
{
    const auto reading = d->reading();
    return SeriesQuery(d->contents.catalog, d->cache, key).sampleAt(time);
}

Statistics Recording::statistics(const SeriesKey &key, TimeSpan span)
{
    const auto reading = d->reading();
    return SeriesQuery(d->contents.catalog, d->cache, key).statistics(span);
}

} // namespace lc
