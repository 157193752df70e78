#pragma once

#include <functional>

namespace lc {

/// Told how much of some long work is done, from 0 to 1. Returning false cancels the work.
using Progress = std::function<bool(double fraction)>;

} // namespace lc
