#include "core/simulator/generic/simulation.h"

#include "core/base/text.h"

namespace lc::generic {

SimType simType()
{
    return {.device = u"generic"_s};
}

} // namespace lc::generic
