#pragma once

#include "ui/devices/device_ui.h"

namespace lc::dam6160 {

DeviceUi deviceUi();

} // namespace lc::dam6160
