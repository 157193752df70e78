#include "core/site/site.h"

#include "core/devices/registry.h"

namespace lc {

Result<std::unique_ptr<Driver>> makeDriver(const DeviceConfig &config)
{
    const Result<DeviceType> type = findDeviceType(config.type);
    if (!type)
        return type.error();
    return makeDriver(*type, config.endpoint, config.options);
}

Source describeSource(const DeviceConfig &config, const std::vector<Point> &points)
{
    const Result<DeviceType> type = findDeviceType(config.type);
    Source source{.id = config.id,
                  .name = config.name,
                  .model = type ? type->name : config.type,
                  .simulated = config.simulated()};
    for (const Point &point : points)
        source.series.push_back({config.id, config.name, point, config.points[point.id].style});
    return source;
}

} // namespace lc
