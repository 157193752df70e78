#pragma once

#include "core/devices/device_type.h"

namespace lc {

struct Finding;

/// Made anew on each call, so that the texts are in the current language.
std::vector<DeviceType> deviceTypes();

Result<DeviceType> findDeviceType(const QString &id);

std::vector<Probe> allProbes();

/// The id of the type that can read what a scan found; empty if there is none.
QString typeFor(const Finding &finding);

} // namespace lc
