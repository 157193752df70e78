#include "core/loopcheck/loop_job.h"

#include <algorithm>

namespace lc {

const ChannelRecord *DeviceRecord::find(const QString &point) const
{
    const auto found = std::ranges::find(channels, point, &ChannelRecord::point);
    return found == channels.end() ? nullptr : &*found;
}

ChannelRecord &DeviceRecord::channel(const QString &point)
{
    const auto found = std::ranges::find(channels, point, &ChannelRecord::point);
    return found == channels.end() ? channels.emplace_back(ChannelRecord{point}) : *found;
}

bool DeviceRecord::hasRuns() const
{
    return std::ranges::any_of(channels,
                               [](const ChannelRecord &one) { return !one.runs.empty(); });
}

void DeviceRecord::moveResults(const LinkAddress &from, const LinkAddress &to)
{
    if (firstPlace && isSameWire(firstPlace->line, from))
        firstPlace->line = to;
    for (ChannelRecord &one : channels) {
        for (LoopRun &run : one.runs) {
            if (run.origin && isSameWire(run.origin->placeToday().line, from))
                run.origin->movedTo = to;
        }
    }
}

const DeviceRecord *LoopJob::find(const QString &id) const
{
    const auto found = std::ranges::find(devices, id, &DeviceRecord::id);
    return found == devices.end() ? nullptr : &*found;
}

DeviceRecord &LoopJob::device(const QString &id)
{
    const auto found = std::ranges::find(devices, id, &DeviceRecord::id);
    return found == devices.end() ? devices.emplace_back(DeviceRecord{id}) : *found;
}

} // namespace lc
