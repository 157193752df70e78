#pragma once

#include "core/devices/device_type.h"

namespace lc::dam_e3000 {

constexpr QStringView typeId = u"dam-e3000";
/// The option that says where the ranges end on which the sources disagree.
constexpr QStringView upperLimitKey = u"upper-limit";

DeviceType deviceType();

} // namespace lc::dam_e3000
