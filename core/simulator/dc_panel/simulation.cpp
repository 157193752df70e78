#include "core/simulator/dc_panel/simulation.h"

#include "core/base/text.h"

namespace lc::dc_panel {

SimType simType()
{
    return {.device = u"dc-panel"_s};
}

} // namespace lc::dc_panel
