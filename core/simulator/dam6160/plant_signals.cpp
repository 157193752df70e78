#include "core/simulator/dam6160/plant_signals.h"

#include <cmath>
#include <numbers>

namespace lc::dam6160 {
namespace {

double wave(double seconds, double period)
{
    return std::sin(2 * std::numbers::pi * seconds / period);
}

/// From -1 to 1, new with each of the module's 40 conversions a second.
double noise(int channel, double seconds)
{
    const double scrambled =
        std::sin(std::floor(seconds * 40) * 12.9898 + channel * 78.233) * 43758.5453;
    return 2 * (scrambled - std::floor(scrambled)) - 1;
}

/// From -1 to 1.
double movement(int channel, double seconds)
{
    const double period = 31.0 + 7 * channel;
    const double phase = std::fmod(seconds / period, 1.0);
    switch (channel % 4) {
    case 0: // A pressure under control
        return 0.7 * wave(seconds, period) + 0.3 * wave(seconds, period / 3.7);
    case 1: // A tank that fills slowly and empties fast
        return phase < 0.75 ? phase / 0.375 - 1 : 7 - 8 * phase;
    case 2: // A flow that follows its pump
        return phase < 0.5 ? 1 - 2 * std::exp(-phase * 30) : 2 * std::exp((0.5 - phase) * 30) - 1;
    default: // A temperature
        return 0.4 * wave(seconds, 3 * period);
    }
}

} // namespace

double plantSignal(int channel, double seconds)
{
    const double middle = 0.08 + 0.056 * (channel * 7 % 16);
    const double ofSpan =
        middle + 0.055 * movement(channel, seconds) + 0.0008 * noise(channel, seconds);
    return (4 + 16 * ofSpan) / 20;
}

} // namespace lc::dam6160
