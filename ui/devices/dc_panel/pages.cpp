#include "ui/devices/dc_panel/pages.h"

namespace lc::dc_panel {

DeviceUi deviceUi()
{
    return {};
}

} // namespace lc::dc_panel
