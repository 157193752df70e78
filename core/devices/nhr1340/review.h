#pragma once

#include "core/devices/nhr1340/parameters.h"

namespace lc::nhr1340 {

/// Refuses changes that do not go together, and says what the others will do.
Status reviewChanges(const ParameterMap &map, ChangePlan &plan);

/// The rules between values, for the values that the controller would hold after the plan.
Status checkTogether(const ChangePlan &plan, const ParameterValues &target);

} // namespace lc::nhr1340
