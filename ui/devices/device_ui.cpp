#include "ui/devices/device_ui.h"

#include "ui/devices/dam6160/pages.h"
#include "ui/devices/dam_e3000/pages.h"
#include "ui/devices/dc_panel/pages.h"
#include "ui/devices/generic/pages.h"
#include "ui/devices/nhr1340/pages.h"

namespace lc {

std::vector<DeviceUi> deviceUis()
{
    return {
        dam6160::deviceUi(),  nhr1340::deviceUi(), dam_e3000::deviceUi(),
        dc_panel::deviceUi(), generic::deviceUi(),
    };
}

DeviceUi deviceUiFor(const QString &type)
{
    for (const DeviceUi &ui : deviceUis()) {
        if (ui.type == type)
            return ui;
    }
    return {};
}

} // namespace lc
