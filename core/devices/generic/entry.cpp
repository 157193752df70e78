#include "core/devices/generic/entry.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <QtEndian>

#include <algorithm>
#include <bit>
#include <cmath>

namespace lc::generic {
namespace {

/// A scale with more decimals than this stands for a fraction that has no decimal form.
constexpr int mostDecimals = 9;

int decimalsOf(double value)
{
    const QString text = formatNumber(value);
    const qsizetype point = text.indexOf(u'.');
    return point < 0 ? 0 : static_cast<int>(text.size() - point - 1);
}

/// The shortest decimal that gives this float again: 230.1, not 230.10000610351562.
double shortestDecimal(float value)
{
    for (int digits = 1; digits < std::numeric_limits<float>::max_digits10; ++digits) {
        const QByteArray text = QByteArray::number(value, 'g', digits);
        if (text.toFloat() == value)
            return text.toDouble();
    }
    return QByteArray::number(value, 'g', std::numeric_limits<float>::max_digits10).toDouble();
}

/// Scales as on paper, without the binary dust of 273.25 - 273.15.
double scaled(const Entry &entry, double raw)
{
    if (entry.scale == 1 && entry.offset == 0)
        return raw + 0.0;
    const double value = raw * entry.scale + entry.offset;
    if (entry.type != ValueType::Float32)
        return roundTo(value, entry.decimals());
    const int exact = std::max(decimalsOf(raw) + decimalsOf(entry.scale), decimalsOf(entry.offset));
    const bool fitsDouble = exact <= 22 && std::abs(value) * std::pow(10.0, exact) < 1e15;
    return roundTo(value, fitsDouble ? exact : -1);
}

template <typename Number>
Range limitsOf()
{
    return {std::numeric_limits<Number>::lowest(), std::numeric_limits<Number>::max()};
}

Range rawRange(ValueType type)
{
    switch (type) {
    case ValueType::Bit:
        return {0, 1};
    case ValueType::Int16:
        return limitsOf<std::int16_t>();
    case ValueType::UInt16:
        return limitsOf<std::uint16_t>();
    case ValueType::Int32:
        return limitsOf<std::int32_t>();
    case ValueType::UInt32:
        return limitsOf<std::uint32_t>();
    case ValueType::Float32:
        break;
    }
    return limitsOf<float>();
}

/// Turns the line's order into ABCD, and back.
modbus::Registers reordered(modbus::Registers registers, ByteOrder order)
{
    if (order == ByteOrder::Cdab || order == ByteOrder::Dcba)
        std::ranges::reverse(registers);
    if (order == ByteOrder::Badc || order == ByteOrder::Dcba) {
        for (std::uint16_t &word : registers)
            word = qbswap(word);
    }
    return registers;
}

} // namespace

QString Place::text() const
{
    const QStringList forms = {Tr::tr("coil %1"), Tr::tr("discrete input %1"),
                               Tr::tr("holding register %1"), Tr::tr("input register %1")};
    return forms.at(static_cast<int>(table) - 1).arg(formatAddress(address, 4));
}

int Entry::width() const
{
    return type >= ValueType::Int32 ? 2 : 1;
}

int Entry::decimals() const
{
    if (type == ValueType::Float32)
        return -1;
    const int needed = std::max(decimalsOf(scale), decimalsOf(offset));
    return needed <= mostDecimals ? needed : -1;
}

Range Entry::range() const
{
    const Range raw = rawRange(type);
    const double first = scaled(*this, raw.low);
    const double last = scaled(*this, raw.high);
    return {std::min(first, last), std::max(first, last)};
}

Sample Entry::decode(const modbus::Registers &registers) const
{
    std::uint32_t bits = 0;
    for (const std::uint16_t word : reordered(registers, order))
        bits = bits << 16 | word;
    double raw = bits;
    if (type == ValueType::Int16) {
        raw = static_cast<std::int16_t>(bits);
    } else if (type == ValueType::Int32) {
        raw = static_cast<std::int32_t>(bits);
    } else if (type == ValueType::Float32) {
        const auto number = std::bit_cast<float>(bits);
        if (!std::isfinite(number))
            return Sample::gap(Quality::OutOfRange);
        raw = shortestDecimal(number);
    }
    return Sample::of(scaled(*this, raw));
}

modbus::Registers Entry::nearest(double value) const
{
    const Range limits = rawRange(type);
    const double raw = std::clamp((value - offset) / scale, limits.low, limits.high);
    const std::uint32_t bits = type == ValueType::Float32
                                   ? std::bit_cast<std::uint32_t>(static_cast<float>(raw + 0.0))
                                   : static_cast<std::uint32_t>(std::llround(raw));
    modbus::Registers registers{static_cast<std::uint16_t>(bits)};
    if (width() == 2)
        registers.insert(registers.begin(), static_cast<std::uint16_t>(bits >> 16));
    return reordered(registers, order);
}

Result<modbus::Registers> Entry::encode(double value) const
{
    modbus::Registers registers = nearest(value);
    const double held = decode(registers).value;
    if (held == value)
        return registers;
    return Error{ErrorKind::Invalid,
                 Tr::tr("%1 cannot hold %2. The nearest value it can hold is %3.")
                     .arg(name, formatNumber(value), formatNumber(held))};
}

} // namespace lc::generic
