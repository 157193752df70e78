#pragma once

namespace lc::dam6160 {

/// A believable 4-20 mA signal for each channel, as a share of 20 mA: levels that fill and empty,
/// pumps that switch, temperatures that wander, all with a little noise.
double plantSignal(int channel, double seconds);

} // namespace lc::dam6160
