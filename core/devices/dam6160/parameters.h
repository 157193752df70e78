#pragma once

#include "core/base/time.h"
#include "core/bus/endpoint.h"
#include "core/devices/dam6160/settings.h"
#include "core/parameters/change_plan.h"

namespace lc::dam6160 {

/// Which parameters can be written depends on how the module is reached.
enum class Reach { Ascii, Modbus, ConfigMode };

std::vector<Parameter> describeParameters(Reach reach);

/// Refuses settings that cannot work together, and warns of doubtful ones.
Status reviewSettings(ChangePlan &plan);

/// How a module with these settings is reached, with the timing of another endpoint.
Endpoint endpointFor(const Settings &settings, Endpoint timing = {});

/// Where a module listens while its CONFIG link is in place.
Endpoint configModeEndpoint(const Endpoint &timing = {});

/// The time on the wire of one frame with all channels.
Duration dataFrameTime(const Settings &settings);

/// The most readings a second that these settings give, with the module alone on its line.
double highestRate(const Settings &settings);

} // namespace lc::dam6160
