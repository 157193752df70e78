#include "app/cli/device_arguments.h"

#include "app/cli/arguments.h"
#include "app/cli/map_arguments.h"
#include "core/base/text.h"
#include "core/devices/generic/map_csv.h"
#include "core/devices/registry.h"

namespace lc::cli {
namespace {

QString protocolKeys()
{
    QStringList keys;
    for (const Protocol protocol : allProtocols)
        keys << protocolKey(protocol);
    return keys.join(u", ");
}

QCommandLineOption optionOf(const DeviceType &type, const DeviceOption &option)
{
    QStringList choices;
    for (const Choice &choice : option.choices)
        choices << choice.name;
    QString help = u"%1: %2"_s.arg(type.name, option.help);
    if (option.kind == DeviceOption::Flag)
        return {option.key, help};
    if (option.kind == DeviceOption::Text)
        return {option.key, help, u"VALUE"_s};
    if (option.kind == DeviceOption::Table)
        return {option.key, help, u"F.csv"_s};
    return {option.key, u"%1 (%2)"_s.arg(help, choices.join(u", ")), u"VALUE"_s};
}

/// Other types' options are taken too, so that the driver can refuse them by name.
Result<DeviceOptions> parseTypeOptions(Arguments &arguments, const QString &typeId)
{
    DeviceOptions options;
    for (const DeviceType &type : deviceTypes()) {
        for (const DeviceOption &option : type.options) {
            const bool ownMap = option.kind == DeviceOption::Table && type.id == typeId;
            // Only the window can do anything with a device that has no points.
            if (ownMap && !arguments.has(option.key))
                return Error{
                    ErrorKind::Invalid,
                    Tr::tr("This device needs a register map: describe its registers, or import "
                           "them from a CSV file. On the command line, use --map.")};
            if (!arguments.has(option.key))
                continue;
            Result<QString> value =
                option.kind == DeviceOption::Flag ? u"on"_s : arguments.text(option.key);
            if (ownMap)
                value = parseMapOption(arguments);
            if (!value)
                return value.error();
            options[option.key] = *value;
        }
    }
    return options;
}

std::optional<bool> switchFromKey(QStringView key)
{
    if (key == u"on" || key == u"off")
        return key == u"on";
    return std::nullopt;
}

} // namespace

Options serialPortOptions()
{
    return {{u"port"_s, Tr::tr("The serial port, such as /dev/ttyUSB0 or COM3."), u"PATH"_s},
            {u"rts"_s, Tr::tr("The port's RTS line. The default is on."), u"on|off"_s},
            {u"dtr"_s, Tr::tr("The port's DTR line. The default is on."), u"on|off"_s}};
}

LinkAddress parseSerialPort(Arguments &arguments, const QString &option)
{
    return {.name = arguments.required(option),
            .rts = arguments.word(u"rts"_s, switchFromKey, u"on, off"_s, true),
            .dtr = arguments.word(u"dtr"_s, switchFromKey, u"on, off"_s, true)};
}

Options linkOptions()
{
    return serialPortOptions() +
           Options{{u"tcp"_s, Tr::tr("An Ethernet device or a serial server."), u"HOST[:PORT]"_s}};
}

LinkAddress parseLink(Arguments &arguments)
{
    if (arguments.has(u"port"_s) == arguments.has(u"tcp"_s))
        arguments.fail(Tr::tr("Give either --port PATH or --tcp HOST[:PORT]."));
    if (!arguments.has(u"tcp"_s))
        return parseSerialPort(arguments, u"port"_s);
    if (arguments.has(u"rts"_s) || arguments.has(u"dtr"_s))
        arguments.fail(Tr::tr("--rts and --dtr go with --port."));
    const Result<LinkAddress> address = LinkAddress::fromHostAndPort(arguments.text(u"tcp"_s));
    if (!address)
        arguments.fail(address.error().message);
    return address ? *address : LinkAddress();
}

Options endpointOptions()
{
    const Endpoint defaults;
    return {
        {u"protocol"_s, Tr::tr("%1. Each device has a default.").arg(protocolKeys()), u"NAME"_s},
        {u"address"_s, Tr::tr("Decimal, or hex with 0x. The default is 1."), u"N"_s},
        {u"baud"_s, Tr::tr("The default is %1.").arg(defaults.format.baud), u"N"_s},
        {u"data-bits"_s, Tr::tr("8, or 7 for an ASCII protocol."), u"N"_s},
        {u"parity"_s, u"none, even, odd"_s, u"NAME"_s},
        {u"stop-bits"_s, u"1, 2"_s, u"N"_s},
        {u"checksum"_s, Tr::tr("DAM ASCII frames carry a checksum.")},
        {u"timeout"_s,
         Tr::tr("On top of the frames' time on the wire. The default is %1.")
             .arg(defaults.timeout.count()),
         u"MS"_s},
        {u"retries"_s, Tr::tr("For reads only. The default is %1.").arg(defaults.retries), u"N"_s},
        {u"gap"_s, Tr::tr("Extra silence before each request."), u"MS"_s},
        {u"max-registers"_s, Tr::tr("The most that one Modbus request asks for, down to one row."),
         u"N"_s},
        {u"echo"_s, Tr::tr("Whether the adapter repeats what is sent: auto, on or off."),
         u"MODE"_s}};
}

Endpoint parseEndpoint(Arguments &arguments, Protocol usual)
{
    const Endpoint defaults;
    return {
        .protocol = arguments.word(u"protocol"_s, protocolFromKey, protocolKeys(), usual),
        .address = arguments.integer(u"address"_s, 0, 255, defaults.address),
        .format = {arguments.integer(u"baud"_s, Endpoint::minBaud, Endpoint::maxBaud,
                                     defaults.format.baud),
                   arguments.word(u"parity"_s, parityFromKey, u"none, even, odd"_s, Parity::None),
                   arguments.integer(u"stop-bits"_s, 1, 2, 1),
                   arguments.integer(u"data-bits"_s, 7, 8, 8)},
        .checksum = arguments.has(u"checksum"_s),
        .timeout =
            arguments.milliseconds(u"timeout"_s, 1ms, Endpoint::maxTimeout, defaults.timeout),
        .retries = arguments.integer(u"retries"_s, 0, Endpoint::maxRetries, defaults.retries),
        .gap = arguments.milliseconds(u"gap"_s, 0ms, Endpoint::maxGap, defaults.gap),
        .echo = arguments.word(u"echo"_s, echoFromKey, u"auto, on, off"_s, defaults.echo),
        .maxRegisters = arguments.has(u"max-registers"_s)
                            ? std::optional(arguments.integer(u"max-registers"_s, 1,
                                                              Endpoint::mostPerRequest, 1))
                            : std::nullopt};
}

Options deviceOptions()
{
    QStringList ids;
    Options ofTypes;
    for (const DeviceType &type : deviceTypes()) {
        ids << type.id;
        for (const DeviceOption &option : type.options)
            ofTypes << optionOf(type, option);
    }
    return Options{{u"device"_s, ids.join(u", "), u"TYPE"_s}} + endpointOptions() + ofTypes +
           mapAnswerOptions();
}

Result<DeviceConfig> parseDevice(Arguments &arguments, const QString &typeId)
{
    const Result<DeviceType> type = findDeviceType(typeId);
    if (!type) {
        arguments.fail(type.error().message);
        return arguments.status().error();
    }
    DeviceConfig config{.name = type->name,
                        .type = type->id,
                        .endpoint = parseEndpoint(arguments, type->protocols.front())};
    if (const Status parsed = arguments.status(); !parsed)
        return parsed.error();
    const Result<DeviceOptions> options = parseTypeOptions(arguments, type->id);
    if (!options)
        return options.error();
    config.options = *options;
    return config;
}

Options connectionOptions()
{
    return linkOptions() + deviceOptions();
}

Result<DeviceConfig> parseConnection(Arguments &arguments)
{
    const QString typeId = arguments.required(u"device"_s);
    const LinkAddress link = parseLink(arguments);
    Result<DeviceConfig> config = parseDevice(arguments, typeId);
    if (!config)
        return config;
    config->link = link;
    if (!arguments.has(u"protocol"_s))
        config->endpoint.protocol = defaultProtocol(*findDeviceType(typeId), link.kind);
    return config;
}

QCommandLineOption jsonOption()
{
    return {u"json"_s, Tr::tr("Print JSON.")};
}

Result<Connection> Connection::from(Arguments &arguments)
{
    const Result<DeviceConfig> config = parseConnection(arguments);
    if (!config)
        return config.error();
    Result<std::unique_ptr<Driver>> driver = makeDriver(*config);
    if (!driver)
        return driver.error();
    return Connection{*config, std::move(*driver),
                      std::make_unique<Bus>(makeRealLink(config->link), config->link.text())};
}

} // namespace lc::cli
