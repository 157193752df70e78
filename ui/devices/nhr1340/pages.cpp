#include "ui/devices/nhr1340/pages.h"

#include "core/base/text.h"
#include "core/devices/nhr1340/nhr1340.h"
#include "ui/devices/nhr1340/control_strip.h"
#include "ui/devices/nhr1340/program_page.h"

namespace lc::nhr1340 {

DeviceUi deviceUi()
{
    return {
        .type = typeId.toString(),
        .aboveLive = [](LiveDevice &device) { return new ControlStrip(device); },
        .tabs = {{Tr::tr("Program"), [](LiveDevice &device) { return new ProgramPage(device); }}}};
}

} // namespace lc::nhr1340
