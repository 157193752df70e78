#include "core/devices/nhr1340/nhr1340.h"

#include "core/base/text.h"

namespace lc::nhr1340 {

DeviceType deviceType()
{
    return {.id = u"nhr1340"_s, .name = u"nhr1340"_s, .protocols = {Protocol::ModbusRtu}};
}

} // namespace lc::nhr1340
