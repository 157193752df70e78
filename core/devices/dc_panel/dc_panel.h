#pragma once

#include "core/devices/device_type.h"

namespace lc::dc_panel {

DeviceType deviceType();

} // namespace lc::dc_panel
