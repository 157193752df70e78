#pragma once

#include "ui/devices/device_ui.h"

namespace lc::nhr1340 {

DeviceUi deviceUi();

} // namespace lc::nhr1340
