#include "core/simulator/dam_e3000/simulation.h"

#include "core/base/text.h"
#include "core/devices/dam_e3000/dam_e3000.h"
#include "core/simulator/dam_e3000/rtd_module.h"

namespace lc::dam_e3000 {
namespace {

Result<std::unique_ptr<SimDevice>> createModule(const Endpoint &endpoint,
                                                const DeviceOptions &options)
{
    const double upperLimit = options.value(upperLimitKey.toString(), u"850"_s).toDouble();
    return {std::make_unique<RtdModule>(endpoint, upperLimit)};
}

DeviceConfig demoModule()
{
    DeviceConfig config{.name = Tr::tr("Temperatures"),
                        .type = typeId.toString(),
                        .link = demoLine(DemoLine::Ethernet),
                        .endpoint = {.protocol = Protocol::ModbusTcp},
                        .interval = 500ms};
    const QStringList names = {Tr::tr("Supply water"),  Tr::tr("Return water"),
                               Tr::tr("Motor winding"), Tr::tr("Steam"),
                               Tr::tr("Flue gas"),      Tr::tr("Room")};
    for (int channel = 0; channel < names.size(); ++channel)
        config.points[u"ch%1"_s.arg(channel + 1)].style.name = names[channel];
    return config;
}

} // namespace

SimType simType()
{
    return {typeId.toString(), createModule, {demoModule()}};
}

} // namespace lc::dam_e3000
