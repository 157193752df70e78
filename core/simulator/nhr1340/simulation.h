#pragma once

#include "core/simulator/sim_type.h"

namespace lc::nhr1340 {

SimType simType();

} // namespace lc::nhr1340
