#include "core/loopcheck/loop_document.h"

#include "core/base/text.h"
#include "core/site/point_json.h"

#include <algorithm>
#include <array>

namespace lc {
namespace {

constexpr std::array<QStringView, 5> outcomeKeys = {u"pass", u"fail", u"no response", u"not steady",
                                                    u"no reading"};
constexpr std::array<QStringView, 3> basisKeys = {u"full scale", u"span", u"absolute"};
constexpr std::array<QStringView, 3> wireKeys = {u"serial", u"tcp", u"simulated"};

template <typename Enum, const auto &Keys>
std::optional<Enum> enumFromKey(QStringView key)
{
    const auto place = std::ranges::find(Keys, key) - Keys.begin();
    return place < std::ssize(Keys) ? std::optional(static_cast<Enum>(place)) : std::nullopt;
}

double neededNumber(const JsonFields &fields, QStringView key)
{
    const std::optional<double> value = fields.number(key);
    if (!value)
        fields.reject(key);
    return value.value_or(0);
}

/// Leaves out what is false or empty.
void putIfSet(QJsonObject &json, QStringView key, const QJsonValue &value)
{
    if (value != QJsonValue(false) && value != QJsonValue(QString()) && value != QJsonArray())
        json[key] = value;
}

template <typename T, typename Convert>
void putIfSet(QJsonObject &json, QStringView key, const std::optional<T> &value,
              const Convert &convert)
{
    if (value)
        json[key] = convert(*value);
}

template <typename T>
std::optional<T> optionalAt(const JsonFields &json, QStringView key,
                            T (*convert)(const JsonFields &))
{
    return json.has(key) ? std::optional(convert(json.object(key))) : std::nullopt;
}

QJsonObject waiverToJson(const Waiver &waiver)
{
    return {{u"time"_s, timeToJson(waiver.time)}, {u"reason"_s, waiver.reason}};
}

Waiver waiverFromJson(const JsonFields &json)
{
    return {timeFromJson(json, u"time"), json.text(u"reason")};
}

QJsonObject toleranceToJson(const Tolerance &tolerance)
{
    return {{u"amount"_s, tolerance.amount},
            {u"basis"_s, basisKeys.at(static_cast<std::size_t>(tolerance.basis)).toString()}};
}

Tolerance toleranceFromJson(const JsonFields &json)
{
    return {neededNumber(json, u"amount"),
            json.word(u"basis", enumFromKey<ToleranceBasis, basisKeys>, ToleranceBasis::FullScale)};
}

/// Only what tells one wire from another.
QJsonObject wireToJson(const LinkAddress &line)
{
    QJsonObject json{{u"kind"_s, wireKeys.at(static_cast<std::size_t>(line.kind)).toString()},
                     {u"name"_s, line.name}};
    if (line.kind == LinkKind::Tcp)
        json[u"port"] = line.port;
    putIfSet(json, u"serialNumber", line.serialNumber);
    putIfSet(json, u"hasTwin", line.hasTwin);
    putIfSet(json, u"usbSocket", line.usbSocket);
    return json;
}

LinkAddress wireFromJson(const JsonFields &json)
{
    return {json.word(u"kind", enumFromKey<LinkKind, wireKeys>, LinkKind::Serial),
            json.text(u"name"),
            static_cast<quint16>(json.integer(u"port", 0, 0xFFFF, LinkAddress::modbusPort)),
            json.text(u"serialNumber"),
            json.flag(u"hasTwin", false),
            json.text(u"usbSocket")};
}

QJsonObject placeToJson(const DevicePlace &place)
{
    return {{u"line"_s, wireToJson(place.line)},
            {u"address"_s, place.address},
            {u"type"_s, place.type}};
}

DevicePlace placeFromJson(const JsonFields &json)
{
    return {wireFromJson(json.object(u"line")), json.integer(u"address", 0, 0xFFFF, 0),
            json.text(u"type")};
}

QJsonObject inputToJson(const SignalRange &input)
{
    QJsonObject json{{u"unit"_s, input.unit}};
    if (input.range) {
        json[u"low"] = input.range->low;
        json[u"high"] = input.range->high;
    }
    putIfSet(json, u"mapping", input.mapping);
    return json;
}

SignalRange inputFromJson(const JsonFields &json)
{
    SignalRange input{json.text(u"unit"), std::nullopt, json.text(u"mapping")};
    if (json.has(u"low") || json.has(u"high"))
        input.range = Range{neededNumber(json, u"low"), neededNumber(json, u"high")};
    return input;
}

QJsonObject originToJson(const LoopOrigin &origin)
{
    QJsonObject json = placeToJson(origin.place);
    json[u"input"] = inputToJson(origin.input);
    putIfSet(json, u"movedTo", origin.movedTo, wireToJson);
    return json;
}

LoopOrigin originFromJson(const JsonFields &json)
{
    return {placeFromJson(json), inputFromJson(json.object(u"input")),
            optionalAt(json, u"movedTo", wireFromJson)};
}

QJsonObject setupToJson(const ChannelSetup &setup)
{
    return pointToJson({{.name = setup.name, .scale = setup.scale}, setup.limits});
}

ChannelSetup setupFromJson(const JsonFields &json)
{
    const PointSetup setup = pointFromJson(json);
    return {setup.style.name, setup.style.scale, setup.limits};
}

QJsonObject runToJson(const LoopRun &run)
{
    QJsonArray points;
    for (std::size_t i = 0; i < run.spec.points.size(); ++i) {
        QJsonObject point{{u"percent"_s, run.spec.points[i]}};
        if (i < run.steps.size()) {
            const LoopStep &step = run.steps[i];
            point[u"time"] = timeToJson(step.time);
            point[u"outcome"] = outcomeKeys.at(static_cast<std::size_t>(step.outcome)).toString();
            if (step.measured)
                point[u"measured"] = *step.measured;
        }
        points.append(point);
    }
    QJsonObject json{{u"time"_s, timeToJson(run.time)},
                     {u"unit"_s, run.spec.unit},
                     {u"decimals"_s, run.spec.decimals},
                     {u"from"_s, run.spec.span.low},
                     {u"to"_s, run.spec.span.high},
                     {u"fullScale"_s, run.spec.fullScale},
                     {u"tolerance"_s, toleranceToJson(run.spec.allowed)},
                     {u"points"_s, points},
                     {u"setup"_s, setupToJson(run.setup)}};
    putIfSet(json, u"crossedWith", run.crossedWith);
    putIfSet(json, u"bridgedWith", run.bridgedWith);
    putIfSet(json, u"skipped", run.skipped);
    putIfSet(json, u"origin", run.origin, originToJson);
    putIfSet(json, u"discarded", run.discarded, waiverToJson);
    return json;
}

LoopRun runFromJson(const JsonFields &json)
{
    LoopRun run{.time = timeFromJson(json, u"time"),
                .spec = {.unit = json.text(u"unit"),
                         .decimals = json.integer(u"decimals", 0, 15, 3),
                         .span = {neededNumber(json, u"from"), neededNumber(json, u"to")},
                         .fullScale = neededNumber(json, u"fullScale"),
                         .allowed = json.has(u"tolerance")
                                        ? toleranceFromJson(json.object(u"tolerance"))
                                        : Tolerance{neededNumber(json, u"tolerancePercent")}},
                .crossedWith = json.text(u"crossedWith"),
                .bridgedWith = json.text(u"bridgedWith"),
                .skipped = json.flag(u"skipped", false),
                .origin = optionalAt(json, u"origin", originFromJson),
                .setup = setupFromJson(json.object(u"setup")),
                .discarded = optionalAt(json, u"discarded", waiverFromJson)};
    if (run.spec.fullScale <= 0)
        json.reject(u"fullScale");
    if (run.spec.span.width() == 0)
        json.reject(u"to");
    for (const JsonFields &point : json.objects(u"points")) {
        run.spec.points.push_back(neededNumber(point, u"percent"));
        if (!point.has(u"outcome"))
            continue;
        const auto outcome =
            point.word(u"outcome", enumFromKey<StepOutcome, outcomeKeys>, StepOutcome::Fail);
        const bool valued = outcome != StepOutcome::Unsettled && outcome != StepOutcome::NoReading;
        run.steps.push_back(
            {timeFromJson(point, u"time"), outcome,
             valued ? std::optional(neededNumber(point, u"measured")) : std::nullopt});
        if (run.steps.size() != run.spec.points.size())
            point.reject(u"outcome");
    }
    if (run.spec.points.size() > LoopSettings::maxPoints)
        json.reject(u"points");
    return run;
}

QJsonObject loopSettingsToJson(const LoopSettings &settings)
{
    const auto pointToObject = [](double percent) { return QJsonObject{{u"percent"_s, percent}}; };
    QJsonObject json{{u"points"_s, jsonArrayOf(settings.points, pointToObject)},
                     {u"tolerance"_s, toleranceToJson(settings.tolerance)},
                     {u"settlingMs"_s, qint64(settings.settling.count())},
                     {u"timeLimitMs"_s, qint64(settings.patience.count())}};
    putIfSet(json, u"from", settings.from, std::identity());
    putIfSet(json, u"to", settings.to, std::identity());
    return json;
}

LoopSettings loopSettingsFromJson(const JsonFields &json)
{
    const auto duration = [&](QStringView key, Milliseconds usual) {
        return Milliseconds(json.integer(key, 0, Milliseconds(1h).count(), usual.count()));
    };
    LoopSettings settings{json.number(u"from"),
                          json.number(u"to"),
                          {},
                          toleranceFromJson(json.object(u"tolerance")),
                          duration(u"settlingMs", LoopSettings().settling),
                          duration(u"timeLimitMs", LoopSettings().patience)};
    for (const JsonFields &point : json.objects(u"points"))
        settings.points.push_back(neededNumber(point, u"percent"));
    if (settings.points.size() > LoopSettings::maxPoints)
        json.reject(u"points");
    return settings;
}

QJsonObject channelToJson(const ChannelRecord &channel)
{
    QJsonObject json{{u"point"_s, channel.point},
                     {u"setup"_s, setupToJson(channel.setup)},
                     {u"input"_s, inputToJson(channel.input)}};
    putIfSet(json, u"terminal", channel.terminal);
    putIfSet(json, u"off", channel.off);
    putIfSet(json, u"gone", channel.gone);
    putIfSet(json, u"asked", channel.asked);
    putIfSet(json, u"ticked", channel.ticked, std::identity());
    putIfSet(json, u"spare", channel.spare, waiverToJson);
    putIfSet(json, u"comment", channel.comment);
    putIfSet(json, u"firstMapping", channel.firstMapping);
    putIfSet(json, u"runs", jsonArrayOf(channel.runs, runToJson));
    return json;
}

ChannelRecord channelFromJson(const JsonFields &json)
{
    ChannelRecord channel{.point = json.text(u"point"),
                          .setup = setupFromJson(json.object(u"setup")),
                          .input = inputFromJson(json.object(u"input")),
                          .terminal = json.flag(u"terminal", false),
                          .off = json.flag(u"off", false),
                          .gone = json.flag(u"gone", false),
                          .asked = json.flag(u"asked", false),
                          .ticked = json.has(u"ticked") ? std::optional(json.flag(u"ticked", false))
                                                        : std::nullopt,
                          .spare = optionalAt(json, u"spare", waiverFromJson),
                          .comment = json.text(u"comment"),
                          .firstMapping = json.text(u"firstMapping")};
    for (const JsonFields &run : json.objects(u"runs"))
        channel.runs.push_back(runFromJson(run));
    return channel;
}

QJsonObject deviceRecordToJson(const DeviceRecord &device)
{
    QJsonObject json{{u"id"_s, device.id},
                     {u"name"_s, device.name},
                     {u"channels"_s, jsonArrayOf(device.channels, channelToJson)}};
    putIfSet(json, u"place", device.place, placeToJson);
    putIfSet(json, u"firstPlace", device.firstPlace, placeToJson);
    putIfSet(json, u"options", device.options);
    putIfSet(json, u"removed", device.removed);
    putIfSet(json, u"leftOut", device.leftOut, waiverToJson);
    putIfSet(json, u"settings", device.settings, loopSettingsToJson);
    return json;
}

DeviceRecord deviceRecordFromJson(const JsonFields &json)
{
    DeviceRecord device{.id = json.text(u"id"),
                        .name = json.text(u"name"),
                        .place = optionalAt(json, u"place", placeFromJson),
                        .firstPlace = optionalAt(json, u"firstPlace", placeFromJson),
                        .options = json.text(u"options"),
                        .removed = json.flag(u"removed", false),
                        .leftOut = optionalAt(json, u"leftOut", waiverFromJson),
                        .settings = optionalAt(json, u"settings", loopSettingsFromJson)};
    for (const JsonFields &channel : json.objects(u"channels"))
        device.channels.push_back(channelFromJson(channel));
    return device;
}

void addChannelOfVersion1(LoopJob &job, const JsonFields &json)
{
    ChannelRecord &channel = job.device(json.text(u"device")).channel(json.text(u"point"));
    channel.setup.name = json.text(u"name");
    channel.runs = {runFromJson(json.object(u"asFound"))};
    if (json.has(u"asLeft"))
        channel.runs.push_back(runFromJson(json.object(u"asLeft")));
    for (LoopRun &run : channel.runs)
        run.setup = channel.setup;
    channel.input.unit = channel.runs.back().spec.unit;
}

} // namespace

QJsonObject loopJobToJson(const LoopJob &job)
{
    return loopJobToJson(job, {}, {});
}

QJsonObject loopJobToJson(const LoopJob &job, const LoopJob &before, const QJsonObject &document)
{
    const QJsonArray known = document[u"devices"].toArray();
    QJsonArray devices;
    for (const DeviceRecord &device : job.devices) {
        const qsizetype at = devices.size();
        const bool same = at < known.size() && at < std::ssize(before.devices) &&
                          before.devices[static_cast<std::size_t>(at)] == device;
        devices.append(same ? known[at] : deviceRecordToJson(device));
    }
    return loopDocument.stamped({{u"devices"_s, devices}});
}

Result<LoopJob> loopJobFromJson(const QJsonObject &document)
{
    const JsonFields fields(document);
    LoopJob job;
    for (const JsonFields &json : fields.objects(u"devices"))
        job.devices.push_back(deviceRecordFromJson(json));
    for (const JsonFields &json : fields.objects(u"channels"))
        addChannelOfVersion1(job, json);
    if (const Status sound = loopDocument.check(fields); !sound)
        return sound.error();
    return job;
}

} // namespace lc
