#include "core/simulator/dam_e3000/simulation.h"

#include "core/base/text.h"

namespace lc::dam_e3000 {

SimType simType()
{
    return {.device = u"dam-e3000"_s};
}

} // namespace lc::dam_e3000
