#include "ui/devices/generic/pages.h"

namespace lc::generic {

DeviceUi deviceUi()
{
    return {};
}

} // namespace lc::generic
