#include "core/loopcheck/loop_edits.h"

#include "core/base/text.h"
#include "core/loopcheck/loop_scope.h"
#include "core/loopcheck/loop_verdict.h"
#include "core/site/station.h"

#include <algorithm>

namespace lc {
namespace {

Waiver waiverOf(const QString &reason)
{
    return {utcNow(), reason.simplified().left(longestLoopNote)};
}

Error reasonNeeded()
{
    return {ErrorKind::Invalid, Tr::tr("Give a reason. The report will show it.")};
}

void discardAt(const LiveDevice &device, const ChannelRecord &channel, LoopRun &run,
               const Waiver &waiver)
{
    run.discarded = waiver;
    logLoopEvent(device, channel.point,
                 Tr::tr("Result discarded (%1). Reason: %2").arg(run.verdictText(), waiver.reason));
}

/// The two ends of a bridge were recorded at one instant.
void discardOtherEnds(const Station &station, LoopJob &job, Timestamp time, const Waiver &waiver)
{
    for (const LiveDevice *device : station.devices()) {
        for (ChannelRecord &channel : job.device(device->config().id).channels) {
            for (LoopRun &run : channel.runs) {
                if (!run.discarded && run.verdict() == Verdict::Bridged && run.time == time)
                    discardAt(*device, channel, run, waiver);
            }
        }
    }
}

} // namespace

void editLoopRecord(const LiveDevice &device, const std::function<void(DeviceRecord &)> &edit)
{
    LoopJob job = loopJobOf(device.station());
    edit(job.device(device.config().id));
    saveLoopJob(device.station(), job);
}

void logLoopEvent(const LiveDevice &device, const QString &point, const QString &text)
{
    QString subject = device.config().name;
    const std::vector<Series> &all = device.source().series;
    const auto series =
        std::ranges::find_if(all, [&](const Series &one) { return one.point.id == point; });
    if (!point.isEmpty())
        subject += u", "_s + channelTitle(series == all.end() ? point : series->name(), point);
    device.station().log(EventKind::LoopCheck, u"%1: %2"_s.arg(subject, text), device.config().id,
                         point);
}

Status markSpares(const LiveDevice &device, const QStringList &points, const QString &reason)
{
    const Waiver waiver = waiverOf(reason);
    LoopJob job = loopJobOf(device.station());
    DeviceRecord &record = job.device(device.config().id);
    for (const ChannelVerdict &channel : judgeDevice(record).channels) {
        if (points.contains(channel.point) && channel.standing == Standing::Failed &&
            waiver.reason.isEmpty())
            return reasonNeeded();
    }
    for (ChannelRecord &channel : record.channels) {
        if (!points.contains(channel.point))
            continue;
        channel.spare = waiver;
        channel.ticked.reset();
        // It must follow every result, even if the clock has been set back since.
        for (const LoopRun &run : channel.runs)
            channel.spare->time = std::max(channel.spare->time, run.time);
    }
    saveLoopJob(device.station(), job);
    for (const ChannelVerdict &channel : judgeDevice(record).channels) {
        if (points.contains(channel.point))
            logLoopEvent(device, channel.point, channel.finding);
    }
    return {};
}

void unmarkSpares(const LiveDevice &device, const QStringList &points)
{
    editLoopRecord(device, [&](DeviceRecord &record) {
        for (ChannelRecord &channel : record.channels) {
            if (points.contains(channel.point) && std::exchange(channel.spare, {}))
                logLoopEvent(device, channel.point, Tr::tr("No longer a spare."));
        }
    });
}

Status discardRun(const LiveDevice &device, const QString &point, std::size_t run,
                  const QString &reason)
{
    const Waiver waiver = waiverOf(reason);
    if (waiver.reason.isEmpty())
        return reasonNeeded();
    LoopJob job = loopJobOf(device.station());
    ChannelRecord &channel = job.device(device.config().id).channel(point);
    if (run >= channel.runs.size() || channel.runs[run].discarded)
        return Error{ErrorKind::Invalid, Tr::tr("There is no such result to discard.")};
    LoopRun &slip = channel.runs[run];
    discardAt(device, channel, slip, waiver);
    if (slip.verdict() == Verdict::Bridged)
        discardOtherEnds(device.station(), job, slip.time, waiver);
    saveLoopJob(device.station(), job);
    return {};
}

Status leaveOut(const LiveDevice &device, const QString &reason)
{
    const Waiver waiver = waiverOf(reason);
    if (waiver.reason.isEmpty())
        return reasonNeeded();
    editLoopRecord(device, [&](DeviceRecord &record) { record.leftOut = waiver; });
    logLoopEvent(device, {}, Tr::tr("Left out of the loop check. Reason: %1").arg(waiver.reason));
    return {};
}

void takeBackIn(const LiveDevice &device)
{
    editLoopRecord(device, [](DeviceRecord &record) { record.leftOut.reset(); });
    logLoopEvent(device, {}, Tr::tr("Taken back into the loop check."));
}

std::optional<LinkAddress> formerPort(const DeviceRecord &record)
{
    if (!record.place || record.place->line.kind != LinkKind::Serial)
        return std::nullopt;
    for (const ChannelRecord &channel : record.channels) {
        for (const LoopRun &run : channel.runs) {
            const std::optional<DevicePlace> place =
                run.origin ? run.origin->placeToday() : record.firstPlace;
            if (!run.discarded && place && place->line.kind == LinkKind::Serial &&
                place->address == record.place->address && place->type == record.place->type &&
                !place->isSameAs(*record.place))
                return place->line;
        }
    }
    return std::nullopt;
}

void confirmSameLine(const LiveDevice &device, const LinkAddress &former)
{
    const LinkAddress &line = device.config().link;
    editLoopRecord(device, [&](DeviceRecord &record) { record.moveResults(former, line); });
    logLoopEvent(device, {},
                 Tr::tr("%1 leads to the line that was on %2, so the results taken there count.")
                     .arg(line.text(), former.text()));
}

} // namespace lc
