#include "core/recording/recording.h"

#include "core/recording/pyramid/series_query.h"
#include "core/recording/recording_private.h"

#include <QJsonDocument>

namespace lc {

Recording::Recording(std::unique_ptr<Private> content) : d(std::move(content)) {}

Recording::~Recording() = default;

Result<std::unique_ptr<Recording>> Recording::open(const QString &path)
{
    Result<FileReader> file = FileReader::open(path);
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
    return {};
}

bool Recording::damageSeen() const
{
    return d->file.damageSeen();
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
    return d->file.events(d->contents.events);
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
