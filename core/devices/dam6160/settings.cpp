#include "core/devices/dam6160/settings.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/protocol/hex_digits.h"

#include <QRegularExpression>

#include <algorithm>

namespace lc::dam6160 {
namespace {

QStringList formatKeys()
{
    return {u"engineering"_s, u"percent"_s, u"hex"_s};
}

QRegularExpressionMatch matchPayload(const QRegularExpression &layout, QByteArrayView payload)
{
    return layout.match(QString::fromLatin1(payload));
}

} // namespace

ParameterValues Settings::toValues() const
{
    return {{u"address"_s, static_cast<double>(address)},
            {u"baud"_s, static_cast<double>(baud)},
            {u"protocol"_s, protocolKey(protocol)},
            {u"checksum"_s, checksum ? u"on"_s : u"off"_s},
            {u"channels"_s, channelsText(channels)},
            {u"format"_s, formatKeys().at(static_cast<int>(format))},
            {u"mode"_s, active ? u"active"_s : u"polled"_s},
            {u"interval"_s, static_cast<double>(interval.count())}};
}

Settings Settings::fromValues(const ParameterValues &values)
{
    ParameterValues all = Settings().toValues();
    all.insert(values);
    const auto text = [&](const QString &name) { return valueText(all[name]); };
    const Result<std::uint16_t> mask = parseChannels(text(u"channels"_s));
    return {.address = text(u"address"_s).toInt(),
            .baud = text(u"baud"_s).toInt(),
            .protocol = protocolFromKey(text(u"protocol"_s)).value_or(Protocol::DamAscii),
            .checksum = text(u"checksum"_s) == u"on",
            .channels = mask ? *mask : allChannels,
            .format = static_cast<DataFormat>(
                std::max<qsizetype>(0, formatKeys().indexOf(text(u"format"_s)))),
            .active = text(u"mode"_s) == u"active",
            .interval = std::chrono::milliseconds(text(u"interval"_s).toInt())};
}

QString channelsText(std::uint16_t mask)
{
    QStringList parts;
    for (int first = 0; first < channelCount; ++first) {
        if (!isOn(mask, first))
            continue;
        int last = first;
        while (isOn(mask, last + 1))
            ++last;
        if (last - first < 2) {
            parts << QString::number(first);
        } else {
            parts << u"%1-%2"_s.arg(first).arg(last);
            first = last;
        }
    }
    return parts.isEmpty() ? u"none"_s : parts.join(u',');
}

Result<std::uint16_t> parseChannels(const QString &text)
{
    const QString list = text.trimmed().toLower();
    if (list == u"none")
        return std::uint16_t(0);
    if (list == u"all")
        return allChannels;

    const std::optional<std::vector<int>> channels = parseIntegerList(list, 0, channelCount - 1);
    if (!channels) {
        return Error{
            ErrorKind::Invalid,
            Tr::tr("\"%1\" is not a list of channels. Write numbers from 0 to 15, such as 0,1,4-7.")
                .arg(text)};
    }
    unsigned mask = 0;
    for (const int channel : *channels)
        mask |= 1U << channel;
    return static_cast<std::uint16_t>(mask);
}

bool readConfiguration(QByteArrayView payload, Settings &settings)
{
    static const QRegularExpression layout(u"^[0-9A-F]{2}([AM])([0-9])([04])([012])$"_s);
    const QRegularExpressionMatch match = matchPayload(layout, payload);
    if (!match.hasMatch())
        return false;
    settings.protocol = match.captured(1) == u"M" ? Protocol::ModbusRtu : Protocol::DamAscii;
    settings.baud = bauds.at(match.captured(2).toUInt());
    settings.checksum = match.captured(3) == u"4";
    settings.format = static_cast<DataFormat>(match.captured(4).toInt());
    return true;
}

bool readChannels(QByteArrayView payload, Settings &settings)
{
    const std::optional<int> mask = payload.size() == 4 ? fromHexDigits(payload) : std::nullopt;
    if (mask)
        settings.channels = static_cast<std::uint16_t>(*mask);
    return mask.has_value();
}

bool readTiming(QByteArrayView payload, Settings &settings)
{
    static const QRegularExpression layout(u"^([SH])([0-9]{6})$"_s);
    const QRegularExpressionMatch match = matchPayload(layout, payload);
    if (!match.hasMatch())
        return false;
    settings.active = match.captured(1) == u"H";
    settings.interval = std::chrono::milliseconds(match.captured(2).toInt());
    return true;
}

QByteArray configCommand(const QString &parameter, const Settings &settings)
{
    const QMap<QString, QByteArray> commands = {
        {u"address"_s, 'A' + toHexDigits(settings.address, 2)},
        {u"baud"_s,
         'B' + QByteArray::number(std::ranges::find(bauds, settings.baud) - bauds.begin())},
        {u"protocol"_s, settings.protocol == Protocol::ModbusRtu ? "PM" : "PA"},
        {u"checksum"_s, settings.checksum ? "C4" : "C0"},
        {u"channels"_s, '5' + toHexDigits(settings.channels, 4)},
        {u"format"_s, 'F' + QByteArray::number(static_cast<int>(settings.format))},
        {u"mode"_s, settings.active ? "HH" : "HS"},
        {u"interval"_s,
         'T' + QByteArray::number(settings.interval.count()).rightJustified(6, '0')}};
    return commands.value(parameter);
}

} // namespace lc::dam6160
