#include "core/base/series.h"

#include <tuple>

namespace lc {

bool SeriesKey::operator<(const SeriesKey &other) const
{
    return std::tie(device, point, unit) < std::tie(other.device, other.point, other.unit);
}

QString Series::name() const
{
    if (!style.name.isEmpty())
        return style.name;
    return point.label.isEmpty() ? point.id : point.label;
}

} // namespace lc
