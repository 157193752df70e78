#pragma once

#include "ui/devices/device_ui.h"

namespace lc::dam_e3000 {

DeviceUi deviceUi();

} // namespace lc::dam_e3000
