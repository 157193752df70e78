#include "core/loopcheck/failures_elsewhere.h"

#include "core/loopcheck/loop_verdict.h"

#include <algorithm>

namespace lc {
namespace {

std::optional<DevicePlace> placeOfRun(const LoopRun &run, const DeviceRecord &device)
{
    return run.origin ? run.origin->placeToday() : device.firstPlace;
}

bool isAnswered(const LoopJob &job, const DeviceRecord &device, const ChannelRecord &channel,
                const LoopRun &failure)
{
    const std::optional<DevicePlace> failedAt = placeOfRun(failure, device);
    return std::ranges::any_of(job.devices, [&](const DeviceRecord &other) {
        const ChannelRecord *twin = other.find(channel.point);
        const bool own = twin == &channel;
        return twin && std::ranges::any_of(twin->runs, [&](const LoopRun &run) {
                   const std::optional<DevicePlace> at = placeOfRun(run, other);
                   const bool there = at && failedAt ? at->address == failedAt->address &&
                                                           isSameWire(at->line, failedAt->line)
                                                     : own;
                   // A channel's own runs are in order, even if the clock was set back.
                   const bool later = own ? &run > &failure : run.time > failure.time;
                   // A wrong range may have been the fault, and its values mean nothing on the
                   // right one.
                   const bool otherRange =
                       run.spec.unit != failure.spec.unit ||
                       !qFuzzyCompare(run.spec.fullScale, failure.spec.fullScale);
                   return there && later && !run.discarded && run.verdict() == Verdict::Pass &&
                          (otherRange || run.answers(failure));
               });
    });
}

} // namespace

const LoopRun *openFailureElsewhere(const LoopJob &job, const DeviceRecord &device,
                                    const ChannelRecord &channel)
{
    const LoopRun *open = nullptr;
    for (const LoopRun &run : channel.runs) {
        if (run.failed() && !run.discarded && !belongsHere(run, device, channel) &&
            !isAnswered(job, device, channel, run))
            open = &run;
    }
    return open;
}

} // namespace lc
