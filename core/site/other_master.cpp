#include "core/site/other_master.h"

#include "core/base/text.h"
#include "core/bus/bus.h"
#include "core/site/master_writes.h"
#include "core/site/station.h"

#include <QTimer>

namespace lc {
namespace {

/// Calls `tick` twice a second until the device is stopped, and `last` at that moment.
void whileRunning(LiveDevice &device, const std::function<void()> &tick,
                  const std::function<void()> &last = {})
{
    auto *timer = new QTimer(&device);
    QObject::connect(timer, &QTimer::timeout, timer, tick);
    QObject::connect(&device, &LiveDevice::stateChanged, timer, [&device, timer, last] {
        if (device.state() != DeviceState::Stopped || !timer->isActive())
            return;
        timer->stop();
        timer->deleteLater();
        if (last)
            last();
    });
    timer->start(500ms);
}

} // namespace

std::shared_ptr<MasterWrites> loggedMasterWrites(LiveDevice &device)
{
    auto writes = std::make_shared<MasterWrites>(device.config().endpoint);
    const auto logDue = [&device, writes](Timestamp now) {
        for (Event &entry : writes->take(now)) {
            entry.device = device.config().id;
            entry.text = u"%1: %2"_s.arg(device.config().name, entry.text);
            device.station().log(entry);
        }
    };
    whileRunning(device, [logDue] { logDue(utcNow()); }, [logDue] { logDue(Timestamp::max()); });
    return writes;
}

void watchForMaster(LiveDevice &device, const std::function<void(DeviceStatus)> &changed)
{
    // Questions must not pile up behind a long job.
    const auto asking = std::make_shared<bool>(false);
    const auto running = std::make_shared<JobEpoch>();
    const auto ask = [&device, changed, asking, running] {
        if (std::exchange(*asking, true))
            return;
        device.run(
            {&device, *running}, [](Driver & /*driver*/, Bus &bus) { return bus.otherMaster(); },
            [&device, changed, asking](const std::optional<Protocol> &master) {
                *asking = false;
                DeviceStatus status;
                status.lineShared = master.has_value();
                if (master)
                    status.notices << otherMasterText(*master);
                if (status.lineShared != device.status().lineShared)
                    changed(status);
            });
    };
    whileRunning(device, ask, [running] { running->advance(); });
}

} // namespace lc
