#pragma once

#include "core/devices/device_type.h"

namespace lc {

/// Made anew on each call, so that the texts are in the current language.
std::vector<DeviceType> deviceTypes();

Result<DeviceType> findDeviceType(const QString &id);

std::vector<Probe> allProbes();

} // namespace lc
