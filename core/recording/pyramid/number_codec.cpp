#include "core/recording/pyramid/number_codec.h"

#include <QtEndian>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>

namespace lc {
namespace {

/// A run of doubles starts with its form: an index of this table, or one of the two below.
constexpr std::array decimalFactors = {1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
constexpr quint64 floatForm = 32;
constexpr quint64 doubleForm = 64;

constexpr unsigned wordBits = 64;
constexpr std::size_t wordBytes = 8;

quint64 zigzag(qint64 value)
{
    return static_cast<quint64>(value) << 1 ^ static_cast<quint64>(value >> 63);
}

quint64 unzigzag(quint64 value)
{
    return value >> 1 ^ (0 - (value & 1));
}

/// Wraps around, so that any two bit patterns have a difference.
qint64 wrappingDifference(qint64 to, qint64 from)
{
    return static_cast<qint64>(static_cast<quint64>(to) - static_cast<quint64>(from));
}

bool sameBits(double a, double b)
{
    return std::bit_cast<quint64>(a) == std::bit_cast<quint64>(b);
}

bool asScaledIntegers(std::span<const double> values, double factor, std::vector<qint64> &integers)
{
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double scaled = values[i] * factor;
        if (!(std::abs(scaled) < 1e15))
            return false;
        integers[i] = static_cast<qint64>(scaled + std::copysign(0.5, scaled));
        if (!sameBits(static_cast<double>(integers[i]) / factor, values[i]))
            return false;
    }
    return true;
}

bool fitsFloat(double value)
{
    return std::abs(value) <= std::numeric_limits<float>::max() &&
           sameBits(static_cast<float>(value), value);
}

} // namespace

void Packer::putCount(quint64 count)
{
    for (; count >= 0x80; count >>= 7)
        m_bytes.append(static_cast<char>(count | 0x80));
    m_bytes.append(static_cast<char>(count));
}

void Packer::putBytes(QByteArrayView bytes)
{
    putCount(bytes.size());
    m_bytes.append(bytes);
}

void Packer::putIntegers(std::span<const qint64> values)
{
    if (values.empty())
        return;
    putCount(zigzag(values.front()));
    if (values.size() == 1)
        return;

    qint64 least = std::numeric_limits<qint64>::max();
    qint64 most = std::numeric_limits<qint64>::min();
    for (std::size_t i = 1; i < values.size(); ++i) {
        const qint64 step = wrappingDifference(values[i], values[i - 1]);
        least = std::min(least, step);
        most = std::max(most, step);
    }
    const auto width = static_cast<unsigned>(
        std::bit_width(static_cast<quint64>(wrappingDifference(most, least))));
    putCount(zigzag(least));
    putCount(width);
    if (width == 0)
        return;

    const std::size_t bits = (values.size() - 1) * width;
    std::vector<quint64> words(bits / wordBits + 1);
    for (std::size_t i = 1, bit = 0; i < values.size(); ++i, bit += width) {
        const auto excess = static_cast<quint64>(
            wrappingDifference(wrappingDifference(values[i], values[i - 1]), least));
        const std::size_t shift = bit % wordBits;
        words[bit / wordBits] |= excess << shift;
        if (shift > 0 && shift + width > wordBits)
            words[bit / wordBits + 1] |= excess >> (wordBits - shift);
    }
    for (quint64 &word : words)
        word = qToLittleEndian(word);
    m_bytes.append(reinterpret_cast<const char *>(words.data()),
                   static_cast<qsizetype>((bits + 7) / 8));
}

void Packer::putDoubles(std::span<const double> values)
{
    std::vector<qint64> integers(values.size());
    quint64 form = 0;
    while (form < decimalFactors.size() &&
           !asScaledIntegers(values, decimalFactors[form], integers))
        ++form;
    if (form == decimalFactors.size()) {
        form = std::ranges::all_of(values, fitsFloat) ? floatForm : doubleForm;
        std::ranges::transform(values, integers.begin(), [form](double value) -> qint64 {
            return form == floatForm ? std::bit_cast<qint32>(static_cast<float>(value))
                                     : std::bit_cast<qint64>(value);
        });
    }
    putCount(form);
    putIntegers(integers);
}

QByteArrayView Unpacker::take(quint64 size)
{
    m_ok = m_ok && size <= static_cast<quint64>(m_rest.size());
    if (!m_ok)
        return {};
    const QByteArrayView taken = m_rest.first(static_cast<qsizetype>(size));
    m_rest = m_rest.sliced(taken.size());
    return taken;
}

quint64 Unpacker::count()
{
    quint64 value = 0;
    for (unsigned shift = 0; shift < wordBits; shift += 7) {
        const QByteArrayView next = take(1);
        if (!m_ok)
            return 0;
        const auto byte = static_cast<quint8>(next.front());
        value |= static_cast<quint64>(byte & 0x7F) << shift;
        if (byte < 0x80)
            return value;
    }
    m_ok = false;
    return 0;
}

QByteArrayView Unpacker::bytes()
{
    return take(count());
}

std::vector<qint64> Unpacker::integers(std::size_t size)
{
    std::vector<qint64> values(size);
    if (size == 0)
        return values;
    quint64 value = unzigzag(count());
    values.front() = static_cast<qint64>(value);
    if (size == 1)
        return values;

    const quint64 least = unzigzag(count());
    const quint64 width = count();
    m_ok = m_ok && width <= wordBits;
    const QByteArrayView packed = take(((size - 1) * width + 7) / 8);
    if (!m_ok)
        return values;

    std::vector<quint64> words(packed.size() / wordBytes + 1);
    std::ranges::copy(packed, reinterpret_cast<char *>(words.data()));
    const quint64 mask = width == wordBits ? ~0ULL : (1ULL << width) - 1;
    for (std::size_t i = 1, bit = 0; i < size; ++i, bit += width) {
        const std::size_t shift = bit % wordBits;
        quint64 excess = qFromLittleEndian(words[bit / wordBits]) >> shift;
        if (shift > 0 && shift + width > wordBits)
            excess |= qFromLittleEndian(words[bit / wordBits + 1]) << (wordBits - shift);
        value += least + (excess & mask);
        values[i] = static_cast<qint64>(value);
    }
    return values;
}

std::vector<double> Unpacker::doubles(std::size_t size)
{
    const quint64 form = count();
    const std::vector<qint64> stored = integers(size);
    std::vector<double> values(size);
    if (form < decimalFactors.size()) {
        std::ranges::transform(stored, values.begin(), [factor = decimalFactors[form]](qint64 n) {
            return static_cast<double>(n) / factor;
        });
    } else if (form == floatForm) {
        std::ranges::transform(stored, values.begin(), [](qint64 n) -> double {
            return std::bit_cast<float>(static_cast<qint32>(n));
        });
    } else if (form == doubleForm) {
        std::ranges::transform(stored, values.begin(),
                               [](qint64 n) { return std::bit_cast<double>(n); });
    } else {
        m_ok = false;
    }
    return values;
}

} // namespace lc
