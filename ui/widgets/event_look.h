#pragma once

#include "core/base/event.h"
#include "ui/widgets/theme.h"

namespace lc {

/// How a kind of event is marked, alike on the trend and in lists.
struct EventLook {
    const char *icon = "info";
    Tone tone = Tone::Neutral;
};

inline EventLook lookOf(EventKind kind)
{
    switch (kind) {
    case EventKind::Note:
        return {"note", Tone::Info};
    case EventKind::Connection:
        return {"connect", Tone::Neutral};
    case EventKind::Write:
        return {"edit", Tone::Warning};
    case EventKind::AlarmRaised:
        return {"bell", Tone::Bad};
    case EventKind::AlarmCleared:
        return {"check", Tone::Good};
    case EventKind::AlarmAcknowledged:
        return {"check", Tone::Neutral};
    case EventKind::Setup:
        return {"settings", Tone::Neutral};
    case EventKind::LoopCheck:
        // A tick would read as a pass, also beside a failure.
        return {"info", Tone::Info};
    }
    return {};
}

} // namespace lc
