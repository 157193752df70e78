#pragma once

#include "core/devices/device_type.h"

namespace lc::generic {

constexpr QStringView typeId = u"generic";
/// The option that holds the register map, as CSV text.
constexpr QStringView mapKey = u"map";

DeviceType deviceType();

} // namespace lc::generic
