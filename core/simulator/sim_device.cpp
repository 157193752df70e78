#include "core/simulator/sim_device.h"

#include "core/base/text.h"

namespace lc {

std::vector<SimControl> SimDevice::controls()
{
    return {{u"power"_s, Tr::tr("Power"), [this] { return powered(); },
             [this](bool on) { setPowered(on); }}};
}

void SimDevice::setPowered(bool on)
{
    if (std::exchange(m_powered, on) != on && on)
        powerOn();
}

void SimDevice::noteWrite()
{
    if (++m_writesHeard == m_powerFailsAt)
        m_powered = false;
}

} // namespace lc
