#pragma once

#include "core/base/event.h"
#include "core/site/site.h"

namespace lc {

/// Such as "high 14 bar, delay 2 s". Empty if nothing is watched.
QString watchedText(const AlarmLimits &limits, const QString &unit);

/// What the event log says of a new set-up: each scale, since it changes how all of a recording
/// reads, and each change of limits, since it explains the alarms around it.
std::vector<Event> setupEvents(const DeviceConfig &before, const DeviceConfig &after,
                               const std::vector<Point> &points);

} // namespace lc
