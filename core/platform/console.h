#pragma once

namespace lc {

/// Makes the standard streams carry UTF-8 and unchanged line ends on every system.
void prepareConsole();

/// From now on Ctrl+C and a request to terminate only set a flag, so that work can end in order.
void catchInterrupts();
bool interruptCaught();

} // namespace lc
