#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>

namespace lc {

inline std::uint8_t byteAt(QByteArrayView bytes, qsizetype offset)
{
    return static_cast<std::uint8_t>(bytes[offset]);
}

/// High byte first.
inline std::uint16_t wordAt(QByteArrayView bytes, qsizetype offset)
{
    return static_cast<std::uint16_t>(byteAt(bytes, offset) << 8 | byteAt(bytes, offset + 1));
}

/// Appends the low eight bits.
inline void appendByte(QByteArray &bytes, qint64 value)
{
    bytes.append(static_cast<char>(value & 0xFF));
}

/// Appends the low sixteen bits, high byte first.
inline void appendWord(QByteArray &bytes, qint64 value)
{
    appendByte(bytes, value >> 8);
    appendByte(bytes, value);
}

/// Such as "01 03 0A".
inline QString hexText(QByteArrayView bytes)
{
    return QString::fromLatin1(bytes.toByteArray().toHex(' ').toUpper());
}

} // namespace lc
