#include "ui/devices/dam6160/pages.h"

namespace lc::dam6160 {

DeviceUi deviceUi()
{
    return {};
}

} // namespace lc::dam6160
