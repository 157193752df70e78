#include "ui/devices/dam_e3000/pages.h"

namespace lc::dam_e3000 {

DeviceUi deviceUi()
{
    return {};
}

} // namespace lc::dam_e3000
