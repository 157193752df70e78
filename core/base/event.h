#pragma once

#include "core/base/time.h"

#include <QString>

namespace lc {

/// Recordings store these numbers, so they never change.
enum class EventKind {
    Note = 0,
    Connection = 1,
    Write = 2,
    AlarmRaised = 3,
    AlarmCleared = 4,
    AlarmAcknowledged = 5,
    Setup = 6, ///< A name, scale or limit was changed in Loopcheck, not on a device.
    LoopCheck = 7,
};

/// A line of a recording's event log.
struct Event {
    Timestamp time;
    EventKind kind = EventKind::Note;
    QString device; ///< Its id; empty if the event is about no device.
    QString point;  ///< Its id; empty if the event is about no point.
    QString text;

    bool operator==(const Event &) const = default;
};

QString eventKindText(EventKind kind);

} // namespace lc
