#pragma once

#include "core/devices/device_type.h"

namespace lc::nhr1340 {

DeviceType deviceType();

} // namespace lc::nhr1340
