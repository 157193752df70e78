#include "core/platform/precise_timers.h"

#if defined(_WIN32)
#include <windows.h>

#include <mmsystem.h>
#elif defined(__linux__)
#include <sys/prctl.h>
#endif

namespace lc {

PreciseTimers::PreciseTimers()
{
#if defined(_WIN32)
    timeBeginPeriod(1);
#elif defined(__linux__)
    prctl(PR_SET_TIMERSLACK, 1UL);
#endif
}

PreciseTimers::~PreciseTimers()
{
#if defined(_WIN32)
    timeEndPeriod(1);
#elif defined(__linux__)
    prctl(PR_SET_TIMERSLACK, 0UL);
#endif
}

} // namespace lc
