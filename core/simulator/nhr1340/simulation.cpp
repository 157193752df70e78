#include "core/simulator/nhr1340/simulation.h"

#include "core/base/text.h"
#include "core/devices/nhr1340/nhr1340.h"
#include "core/simulator/nhr1340/simulated_controller.h"

#include <algorithm>

namespace lc::nhr1340 {
namespace {

Result<std::unique_ptr<SimDevice>> createController(const Endpoint &endpoint,
                                                    const DeviceOptions & /*options*/)
{
    if (std::ranges::find(bauds, endpoint.format.baud) == bauds.end()) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("The NHR-1340 has no baud rate of %1.").arg(endpoint.format.baud)};
    }
    return {std::make_unique<SimulatedController>(endpoint)};
}

} // namespace

SimType simType()
{
    const DeviceConfig oven{.name = Tr::tr("Oven controller"),
                            .type = typeId.toString(),
                            .link = demoLine(DemoLine::Cabinet),
                            .endpoint = {.protocol = Protocol::ModbusRtu, .address = 1},
                            .interval = 500ms};
    return {typeId.toString(), createController, {oven}};
}

} // namespace lc::nhr1340
