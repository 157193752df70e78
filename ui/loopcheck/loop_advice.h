#pragma once

namespace lc {

class Banner;
class LiveDevice;
struct DeviceRecord;

/// Says what stands in the way of a good check, before anyone walks to the cabinet, or else clears
/// the banner. The device must outlive it.
void adviseOnLoops(Banner &banner, LiveDevice &device, const DeviceRecord &record);

} // namespace lc
