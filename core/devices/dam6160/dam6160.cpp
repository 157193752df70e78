#include "core/devices/dam6160/dam6160.h"

#include "core/base/text.h"
#include "core/devices/dam6160/config_driver.h"
#include "core/devices/dam6160/modbus_driver.h"
#include "core/devices/dam6160/probes.h"

namespace lc::dam6160 {
namespace {

Choice named(const QString &name, const QString &label = {})
{
    return {name, name, label};
}

std::vector<DeviceOption> options()
{
    std::vector<Choice> ranges;
    for (const InputRange &range : inputRanges())
        ranges.push_back(named(range.key, u"0-%1 %2"_s.arg(range.fullScale).arg(range.unit)));
    std::vector<Choice> channels;
    channels.reserve(channelCount);
    for (int channel = 0; channel < channelCount; ++channel)
        channels.push_back(named(QString::number(channel)));

    return {{.key = u"range"_s,
             .label = Tr::tr("Input range"),
             .help = Tr::tr(
                 "The input range on the module's label. It cannot be read from the module."),
             .kind = DeviceOption::OneOf,
             .choices = ranges,
             .unsetLabel = Tr::tr("Not known: show raw values")},
            {.key = u"channel-ranges"_s,
             .label = Tr::tr("Other ranges"),
             .help = Tr::tr("Channels that have another input range, as in 8-11=0-5V,12-15=0-10V."),
             .kind = DeviceOption::Text,
             .unsetLabel = Tr::tr("None, or such as 8-11=0-5V, 12-15=0-10V")},
            {.key = u"listen"_s,
             .label = Tr::tr("The module is in active mode"),
             .help = Tr::tr("Listen to a module that sends without being asked.")},
            {.key = u"active-interval"_s,
             .label = Tr::tr("Active interval (ms)"),
             .help = Tr::tr("How often a module in active mode sends, in ms. Needed only if it "
                            "answers no questions."),
             .kind = DeviceOption::Text,
             .unsetLabel = Tr::tr("Ask the module"),
             .advanced = true},
            {.key = u"config-mode"_s,
             .help = Tr::tr("The CONFIG link is in place."),
             .commandLineOnly = true},
            {.key = u"channel"_s,
             .label = Tr::tr("Channels"),
             .help = Tr::tr("Read one channel only, which is quicker."),
             .kind = DeviceOption::OneOf,
             .choices = channels,
             .unsetLabel = Tr::tr("All 16"),
             .advanced = true},
            {.key = u"hex-scale"_s,
             .label = Tr::tr("Hex scale"),
             .help = Tr::tr("The scale of ASCII readings in the hex format."),
             .kind = DeviceOption::OneOf,
             .choices = {named(u"modbus"_s, Tr::tr("Modbus: 0FFF is 120 %")),
                         named(u"adam"_s, Tr::tr("ADAM: 7FFF is 100 %"))},
             .unsetLabel = Tr::tr("Default (Modbus)"),
             .advanced = true},
            {.key = u"wide-registers"_s,
             .label = Tr::tr("Use the 32-bit registers"),
             .help = Tr::tr("Read the 32-bit Modbus registers from 0x2002."),
             .advanced = true},
            {.key = u"channel-mask"_s,
             .label = Tr::tr("Channels that are on"),
             .help = Tr::tr("For a passive device: the channels that are on, as in 0-7,12."),
             .kind = DeviceOption::Text,
             .unsetLabel = Tr::tr("As overheard, or such as 0-15"),
             .passiveOnly = true}};
}

Result<std::unique_ptr<Driver>> create(const Endpoint &endpoint, const DeviceOptions &chosen)
{
    const Result<ChannelRanges> ranges = rangesIn(chosen);
    if (!ranges)
        return ranges.error();
    const Result<std::optional<Milliseconds>> interval = intervalIn(chosen);
    if (!interval)
        return interval.error();
    if (chosen.contains(u"channel-mask"_s)) {
        if (const Result<std::uint16_t> mask = parseChannels(chosen[u"channel-mask"_s]); !mask)
            return mask.error();
    }
    Setup setup{.listen = isSet(chosen, u"listen"_s),
                .interval = *interval,
                .configMode = isSet(chosen, u"config-mode"_s),
                .wideRegisters = isSet(chosen, u"wide-registers"_s)};
    const HexScale hexScale =
        chosen.value(u"hex-scale"_s) == u"adam" ? HexScale::Adam : HexScale::Modbus;
    for (int channel = 0; channel < channelCount; ++channel)
        setup.scalings.at(channel) = {ranges->at(channel), hexScale};
    if (chosen.contains(u"channel"_s))
        setup.onlyChannel = chosen[u"channel"_s].toInt();

    if (setup.listen && (setup.configMode || endpoint.protocol != Protocol::DamAscii)) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("Active mode needs the ASCII protocol, and the CONFIG link removed.")};
    }
    if (setup.configMode)
        return {std::make_unique<ConfigModeDriver>(endpoint, setup)};
    if (endpoint.protocol == Protocol::DamAscii)
        return {std::make_unique<AsciiDriver>(endpoint, setup)};
    return {std::make_unique<ModbusDriver>(endpoint, setup)};
}

} // namespace

Result<ChannelRanges> rangesIn(const DeviceOptions &options)
{
    return parseChannelRanges(options.value(u"channel-ranges"_s),
                              findRange(options.value(u"range"_s)));
}

Result<std::optional<Milliseconds>> intervalIn(const DeviceOptions &options)
{
    const Parameter interval{.name = u"active-interval"_s, .range = intervalRange};
    if (!options.contains(interval.name))
        return std::optional<Milliseconds>();
    const Result<ParameterValue> value = interval.parse(options[interval.name]);
    if (!value)
        return value.error();
    return std::optional(Milliseconds(qRound(std::get<double>(*value))));
}

DeviceType deviceType()
{
    return {.id = typeId.toString(),
            .name = u"DAM-6160"_s,
            .description = Tr::tr("16-channel analog input module"),
            .protocols = {Protocol::DamAscii, Protocol::ModbusRtu, Protocol::ModbusTcp},
            .bauds = {bauds.begin(), bauds.end()},
            .maxAddress = maxAddress,
            .hint = Tr::tr("A new module is at address 1, and probably at 9600 baud in ASCII."),
            .options = options(),
            .probes = probes(typeId.toString()),
            .create = create,
            .terminals = u"ch[0-9]+"_s};
}

} // namespace lc::dam6160
