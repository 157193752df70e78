#include "ui/devices/nhr1340/pages.h"

namespace lc::nhr1340 {

DeviceUi deviceUi()
{
    return {};
}

} // namespace lc::nhr1340
