#include "core/devices/dam_e3000/ranges.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/protocol/hex_digits.h"

#include <algorithm>
#include <array>

namespace lc::dam_e3000 {
namespace {

constexpr std::array<SensorRange, 16> knownRanges = {{
    {0x20, "Pt100 (385)", -200, std::nullopt, false},
    {0x21, "Pt100 (385)", -100, 100, false},
    {0x22, "Pt100 (385)", 0, 100, true},
    {0x23, "Pt100 (385)", 0, 200, true},
    {0x24, "Pt100 (385)", 0, 600, true},
    {0x25, "Pt100 (3916)", -200, std::nullopt, false},
    {0x26, "Pt100 (3916)", -100, 100, false},
    {0x27, "Pt100 (3916)", 0, 100, false},
    {0x28, "Pt100 (3916)", 0, 200, false},
    {0x29, "Pt100 (3916)", 0, 600, false},
    {0x30, "Pt1000", -200, std::nullopt, false},
    {0x40, "Cu50", -50, 150, true},
    {0x41, "Cu100", -50, 150, true},
    {0x42, "BA1", -200, 650, true},
    {0x43, "BA2", -200, 650, true},
    {0x44, "G53", -50, 150, true},
}};

} // namespace

std::optional<Range> SensorRange::span(std::optional<double> upperLimit) const
{
    const std::optional<double> top = high ? high : upperLimit;
    if (!top)
        return std::nullopt;
    return Range{low, *top};
}

QString SensorRange::text(std::optional<double> upperLimit) const
{
    const QString name = QString::fromLatin1(sensor);
    if (const std::optional<Range> known = span(upperLimit)) {
        return Tr::tr("%3 to %4 °C, %2, %1")
            .arg(codeText(code), name, formatNumber(low), formatNumber(known->high));
    }
    return Tr::tr("%3 to 600 or 850 °C, %2, %1").arg(codeText(code), name, formatNumber(low));
}

std::span<const SensorRange> sensorRanges()
{
    return knownRanges;
}

const SensorRange *findRange(int code)
{
    const auto index =
        std::ranges::find(knownRanges, code, &SensorRange::code) - knownRanges.begin();
    return index < std::ssize(knownRanges) ? &knownRanges.at(index) : nullptr;
}

QString codeText(int code)
{
    return u"0x"_s + QString::fromLatin1(toHexDigits(code, 2));
}

double temperatureOf(int count, const Range &span)
{
    return span.low + count * span.width() / fullCount;
}

} // namespace lc::dam_e3000
