#pragma once

#include "app/cli/device_arguments.h"
#include "core/parameters/change_plan.h"

namespace lc::cli {

QCommandLineOption yesOption();

/// Shows old and new, asks unless --yes is given, writes, and prints how each change ended.
Result<Exit> confirmAndApply(const Connection &device, const ChangePlan &plan,
                             const Arguments &arguments);

} // namespace lc::cli
