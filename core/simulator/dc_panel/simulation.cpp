#include "core/simulator/dc_panel/simulation.h"

#include "core/base/text.h"
#include "core/devices/dc_panel/dc_panel.h"
#include "core/simulator/dc_panel/simulated_panels.h"

namespace lc::dc_panel {
namespace {

Result<std::unique_ptr<SimDevice>> createPanel(const Endpoint &endpoint,
                                               const DeviceOptions &options)
{
    if (endpoint.protocol == Protocol::Eb90)
        return {std::make_unique<Eb90Panel>(endpoint)};
    if (endpoint.protocol != Protocol::Cdt)
        return {std::make_unique<ModbusPanel>(endpoint)};
    auto panel = std::make_unique<CdtPanel>(endpoint);
    panel->setFirstWord(options.value(firstWordKey.toString(), u"01"_s).toInt());
    return {std::move(panel)};
}

DeviceConfig demoPanel()
{
    DeviceConfig config{.name = Tr::tr("Battery charger"),
                        .type = typeId.toString(),
                        .link = demoLine(DemoLine::Charger),
                        .endpoint = {.protocol = Protocol::Eb90},
                        .interval = 500ms};
    for (const Point &point : panelPoints()) {
        if (point.kind != PointKind::Analog)
            config.points[point.id].style.visible = false;
    }
    return config;
}

} // namespace

SimType simType()
{
    return {typeId.toString(), createPanel, {demoPanel()}};
}

} // namespace lc::dc_panel
