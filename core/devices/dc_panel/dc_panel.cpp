#include "core/devices/dc_panel/dc_panel.h"

#include "core/base/text.h"

namespace lc::dc_panel {

DeviceType deviceType()
{
    return {.id = u"dc-panel"_s, .name = u"dc-panel"_s, .protocols = {Protocol::ModbusRtu}};
}

} // namespace lc::dc_panel
