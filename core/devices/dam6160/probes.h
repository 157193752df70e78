#pragma once

#include "core/scan/probe.h"

#include <vector>

namespace lc::dam6160 {

std::vector<Probe> probes(const QString &device);

} // namespace lc::dam6160
