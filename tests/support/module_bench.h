#pragma once

#include "core/base/text.h"
#include "core/simulator/dam6160/simulated_module.h"
#include "core/simulator/demo.h"
#include "core/site/station.h"

#include <algorithm>

namespace lc::test {

/// A station with the demo's DAM-6160, polled fast on a line that takes no time.
struct ModuleBench {
    Demo demo;
    Station station{demo.linkFactory()};
    LiveDevice *device = nullptr;
    const Demo::Unit *unit = nullptr;

    ModuleBench()
    {
        const Site site = demo.site();
        DeviceConfig config = *std::ranges::find(site.devices, u"dam6160"_s, &DeviceConfig::type);
        config.interval = 10ms;
        unit = demo.unitFor(config);
        unit->line->setConditions({.paced = false});
        device = *station.addDevice(config);
        device->start();
    }

    /// Puts this many milliamps on one channel, and lets go of the others.
    void hold(int channel, double value) const
    {
        unit->line->locked([&] {
            dynamic_cast<dam6160::SimulatedModule &>(*unit->device)
                .setInput([=](int asked, Instant /*now*/) {
                    return asked == channel ? std::optional(value) : std::nullopt;
                });
        });
    }

    void setPowered(bool on) const
    {
        unit->line->locked([&] { unit->device->setPowered(on); });
    }

    qsizetype count(EventKind kind) const
    {
        return std::ranges::count(station.events(), kind, &Event::kind);
    }
};

} // namespace lc::test
