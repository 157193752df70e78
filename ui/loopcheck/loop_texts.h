#pragma once

#include "core/loopcheck/loop_verdict.h"
#include "ui/widgets/theme.h"

namespace lc {

/// What the panel says while no check runs.
struct PanelText {
    Tone tone = Tone::Neutral;
    QString title;
    QString text;
};

/// Such as "09:30", with the date unless it is today's.
QString runTimeText(Timestamp time);

PanelText channelPanelText(const ChannelVerdict &channel);

/// Of one device, and of the job around it. `rehearsal` is for the demo's calibrator.
PanelText summaryPanelText(const JobVerdict &job, const DeviceVerdict &device, bool rehearsal);

} // namespace lc
