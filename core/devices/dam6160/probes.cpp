#include "core/devices/dam6160/probes.h"

#include "core/base/text.h"
#include "core/bus/modbus_client.h"
#include "core/devices/dam6160/ascii_commands.h"
#include "core/devices/dam6160/modbus_driver.h"

namespace lc::dam6160 {
namespace {

Error somethingElse()
{
    return {ErrorKind::Refused, {}};
}

Result<Identity> askAscii(Bus &bus, const Endpoint &endpoint)
{
    DamClient client(bus, endpoint);
    const Result<QString> model = askText(client, "M");
    if (!model)
        return model.error();
    if (!isModelName(*model))
        return somethingElse();
    Identity identity{.model = *model, .checksum = endpoint.checksum};
    Settings settings;
    if (askSetting(client, "RT", readTiming, settings) && settings.active)
        identity.options[u"listen"_s] = u"on"_s;
    return identity;
}

/// The model register's value is unknown, but no other device has this layout twice over.
Result<Identity> askModbus(Bus &bus, const Endpoint &endpoint)
{
    constexpr int wideCount = firstChannelRegister + 2 * channelCount;
    ModbusClient client(bus, endpoint);
    const auto wide = client.readRegisters(modbus::Table::Holding, wideBlock, wideCount);
    if (!wide)
        return wide.error();
    const auto narrow = client.readRegisters(modbus::Table::Holding, 0, firstChannelRegister);
    if (!narrow)
        return narrow.error();
    // A device that answers every address with one value has no layout at all.
    const bool uniform = std::ranges::count(*wide, wide->front()) == wideCount;
    if (uniform || !std::equal(narrow->begin(), narrow->end(), wide->begin()))
        return somethingElse();
    for (int i = firstChannelRegister; i < wideCount; i += 2) {
        if (wide->at(i) != 0 && wide->at(i) != 0xFFFF)
            return somethingElse();
    }
    return Identity{.model = u"DAM-6160"_s};
}

std::optional<Identity> hearActiveMode(QByteArrayView bytes)
{
    const auto hasFields = [](QByteArrayView payload) {
        const std::optional<dam::DataFields> data = dam::parseData(payload, 1);
        return data && !data->fields.empty() && data->fields.size() <= channelCount;
    };
    for (const bool checksum : {true, false}) {
        const dam::Expectation expected{.lead = '>', .checksum = checksum, .fits = hasFields};
        const Found found = dam::findReply(expected, bytes);
        if (found.kind == Found::Wanted && bytes[found.offset] == '>') {
            return Identity{
                .model = u"DAM-6160"_s, .options = {{u"listen"_s, u"on"_s}}, .checksum = checksum};
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<Probe> probes(const QString &device)
{
    return {
        {.device = device, .protocol = Protocol::DamAscii, .ask = askAscii, .hear = hearActiveMode},
        {.device = device, .protocol = Protocol::ModbusRtu, .ask = askModbus},
        {.device = device, .protocol = Protocol::DamAscii, .checksum = true, .ask = askAscii}};
}

} // namespace lc::dam6160
