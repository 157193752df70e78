#pragma once

#include <functional>
#include <memory>

/// Watches that tell of another master on a device's line. Each ends when the device is stopped.
namespace lc {

class LiveDevice;
class MasterWrites;
struct DeviceStatus;

/// What is given to the result goes into the station's event log.
std::shared_ptr<MasterWrites> loggedMasterWrites(LiveDevice &device);

/// For a device without a feed to say so, which the Registers tab reads all the same.
void watchForMaster(LiveDevice &device, const std::function<void(DeviceStatus)> &changed);

} // namespace lc
