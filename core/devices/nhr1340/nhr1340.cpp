#include "core/devices/nhr1340/nhr1340.h"

#include "core/base/text.h"
#include "core/devices/nhr1340/controller_driver.h"
#include "core/devices/nhr1340/input_types.h"
#include "core/devices/nhr1340/register_client.h"

namespace lc::nhr1340 {
namespace {

Result<Identity> askType(Bus &bus, const Endpoint &endpoint)
{
    RegisterClient client(bus, endpoint);
    RegisterImage image{};
    if (const Status read = client.read({reg::type, 1}, image); !read)
        return read.error();
    if (image[reg::type] != instrumentType)
        return Error{ErrorKind::Refused, {}};
    // Any device may happen to measure 1300, but few also keep a mode and an output just here.
    if (const Status read = client.read({reg::manual, 2}, image); !read)
        return read.error();
    if (image[reg::manual] != 0 && image[reg::manual] != 1)
        return Error{ErrorKind::Refused, {}};
    return Identity{.model = u"NHR-1340"_s};
}

std::vector<DeviceOption> passiveOptions()
{
    DeviceOption decimals{.key = u"dp"_s,
                          .label = Tr::tr("Decimal places (dp)"),
                          .help = Tr::tr("For a passive device: dp, as the keypad shows it."),
                          .kind = DeviceOption::OneOf,
                          .unsetLabel = Tr::tr("As overheard"),
                          .passiveOnly = true};
    DeviceOption input = decimals;
    input.key = u"input-type"_s;
    input.label = Tr::tr("Input type (Pn)");
    input.help = Tr::tr("For a passive device: the input type, which gives PV its unit.");
    for (int dp = 0; dp <= maxDecimals; ++dp)
        decimals.choices.push_back({static_cast<double>(dp), QString::number(dp)});
    for (const InputType &type : inputTypes())
        input.choices.push_back({static_cast<double>(type.code), type.name, type.label()});
    return {decimals, input};
}

Result<std::unique_ptr<Driver>> createDriver(const Endpoint &endpoint,
                                             const DeviceOptions & /*options*/)
{
    return {std::make_unique<ControllerDriver>(endpoint)};
}

} // namespace

DeviceType deviceType()
{
    return {.id = typeId.toString(),
            .name = u"NHR-1340"_s,
            .description = Tr::tr("PID controller with a 60-segment program"),
            .protocols = {Protocol::ModbusRtu, Protocol::ModbusTcp},
            .bauds = {bauds.begin(), bauds.end()},
            .maxAddress = maxAddress,
            .hint =
                Tr::tr("A new controller is at 9600 baud. Its keypad shows the address as Addr."),
            .options = passiveOptions(),
            .probes = {{.device = typeId.toString(), .ask = askType}},
            .create = createDriver,
            .terminals = u"pv"_s};
}

} // namespace lc::nhr1340
