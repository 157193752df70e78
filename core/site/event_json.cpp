#include "core/site/event_json.h"

#include "core/base/text.h"

#include <algorithm>
#include <map>

namespace lc {

QJsonArray eventsToJson(const std::vector<Event> &events)
{
    // By way of local time, each of a long job's thousands would cost two look-ups of the zone.
    const QDateTime epoch = toLocalTime({}).toUTC();
    QJsonArray list;
    for (const Event &entry : events) {
        const QDateTime time = epoch.addMSecs(entry.time.time_since_epoch().count());
        QJsonObject json{{u"time"_s, time.toString(Qt::ISODateWithMs)},
                         {u"kind"_s, static_cast<int>(entry.kind)},
                         {u"text"_s, entry.text}};
        if (!entry.device.isEmpty())
            json[u"device"] = entry.device;
        if (!entry.point.isEmpty())
            json[u"point"] = entry.point;
        list << json;
    }
    return list;
}

std::vector<Event> eventsFromJson(const JsonFields &fields, QStringView key)
{
    std::vector<Event> events;
    for (const JsonFields &json : fields.objects(key)) {
        const QDateTime time = QDateTime::fromString(json.text(u"time"), Qt::ISODateWithMs);
        // An offset may carry it to a year that ISO 8601 cannot write again.
        if (time.toUTC().toString(Qt::ISODate).isEmpty())
            json.reject(u"time");
        const auto kind = static_cast<EventKind>(json.integer(u"kind", 0, 255, -1));
        if (eventKindText(kind).isEmpty())
            json.reject(u"kind");
        events.push_back({toTimestamp(time), kind, json.text(u"device"), json.text(u"point"),
                          json.text(u"text")});
    }
    return events;
}

std::vector<Event> mergeInto(std::vector<Event> &log, const std::vector<Event> &more)
{
    // Each known event accounts for one: two alike in one log are two things that happened.
    std::multimap<Timestamp, const Event *> known;
    for (const Event &entry : log)
        known.emplace(entry.time, &entry);
    std::vector<Event> fresh;
    for (const Event &entry : more) {
        const auto [first, last] = known.equal_range(entry.time);
        const auto same = std::find_if(first, last, [&](const auto &other) {
            return other.second->kind == entry.kind && other.second->text == entry.text;
        });
        if (same == last)
            fresh.push_back(entry);
        else
            known.erase(same);
    }
    const bool interleaved = !log.empty() && !fresh.empty();
    log.insert(log.end(), fresh.begin(), fresh.end());
    if (interleaved)
        std::ranges::stable_sort(log, {}, &Event::time);
    return fresh;
}

QJsonObject writesToJson(const std::vector<Event> &writes)
{
    return {{u"version"_s, 1}, {u"writes"_s, eventsToJson(writes)}};
}

std::vector<Event> unfinishedWrites(const QJsonObject &document)
{
    return eventsFromJson(JsonFields(document), u"writes");
}

} // namespace lc
