#pragma once

#include "core/loopcheck/loop_job.h"

namespace lc {

/// The channel's latest failure from another line, address or range that is still open; null if
/// there is none. Only a later pass on the same terminals answers one, under whichever device of
/// the job, so that editing a connection loses no fault.
const LoopRun *openFailureElsewhere(const LoopJob &job, const DeviceRecord &device,
                                    const ChannelRecord &channel);

} // namespace lc
