#pragma once

#include "core/devices/device_type.h"

namespace lc::dam6160 {

constexpr QStringView typeId = u"dam6160";

DeviceType deviceType();

} // namespace lc::dam6160
