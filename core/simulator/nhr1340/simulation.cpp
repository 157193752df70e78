#include "core/simulator/nhr1340/simulation.h"

#include "core/base/text.h"

namespace lc::nhr1340 {

SimType simType()
{
    return {.device = u"nhr1340"_s};
}

} // namespace lc::nhr1340
