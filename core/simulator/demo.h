#pragma once

#include "core/simulator/sim_line.h"
#include "core/site/site.h"

#include <deque>

namespace lc {

/// Simulated lines in memory, with one of every kind of device.
class Demo
{
public:
    /// One simulated device. Touch it only inside line->locked().
    struct Unit {
        QString name;
        LinkAddress link;
        std::shared_ptr<SimLine> line;
        SimDevice *device = nullptr;
        Endpoint endpoint; ///< As it was made, or set up.
    };

    Demo();

    /// A line that has a PLC as its master, to be listened to. Its devices are not among the units.
    static LinkAddress plcLine();

    /// The devices to show. The bench's module is not among them: it is there to be found and
    /// configured.
    Site site() const;
    const std::deque<Unit> &units() const { return m_units; }
    std::vector<LinkAddress> lines() const;

    /// The simulated device behind a device of the site; null if there is none.
    const Unit *unitFor(const DeviceConfig &config) const;

    /// Puts a device as it leaves the factory beside one that has been set up. That one is switched
    /// off if it would be in the way, as a technician would have to.
    void addNextTo(const DeviceConfig &done, const Endpoint &factory);

    /// Makes links to these lines, and real links to every other address.
    LinkFactory linkFactory() const;

private:
    std::vector<DeviceConfig> m_configs;
    std::map<QString, std::shared_ptr<SimLine>> m_lines;
    std::deque<Unit> m_units; ///< Adding one moves none.
    const Unit *m_newest = nullptr;
};

} // namespace lc
