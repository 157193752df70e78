#include "ui/devices/dam_e3000/pages.h"

#include "core/devices/dam_e3000/dam_e3000.h"
#include "ui/devices/dam_e3000/dump_strip.h"

namespace lc::dam_e3000 {

DeviceUi deviceUi()
{
    return {.type = typeId.toString(),
            .aboveSettings = [](LiveDevice &device) { return new DumpStrip(device); }};
}

} // namespace lc::dam_e3000
