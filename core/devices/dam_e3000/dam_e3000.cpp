#include "core/devices/dam_e3000/dam_e3000.h"

#include "core/base/text.h"

namespace lc::dam_e3000 {

DeviceType deviceType()
{
    return {.id = u"dam-e3000"_s, .name = u"dam-e3000"_s, .protocols = {Protocol::ModbusRtu}};
}

} // namespace lc::dam_e3000
