#pragma once

#include "core/devices/device_type.h"

namespace lc::dam_e3000 {

DeviceType deviceType();

} // namespace lc::dam_e3000
