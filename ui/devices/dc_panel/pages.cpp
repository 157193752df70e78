#include "ui/devices/dc_panel/pages.h"

#include "core/base/text.h"
#include "core/devices/dc_panel/dc_panel.h"
#include "ui/devices/dc_panel/controls.h"
#include "ui/devices/dc_panel/panel_page.h"

namespace lc::dc_panel {

DeviceUi deviceUi()
{
    return {.type = typeId.toString(),
            .aboveSettings =
                [](LiveDevice &device) {
                    auto *lock = new ControlLock(device);
                    lock->setContentsMargins(9, 9, 9, 0);
                    return lock;
                },
            .tabs = {{Tr::tr("Panel"), [](LiveDevice &device) { return new PanelPage(device); }}}};
}

} // namespace lc::dc_panel
