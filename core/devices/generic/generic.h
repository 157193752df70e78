#pragma once

#include "core/devices/device_type.h"

namespace lc::generic {

DeviceType deviceType();

} // namespace lc::generic
