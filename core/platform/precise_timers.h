#pragma once

#include <QtGlobal>

namespace lc {

/// While it lives, the calling thread's waits end on time. Windows would round each up to 16 ms,
/// and Linux would add 50 µs, or some milliseconds while the window is drawing.
class PreciseTimers
{
public:
    PreciseTimers();
    ~PreciseTimers();
    Q_DISABLE_COPY_MOVE(PreciseTimers)
};

} // namespace lc
