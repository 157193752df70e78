#pragma once

#include "core/simulator/sim_type.h"

namespace lc::dam6160 {

SimType simType();

} // namespace lc::dam6160
