#include "core/simulator/nhr1340/oven.h"

#include <algorithm>
#include <cmath>

namespace lc::nhr1340 {

void Oven::advance(double outputPercent, double seconds)
{
    constexpr double heaterLag = 4;
    constexpr double chamberLag = 90;
    constexpr double degreesPerPercent = 2.5;
    heat += (outputPercent - heat) * seconds / heaterLag;
    temperature += (ambient + heat * degreesPerPercent - temperature) * seconds / chamberLag;
}

double Regulator::advance(const Tuning &tuning, double error, double seconds)
{
    constexpr double filterTime = 2;
    const double slope = (error - m_slowError) / filterTime;
    m_slowError += slope * seconds;
    if (tuning.band <= 0) {
        if (std::abs(error) > tuning.hysteresis)
            m_output = error > 0 ? 100 : 0;
        return m_output;
    }
    const double gain = 100 / tuning.band;
    const double wanted = m_integral + gain * (error + tuning.derivativeTime * slope);
    m_output = std::clamp(wanted, 0.0, 100.0);
    if (wanted >= 0 && wanted <= 100)
        m_integral += gain * error * seconds / std::max(tuning.integralTime, 1.0);
    return m_output;
}

void Regulator::track(double output, double error)
{
    m_integral = m_output = output;
    m_slowError = error;
}

double programValue(const Program &program, double origin, double seconds)
{
    double time = program.unit == TimeUnit::Minutes ? seconds / 60 : seconds;
    Program pass = program;
    QPointF from(0, origin);
    while (pass.totalTime() > 0) {
        for (const QPointF &to : pass.corners()) {
            if (time < to.x())
                return std::lerp(from.y(), to.y(), (time - from.x()) / (to.x() - from.x()));
            from = to;
        }
        pass.start = pass.loop;
        if (pass.loop == 0 || pass.totalTime() == 0)
            break;
        time = std::fmod(time - from.x(), pass.totalTime());
        from.setX(0);
    }
    return from.y();
}

} // namespace lc::nhr1340
