#include "core/devices/nhr1340/nhr1340.h"

#include "core/base/text.h"
#include "core/devices/nhr1340/controller_driver.h"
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
            .probes = {{.device = typeId.toString(), .ask = askType}},
            .create = createDriver};
}

} // namespace lc::nhr1340
