#include "core/devices/dam_e3000/dam_e3000.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/devices/dam_e3000/parameters.h"
#include "core/devices/dam_e3000/rtd_driver.h"

namespace lc::dam_e3000 {
namespace {

Result<Identity> askModule(Bus &bus, const Endpoint &endpoint)
{
    // Other devices refuse these registers at once, where they might ignore a file record.
    ModbusClient client(bus, endpoint);
    const auto ranges = client.readRegisters(modbus::Table::Holding, rangeRegister, channelCount);
    if (!ranges)
        return ranges.error();
    const Result<FactoryData> factory = readFactoryData(client);
    // Other models of the series are left to be offered as plain Modbus devices.
    if (!factory || factory->model() != rtdModel)
        return Error{ErrorKind::Refused, {}};
    return Identity{.model = factory->version.simplified().section(u' ', 0, 1)};
}

Result<std::unique_ptr<Driver>> create(const Endpoint &endpoint, const DeviceOptions &options)
{
    return {std::make_unique<RtdDriver>(endpoint,
                                        parseNumber(options.value(upperLimitKey.toString())),
                                        isSet(options, u"any-model"_s))};
}

DeviceOption rangeOption(int channel)
{
    return {.key = rangeName(channel),
            .label = Tr::tr("Range of channel %1").arg(channel + 1),
            .help = Tr::tr("For a passive device: the range code of channel %1.").arg(channel + 1),
            .kind = DeviceOption::OneOf,
            .choices = rangeChoices(std::nullopt),
            .unsetLabel = Tr::tr("As overheard"),
            .passiveOnly = true};
}

} // namespace

DeviceType deviceType()
{
    DeviceType type{
        .id = typeId.toString(),
        .name = u"DAM-E3000"_s,
        .description = Tr::tr("6-channel RTD module on Ethernet"),
        .protocols = {Protocol::ModbusTcp, Protocol::ModbusRtu, Protocol::ModbusAscii},
        .bauds = {1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200},
        .hint = Tr::tr("Newer modules leave the factory at 192.168.2.80, port 502. This "
                       "computer must be in the same subnet."),
        .options = {{.key = upperLimitKey.toString(),
                     .label = Tr::tr("Upper limit"),
                     .help = Tr::tr("Where the ranges 0x20, 0x25 and 0x30 end, in °C. The "
                                    "sources disagree, so see the module's label."),
                     .kind = DeviceOption::OneOf,
                     .choices = {{600.0, u"600"_s, u"600 °C"_s}, {850.0, u"850"_s, u"850 °C"_s}},
                     .unsetLabel = Tr::tr("Not known: show raw counts")},
                    {.key = u"any-model"_s,
                     .label = Tr::tr("This is the six-channel RTD module, whatever its name"),
                     .help = Tr::tr("Read and write it as the six-channel RTD module, whatever "
                                    "model it says that it is. See its label first."),
                     .advanced = true}},
        .probes = {{.device = typeId.toString(),
                    .protocol = Protocol::ModbusRtu,
                    .ask = askModule,
                    .factoryHost = u"192.168.2.80"_s}},
        .create = create,
        .dump = readEeprom,
        .terminals = u"ch[0-9]+"_s};
    for (int channel = 0; channel < channelCount; ++channel)
        type.options.push_back(rangeOption(channel));
    return type;
}

} // namespace lc::dam_e3000
