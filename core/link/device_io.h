#pragma once

#include "core/base/time.h"

#include <QByteArray>

#include <functional>
#include <optional>

class QIODevice;

namespace lc {

/// Waits for bytes on a serial port or socket. Gives none at the deadline, and nothing at all if
/// `broken` says so after a failed wait.
std::optional<QByteArray> readUntil(QIODevice &device, Instant deadline,
                                    const std::function<bool()> &broken);

/// Hands all the bytes to the operating system.
bool writeAll(QIODevice &device, const QByteArray &bytes);

} // namespace lc
