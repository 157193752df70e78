#include "core/devices/generic/generic.h"

#include "core/base/text.h"

namespace lc::generic {

DeviceType deviceType()
{
    return {.id = u"generic"_s, .name = u"generic"_s, .protocols = {Protocol::ModbusRtu}};
}

} // namespace lc::generic
