#include "core/recording/store/file_format.h"

#include "core/base/text.h"
#include "core/recording/pyramid/number_codec.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace lc::lcrec {
namespace {

constexpr quint64 mostTrackReadings = 1ULL << 40;

QByteArray compactJson(const QJsonObject &object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QJsonArray rangeJson(Range range)
{
    return {range.low, range.high};
}

Range rangeFrom(const QJsonValue &json)
{
    return {json[0].toDouble(), json[1].toDouble()};
}

QJsonObject scaleJson(const LinearScale &scale)
{
    return {{u"inputUnit"_s, scale.inputUnit ? *scale.inputUnit : QJsonValue()},
            {u"input"_s, rangeJson(scale.input)},
            {u"output"_s, rangeJson(scale.output)},
            {u"unit"_s, scale.unit},
            {u"decimals"_s, scale.decimals}};
}

std::optional<LinearScale> scaleFrom(const QJsonValue &json)
{
    if (!json.isObject())
        return std::nullopt;
    LinearScale scale{rangeFrom(json[u"input"]), rangeFrom(json[u"output"]),
                      json[u"unit"].toString(), json[u"decimals"].toInt()};
    if (json[u"inputUnit"].isString())
        scale.inputUnit = json[u"inputUnit"].toString();
    return scale;
}

QJsonObject eventJson(const Event &event)
{
    return {{u"time"_s, static_cast<qint64>(event.time.time_since_epoch().count())},
            {u"kind"_s, static_cast<int>(event.kind)},
            {u"device"_s, event.device},
            {u"point"_s, event.point},
            {u"text"_s, event.text}};
}

Event eventFrom(const QJsonValue &json)
{
    return {Timestamp(Milliseconds(json[u"time"].toInteger())),
            static_cast<EventKind>(json[u"kind"].toInt()), json[u"device"].toString(),
            json[u"point"].toString(), json[u"text"].toString()};
}

QJsonObject seriesJson(const Series &series)
{
    const Point &point = series.point;
    QJsonObject json{{u"device"_s, series.device},
                     {u"deviceName"_s, series.deviceName},
                     {u"id"_s, point.id},
                     {u"label"_s, point.label},
                     {u"unit"_s, point.unit},
                     {u"decimals"_s, point.decimals},
                     {u"kind"_s, static_cast<int>(point.kind)},
                     {u"name"_s, series.style.name},
                     {u"colour"_s, series.style.colour},
                     {u"visible"_s, series.style.visible}};
    if (point.range)
        json[u"range"] = rangeJson(*point.range);
    if (point.unasked)
        json[u"unasked"] = true;
    if (series.style.scale)
        json[u"scale"] = scaleJson(*series.style.scale);
    return json;
}

Series seriesFrom(const QJsonValue &json)
{
    const int kind = std::clamp(json[u"kind"].toInt(), 0, static_cast<int>(PointKind::Fault));
    Series series{json[u"device"].toString(),
                  json[u"deviceName"].toString(),
                  {json[u"id"].toString(), json[u"label"].toString(), json[u"unit"].toString(),
                   json[u"decimals"].toInt(), static_cast<PointKind>(kind)},
                  {.name = json[u"name"].toString(),
                   .colour = json[u"colour"].toString(),
                   .visible = json[u"visible"].toBool()}};
    if (json[u"range"].isArray())
        series.point.range = rangeFrom(json[u"range"]);
    series.point.unasked = json[u"unasked"].toBool();
    series.style.scale = scaleFrom(json[u"scale"]);
    return series;
}

QJsonObject sourceJson(const Source &source)
{
    QJsonArray all;
    for (const Series &series : source.series)
        all.append(seriesJson(series));
    return {{u"id"_s, source.id},
            {u"name"_s, source.name},
            {u"model"_s, source.model},
            {u"simulated"_s, source.simulated},
            {u"series"_s, all}};
}

Source sourceFrom(const QJsonValue &json)
{
    Source source{json[u"id"].toString(), json[u"name"].toString(), json[u"model"].toString(),
                  json[u"simulated"].toBool()};
    for (const QJsonArray all = json[u"series"].toArray(); const auto &series : all)
        source.series.push_back(seriesFrom(series));
    return source;
}

std::optional<Track> trackFrom(const QJsonValue &json, const std::vector<Source> &sources,
                               Unpacker &progress)
{
    Track track{.source = static_cast<std::size_t>(json[u"source"].toInteger(-1))};
    if (track.source >= sources.size())
        return std::nullopt;
    for (const QJsonArray all = json[u"series"].toArray(); const auto &place : all) {
        track.series.push_back(place.toInteger(-1));
        if (track.series.back() >= sources[track.source].series.size())
            return std::nullopt;
    }
    const quint64 readings = progress.count();
    track.readings = static_cast<qint64>(readings);
    for (Timestamp *end : {&track.span.from, &track.span.to})
        *end = Timestamp(Milliseconds(static_cast<qint64>(progress.count())));
    if (readings == 0 || readings > mostTrackReadings || track.span.to < track.span.from)
        return std::nullopt;
    return track;
}

} // namespace

QByteArray encodeCatalog(const Catalog &catalog)
{
    QJsonArray sources;
    for (const Source &source : catalog.sources)
        sources.append(sourceJson(source));
    QJsonArray tracks;
    for (const Track &track : catalog.tracks) {
        QJsonArray places;
        for (const std::size_t place : track.series)
            places.append(static_cast<qint64>(place));
        tracks.append(
            QJsonObject{{u"source"_s, static_cast<qint64>(track.source)}, {u"series"_s, places}});
    }
    return compactJson({{u"sources"_s, sources}, {u"tracks"_s, tracks}});
}

QByteArray encodeProgress(const Catalog &catalog, qint64 events)
{
    Packer packer;
    packer.putCount(events);
    for (const Track &track : catalog.tracks) {
        packer.putCount(track.readings);
        packer.putCount(track.span.from.time_since_epoch().count());
        packer.putCount(track.span.to.time_since_epoch().count());
    }
    return packer.bytes();
}

std::optional<Contents> decodeContents(const QByteArray &catalog, const QByteArray &progress)
{
    const QJsonDocument json = QJsonDocument::fromJson(catalog);
    Unpacker unpacker(progress);
    Contents contents{.events = static_cast<qint64>(unpacker.count())};
    for (const QJsonArray all = json[u"sources"].toArray(); const auto &source : all)
        contents.catalog.sources.push_back(sourceFrom(source));
    for (const QJsonArray all = json[u"tracks"].toArray(); const auto &entry : all) {
        std::optional<Track> track = trackFrom(entry, contents.catalog.sources, unpacker);
        if (!track)
            return std::nullopt;
        contents.catalog.tracks.push_back(std::move(*track));
    }
    if (!json.isObject() || !unpacker.ok())
        return std::nullopt;
    return contents;
}

QByteArray encodeEvent(const Event &event)
{
    return compactJson(eventJson(event));
}

Event decodeEvent(const QByteArray &bytes)
{
    return eventFrom(QJsonDocument::fromJson(bytes).object());
}

QByteArray encodeCorrections(const Corrections &corrections)
{
    QJsonArray all;
    for (const Correction &correction : corrections) {
        QJsonObject json{
            {u"kind"_s, static_cast<int>(correction.kind)},
            {u"made"_s, static_cast<qint64>(correction.made.time_since_epoch().count())},
            {u"device"_s, correction.series.device},
            {u"point"_s, correction.series.point},
            {u"unit"_s, correction.series.unit},
            {u"text"_s, correction.text}};
        if (correction.scale)
            json[u"scale"] = scaleJson(*correction.scale);
        if (correction.oldNote)
            json[u"oldNote"] = eventJson(*correction.oldNote);
        if (correction.newNote)
            json[u"newNote"] = eventJson(*correction.newNote);
        all.append(json);
    }
    return compactJson({{u"corrections"_s, all}});
}

std::optional<Corrections> decodeCorrections(const QByteArray &bytes)
{
    const QJsonValue list = QJsonDocument::fromJson(bytes)[u"corrections"];
    if (!list.isArray())
        return std::nullopt;
    const auto note = [](const QJsonValue &json) {
        return json.isObject() ? std::optional(eventFrom(json)) : std::nullopt;
    };
    Corrections corrections;
    for (const QJsonArray all = list.toArray(); const auto &entry : all) {
        const QJsonValue json = entry;
        const int kind = json[u"kind"].toInt(-1);
        const std::optional<LinearScale> scale = scaleFrom(json[u"scale"]);
        if (kind < 0 || kind > static_cast<int>(Correction::Kind::Restore) ||
            (scale && scale->input.width() == 0))
            return std::nullopt;
        corrections.push_back(
            {static_cast<Correction::Kind>(kind),
             {json[u"device"].toString(), json[u"point"].toString(), json[u"unit"].toString()},
             json[u"text"].toString(),
             scale,
             note(json[u"oldNote"]),
             note(json[u"newNote"]),
             Timestamp(Milliseconds(json[u"made"].toInteger()))});
    }
    return corrections;
}

} // namespace lc::lcrec
