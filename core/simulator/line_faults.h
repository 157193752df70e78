#pragma once

#include "core/base/time.h"

#include <QStringList>

#include <functional>
#include <optional>

namespace lc {

/// What can happen to one frame from a device.
enum class Fault {
    None,
    Pieces,      ///< It comes in pieces 16 ms apart, as from a USB adapter.
    Stray,       ///< 00 and FF bytes stand around it.
    Corrupt,     ///< One bit is changed.
    Truncate,    ///< Its end is missing.
    WrongLength, ///< It passes its checksum, but has the wrong amount of data.
    Drop,
    Late,
    Foreign, ///< Another unit's frame comes first.
};

/// The names on the command line, in the order of the enum.
QStringList faultKeys();
std::optional<Fault> faultFromKey(const QString &key);

/// How a simulated line behaves.
struct LineConditions {
    bool paced = true; ///< Bytes take their time on the wire, and devices keep the frame gap.
    bool plugged = true;
    bool echo = false;  ///< The adapter repeats what is sent.
    bool noise = false; ///< Endless noise drowns every frame.
    Duration replyDelay{0};
    Duration adapterLatency{0};
    /// Devices ignore a request that follows less silence than this.
    Duration silenceNeeded{0};
    Duration lateBy = 600ms;
    /// Chooses the fault of each frame from a device.
    std::function<Fault()> nextFault;
};

} // namespace lc
