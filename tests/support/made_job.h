#pragma once

#include "core/base/text.h"
#include "core/loopcheck/report_content.h"
#include "tests/support/made_readings.h"

namespace lc::test {

/// 4-20 mA as 0-16 bar, with a high limit of 14 bar.
inline ChannelSetup pressureSetup(const QString &tag)
{
    return {tag, LinearScale{{4, 20}, {0, 16}, u"bar"_s, 1, u"mA"_s}, {.high = 14}};
}

/// A module on COM3 whose 0-20 mA channels have no runs yet.
inline DeviceRecord madeModule(int address, int channels)
{
    DeviceRecord device{.id = u"device%1"_s.arg(address),
                        .name = u"Rack %1"_s.arg(address),
                        .place = DevicePlace{{.name = u"COM3"_s}, address, u"dam6160"_s}};
    for (int i = 0; i < channels; ++i) {
        device.channels.push_back({.point = u"ch%1"_s.arg(i),
                                   .setup = pressureSetup(u"PT-%1-%2"_s.arg(address).arg(i)),
                                   .input = {u"mA"_s, Range{0, 20}},
                                   .terminal = true});
    }
    return device;
}

/// Checks a channel at 4, 12 and 20 mA, and finds it off by `error`. It passes within 0.04 mA.
inline LoopRun &addMadeRun(DeviceRecord &device, int index, double error, Timestamp time = noon)
{
    ChannelRecord &channel = device.channels.at(index);
    LoopRun run{.time = time,
                .spec = {u"mA"_s, 3, {4, 20}, 20, {}, {0, 50, 100}},
                .origin = LoopOrigin{*device.place, channel.input},
                .setup = channel.setup};
    for (const double applied : {4.0, 12.0, 20.0}) {
        run.steps.push_back({time, std::abs(error) <= 0.04 ? StepOutcome::Pass : StepOutcome::Fail,
                             applied + error});
    }
    return channel.runs.emplace_back(run);
}

inline ReportContent madeContent(const std::vector<DeviceRecord> &devices)
{
    ReportContent content{.info = {u"Pump station 2"_s, u"Day shift"_s}, .loops = {devices}};
    content.verdict = judgeJob(content.loops);
    for (const DeviceRecord &device : devices)
        content.devices.push_back({.sheet = {device.id, device.name, u"DAM-6160"_s}});
    return content;
}

} // namespace lc::test
