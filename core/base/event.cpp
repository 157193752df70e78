#include "core/base/event.h"

#include "core/base/text.h"

namespace lc {

QString eventKindText(EventKind kind)
{
    switch (kind) {
    case EventKind::Note:
        return Tr::tr("Note");
    case EventKind::Connection:
        return Tr::tr("Connection");
    case EventKind::Write:
        return Tr::tr("Write");
    case EventKind::AlarmRaised:
        return Tr::tr("Alarm");
    case EventKind::AlarmCleared:
        return Tr::tr("Alarm cleared");
    case EventKind::AlarmAcknowledged:
        return Tr::tr("Acknowledged");
    case EventKind::Setup:
        return Tr::tr("Set-up");
    case EventKind::LoopCheck:
        return Tr::tr("Loop check");
    }
    return {};
}

} // namespace lc
