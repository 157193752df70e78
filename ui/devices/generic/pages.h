#pragma once

#include "ui/devices/device_ui.h"

namespace lc::generic {

DeviceUi deviceUi();

} // namespace lc::generic
