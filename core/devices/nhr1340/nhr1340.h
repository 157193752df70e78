#pragma once

#include "core/devices/device_type.h"

namespace lc::nhr1340 {

constexpr QStringView typeId = u"nhr1340";

DeviceType deviceType();

} // namespace lc::nhr1340
