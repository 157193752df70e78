#include "core/simulator/generic/simulation.h"

#include "core/base/text.h"
#include "core/devices/generic/generic.h"
#include "core/devices/generic/map_csv.h"
#include "core/simulator/generic/map_slave.h"

namespace lc::generic {
namespace {

Result<std::unique_ptr<SimDevice>> createSlave(const Endpoint &endpoint,
                                               const DeviceOptions &options)
{
    const Result<RegisterMap> map = parseMap(options.value(mapKey.toString()));
    if (!map)
        return map.error();
    return {std::make_unique<MapSlave>(endpoint, map->entries())};
}

DeviceConfig demoMeter()
{
    const QString map = u"name,address,type,scale,offset,unit,order,table,access\n"
                        "voltage,30001,uint16,0.1,,V,,,r\n"
                        "current,30002,uint16,0.01,,A,,,r\n"
                        "power,30003,float32,,,kW,CDAB,,r\n"
                        "frequency,30005,uint16,0.01,,Hz,,,r\n"
                        "energy,30006,uint32,0.01,,kWh,,,r\n"
                        "ct-ratio,40001,uint16,,,,,,rw\n"
                        "current-limit,40002,uint16,0.1,,A,,,rw\n"_s;
    DeviceConfig config{.name = Tr::tr("Energy meter"),
                        .type = typeId.toString(),
                        .link = demoLine(DemoLine::Cabinet),
                        .endpoint = {.protocol = Protocol::ModbusRtu, .address = 3},
                        .options = {{mapKey.toString(), map}}};
    for (const QString &id : {u"frequency"_s, u"energy"_s, u"ct-ratio"_s, u"current-limit"_s})
        config.points[id].style.visible = false;
    return config;
}

} // namespace

SimType simType()
{
    return {typeId.toString(), createSlave, {demoMeter()}};
}

} // namespace lc::generic
