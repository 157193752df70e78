#pragma once

#include "core/base/bytes.h"

namespace lc {

/// Low byte first, as EB90 and CDT have it.
inline std::uint16_t lowFirstWordAt(QByteArrayView bytes, qsizetype offset)
{
    return static_cast<std::uint16_t>(byteAt(bytes, offset + 1) << 8 | byteAt(bytes, offset));
}

/// Appends the low sixteen bits, low byte first.
inline void appendLowFirstWord(QByteArray &bytes, qint64 value)
{
    appendByte(bytes, value);
    appendByte(bytes, value >> 8);
}

} // namespace lc
