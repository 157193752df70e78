#pragma once

#include "core/protocol/protocol.h"

namespace lc {

/// What one sound frame means, in words; empty if it makes no sense.
QString describeFrame(Protocol protocol, Direction direction, QByteArrayView frame, bool checksum);

/// The bytes as text, with <CR> and the like for those that do not print.
QString frameText(QByteArrayView bytes);

} // namespace lc
