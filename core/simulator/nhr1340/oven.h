#pragma once

#include "core/devices/nhr1340/program.h"

namespace lc::nhr1340 {

/// A small oven whose heater lags, as the plant of the simulated controller.
struct Oven {
    static constexpr double ambient = 23.5;

    double temperature = ambient;
    double heat = 0; ///< What has reached the chamber, in percent of full power.

    void advance(double outputPercent, double seconds);
};

/// What the simulated controller makes of its settings.
struct Tuning {
    double band = 0; ///< In degrees; 0 is on/off control.
    double integralTime = 1;
    double derivativeTime = 0;
    double hysteresis = 0;
};

class Regulator
{
public:
    /// The output in percent. A positive error asks for more.
    double advance(const Tuning &tuning, double error, double seconds);
    /// Follows an output that something else sets, so as to take over without a jump.
    void track(double output, double error);

private:
    double m_integral = 0;
    double m_slowError = 0;
    double m_output = 0;
};

/// The set value this long after the program began at `origin`. Its last target is held.
double programValue(const Program &program, double origin, double seconds);

} // namespace lc::nhr1340
