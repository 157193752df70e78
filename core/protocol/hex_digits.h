#pragma once

#include <QByteArray>

#include <optional>

namespace lc {

/// Upper-case, padded with zeros.
inline QByteArray toHexDigits(unsigned value, int digits)
{
    return QByteArray::number(value, 16).toUpper().rightJustified(digits, '0');
}

/// One to seven hex digits in either case, and nothing else: no sign, space or prefix.
inline std::optional<int> fromHexDigits(QByteArrayView digits)
{
    if (digits.isEmpty() || digits.size() > 7)
        return std::nullopt;
    int value = 0;
    for (const char c : digits) {
        const int lower = c | 0x20;
        if (c >= '0' && c <= '9')
            value = value * 16 + (c - '0');
        else if (lower >= 'a' && lower <= 'f')
            value = value * 16 + (lower - 'a' + 10);
        else
            return std::nullopt;
    }
    return value;
}

} // namespace lc
