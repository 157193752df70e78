#pragma once

#include "core/base/event.h"
#include "core/base/reading.h"
#include "core/base/series.h"

#include <functional>
#include <vector>

namespace lc::test {

/// 2026-03-01 12:00:00 UTC.
constexpr Timestamp noon{1'772'366'400'000ms};

/// A device named "Rack" with points ch0, ch1 and so on, in mA with three decimals.
Source currentInputs(int channels, const QString &id = QStringLiteral("rack"));

/// Readings from noon on, one each `interval`.
std::vector<Reading> madeReadings(int count, Milliseconds interval,
                                  const std::function<Samples(int index)> &samplesAt);

Status writeRecording(const QString &path, const Source &source,
                      const std::vector<Reading> &readings, const std::vector<Event> &events = {});

} // namespace lc::test
