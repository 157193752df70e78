#pragma once

#include "core/simulator/sim_type.h"

namespace lc::dc_panel {

SimType simType();

} // namespace lc::dc_panel
