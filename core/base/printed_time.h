#pragma once

#include "core/base/time.h"

// A job may span a change of summer time, so each time that it hands over has its own offset.
namespace lc {

/// Such as "2026-03-29 03:00:00 UTC+02:00".
QString printedTime(const QDateTime &time);
/// In this laptop's zone.
QString printedTime(Timestamp time);
QString printedSpan(TimeSpan span);

} // namespace lc
