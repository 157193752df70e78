#include "core/site/site_file.h"

#include "core/base/json_fields.h"
#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/devices/registry.h"
#include "core/site/point_json.h"

#include <QDir>
#include <QJsonArray>
#include <QSet>

#include <algorithm>

namespace lc {
namespace {

JsonFormat siteFormat()
{
    return {u"loopcheck-site"_s, 2, Tr::tr("%1 is not a Loopcheck site file.")};
}

QJsonObject lineToJson(const LinkAddress &line)
{
    if (line.kind == LinkKind::Tcp)
        return {{u"tcp"_s, line.text()}};
    if (line.kind == LinkKind::Simulated)
        return {{u"simulated"_s, line.name}};
    QJsonObject json{{u"port"_s, line.name}};
    if (!line.serialNumber.isEmpty())
        json[u"serialNumber"] = line.serialNumber;
    if (line.hasTwin)
        json[u"hasTwin"] = true;
    if (!line.usbSocket.isEmpty())
        json[u"usbSocket"] = line.usbSocket;
    if (!line.rts)
        json[u"rts"] = false;
    if (!line.dtr)
        json[u"dtr"] = false;
    return json;
}

LinkAddress lineFromJson(const JsonFields &json)
{
    if (json.has(u"simulated"))
        return {.kind = LinkKind::Simulated, .name = json.text(u"simulated")};
    if (json.has(u"tcp")) {
        const Result<LinkAddress> address = LinkAddress::fromHostAndPort(json.text(u"tcp"));
        if (!address)
            json.reject(u"tcp");
        return address ? *address : LinkAddress();
    }
    if (json.text(u"port").isEmpty())
        json.reject(u"port");
    return {.name = json.text(u"port"),
            .serialNumber = json.text(u"serialNumber"),
            .hasTwin = json.flag(u"hasTwin", false),
            .usbSocket = json.text(u"usbSocket"),
            .rts = json.flag(u"rts", true),
            .dtr = json.flag(u"dtr", true)};
}

/// One serial number on two lines identifies neither, even while only one is plugged in.
void markTwins(std::vector<LinkAddress> &lines)
{
    for (LinkAddress &line : lines) {
        const auto isTwin = [&](const LinkAddress &other) {
            return other.serialNumber == line.serialNumber && !other.sameLine(line);
        };
        if (!line.serialNumber.isEmpty() && std::ranges::any_of(lines, isTwin))
            line.hasTwin = true;
    }
}

QJsonObject deviceToJson(const DeviceConfig &device, qint64 line)
{
    QJsonObject options;
    for (const auto &[key, value] : device.options.asKeyValueRange())
        options[key] = value;
    QJsonObject points;
    for (const auto &[id, setup] : device.points.asKeyValueRange())
        points[id] = pointToJson(setup);
    const Endpoint &endpoint = device.endpoint;
    return {{u"id"_s, device.id},
            {u"name"_s, device.name},
            {u"device"_s, device.type},
            {u"line"_s, line},
            {u"protocol"_s, protocolKey(endpoint.protocol)},
            {u"address"_s, endpoint.address},
            {u"baud"_s, endpoint.format.baud},
            {u"dataBits"_s, endpoint.format.dataBits},
            {u"parity"_s, parityKey(endpoint.format.parity)},
            {u"stopBits"_s, endpoint.format.stopBits},
            {u"checksum"_s, endpoint.checksum},
            {u"timeoutMs"_s, qint64(endpoint.timeout.count())},
            {u"retries"_s, endpoint.retries},
            {u"gapMs"_s, qint64(endpoint.gap.count())},
            {u"echo"_s, echoKey(endpoint.echo)},
            {u"maxRegisters"_s, endpoint.maxRegisters ? *endpoint.maxRegisters : QJsonValue()},
            {u"intervalMs"_s, qint64(device.interval.count())},
            {u"passive"_s, device.passive},
            {u"options"_s, options},
            {u"addedPoints"_s, device.addedPoints},
            {u"points"_s, points}};
}

Endpoint endpointFromJson(const JsonFields &json, Protocol usual)
{
    const Endpoint defaults;
    return {.protocol = json.word(u"protocol", protocolFromKey, usual),
            .address = json.integer(u"address", 0, 255, defaults.address),
            .format = {json.integer(u"baud", Endpoint::minBaud, Endpoint::maxBaud,
                                    defaults.format.baud),
                       json.word(u"parity", parityFromKey, defaults.format.parity),
                       json.integer(u"stopBits", 1, 2, defaults.format.stopBits),
                       json.integer(u"dataBits", 7, 8, defaults.format.dataBits)},
            .checksum = json.flag(u"checksum", false),
            .timeout = Milliseconds(json.integer(u"timeoutMs", 1, Endpoint::maxTimeout.count(),
                                                 defaults.timeout.count())),
            .retries = json.integer(u"retries", 0, Endpoint::maxRetries, defaults.retries),
            .gap = Milliseconds(json.integer(u"gapMs", 0, Endpoint::maxGap.count(), 0)),
            .echo = json.word(u"echo", echoFromKey, defaults.echo),
            .maxRegisters =
                json.has(u"maxRegisters")
                    ? std::optional(json.integer(u"maxRegisters", 1, Endpoint::mostPerRequest, 1))
                    : std::nullopt};
}

DeviceConfig deviceFromJson(const JsonFields &json, const std::vector<LinkAddress> &lines)
{
    DeviceConfig device{
        .id = json.text(u"id"), .name = json.text(u"name"), .type = json.text(u"device")};
    const Result<DeviceType> type = findDeviceType(device.type);
    if (type)
        device.type = type->id;
    else
        json.reject(u"device");
    const int line = json.integer(u"line", 1, std::ssize(lines), 1);
    if (!lines.empty())
        device.link = lines.at(line - 1);
    device.endpoint = endpointFromJson(json, type ? type->protocols.front() : Protocol::ModbusRtu);
    device.interval = Milliseconds(
        json.integer(u"intervalMs", 0, DeviceConfig::maxInterval.count(), device.interval.count()));
    device.passive = json.flag(u"passive", false);

    const JsonFields options = json.object(u"options");
    for (const QString &key : options.keys())
        device.options[key] = options.text(key);
    device.addedPoints = json.text(u"addedPoints");
    const JsonFields points = json.object(u"points");
    for (const QString &id : points.keys())
        device.points[id] = pointFromJson(points.object(id));
    return device;
}

Error wrongSite(const QString &path, const QString &cause)
{
    return {ErrorKind::File,
            Tr::tr("%1 cannot be opened. %2").arg(QDir::toNativeSeparators(path), cause)};
}

} // namespace

Result<Site> loadSite(const QString &path)
{
    const Result<QJsonObject> content = readJsonFile(path, siteFormat());
    return content ? siteFromJson(*content, path) : content.error();
}

Result<Site> siteFromJson(const QJsonObject &content, const QString &path)
{
    const JsonFields json(content);
    if (json.number(u"version") > siteFormat().version)
        return wrongSite(path, Tr::tr("It is from a newer Loopcheck. Update Loopcheck to use it."));
    const std::vector<JsonFields> devices = json.objects(u"devices");
    if (devices.size() > maxSiteDevices)
        return wrongSite(path, Tr::tr("A site holds at most %1 devices.").arg(maxSiteDevices));

    Site site{.info = {json.text(u"name"), json.text(u"technician")}};
    std::vector<LinkAddress> lines;
    for (const JsonFields &line : json.objects(u"lines"))
        lines.push_back(lineFromJson(line));
    markTwins(lines);
    QSet<QString> ids;
    for (const JsonFields &device : devices) {
        const QString &id = site.devices.emplace_back(deviceFromJson(device, lines)).id;
        if (!id.isEmpty() && ids.contains(id))
            device.reject(u"id");
        ids << id;
    }
    if (const QString field = json.firstBadField(); !field.isEmpty())
        return wrongSite(path,
                         Tr::tr("Its field %1 is missing, or holds a wrong value.").arg(field));

    for (DeviceConfig &device : site.devices) {
        const Result<std::unique_ptr<Driver>> driver = makeDriver(device);
        if (!driver)
            return wrongSite(path, u"%1: %2"_s.arg(device.name, driver.error().message));
        // The others' units are certain only once the device has answered.
        std::vector<Point> points = (*driver)->points();
        std::erase_if(points, [](const Point &point) { return !point.hasNamedSignal(); });
        nameUnits(device, points);
    }
    return site;
}

Status saveSite(const QString &path, const Site &site)
{
    return writeJsonFile(path, siteFormat(), siteToJson(site));
}

QJsonObject siteToJson(const Site &site)
{
    const std::vector<LinkAddress> lines = linesOf(site);
    QJsonArray lineList;
    for (const LinkAddress &line : lines)
        lineList << lineToJson(line);
    QJsonArray devices;
    for (const DeviceConfig &device : site.devices)
        devices << deviceToJson(device, std::ranges::find(lines, device.link) - lines.begin() + 1);
    return {{u"version"_s, siteFormat().version},
            {u"name"_s, site.info.name},
            {u"technician"_s, site.info.technician},
            {u"lines"_s, lineList},
            {u"devices"_s, devices}};
}

std::vector<LinkAddress> linesOf(const Site &site)
{
    std::vector<LinkAddress> lines;
    for (const DeviceConfig &device : site.devices) {
        if (std::ranges::find(lines, device.link) == lines.end())
            lines.push_back(device.link);
    }
    return lines;
}

void moveLine(Site &site, const LinkAddress &from, const LinkAddress &to)
{
    for (DeviceConfig &device : site.devices) {
        if (device.link == from)
            device.link = to;
    }
}

} // namespace lc
