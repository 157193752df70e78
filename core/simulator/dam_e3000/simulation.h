#pragma once

#include "core/simulator/sim_type.h"

namespace lc::dam_e3000 {

SimType simType();

} // namespace lc::dam_e3000
