#pragma once

#include "core/simulator/sim_type.h"

namespace lc::generic {

SimType simType();

} // namespace lc::generic
