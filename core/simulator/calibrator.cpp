#include "core/simulator/calibrator.h"

#include "core/simulator/dam6160/simulated_module.h"

#include <algorithm>
#include <cmath>

namespace lc {
namespace {

using dam6160::SimulatedModule;

SimulatedModule &calibratedModule(const Demo::Unit &unit)
{
    return dynamic_cast<SimulatedModule &>(*unit.device);
}

int channelBehindTerminal(int terminal)
{
    if (terminal == Calibrator::crossedChannel)
        return terminal + 1;
    return terminal == Calibrator::crossedChannel + 1 ? terminal - 1 : terminal;
}

} // namespace

bool Calibrator::fits(const Demo::Unit *unit)
{
    return unit != nullptr && dynamic_cast<SimulatedModule *>(unit->device) != nullptr;
}

Calibrator::Calibrator(Demo::Unit unit, Milliseconds pace) : m_unit(std::move(unit)), m_pace(pace)
{
}

Calibrator::~Calibrator()
{
    if (auto *module = dynamic_cast<SimulatedModule *>(m_unit.device))
        m_unit.line->locked([&] { module->setInput({}); });
}

void Calibrator::apply(const QString &pointId, double value, Wiring wiring)
{
    const int terminal = QStringView(pointId).mid(2).toInt();
    const bool faulty = wiring == Wiring::AsFound;
    const int channel = faulty ? channelBehindTerminal(terminal) : terminal;
    const double gainError = faulty && channel == badChannel ? 0.007 : 0;
    // While the leads are moved, the input is open and reads zero.
    const double from = std::exchange(m_channel, channel) == channel ? m_value : 0;
    m_value = value;

    const Instant start = Instant::clock::now();
    m_unit.line->locked([&] {
        SimulatedModule &module = calibratedModule(m_unit);
        module.setInput([=, pace = m_pace, fullScale = module.range().fullScale](
                            int asked, Instant now) -> std::optional<double> {
            if (asked != channel)
                return std::nullopt;
            const double elapsed = std::chrono::duration<double>(now - start) / pace;
            const double signal = std::lerp(from, value, std::clamp(2 * elapsed - 1, 0.0, 1.0));
            // No two channels are quite alike, and none is quite still.
            const double ripple =
                0.00025 * std::sin(channel * 2.4) + 0.0001 * std::sin(secondsOf(now) * 37);
            return signal + gainError * (signal - fullScale / 5) + ripple * fullScale;
        });
    });
}

} // namespace lc
