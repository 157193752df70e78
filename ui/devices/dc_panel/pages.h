#pragma once

#include "ui/devices/device_ui.h"

namespace lc::dc_panel {

DeviceUi deviceUi();

} // namespace lc::dc_panel
