#include "core/devices/dam6160/scaling.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <algorithm>
#include <bit>

namespace lc::dam6160 {
namespace {

constexpr int percentDecimals = 2;
constexpr double adamFullCount = 0x7FFF;

} // namespace

std::vector<InputRange> inputRanges()
{
    return {{u"0-20mA"_s, 20, u"mA"_s, 3},
            {u"0-5V"_s, 5, u"V"_s, 4},
            {u"0-10V"_s, 10, u"V"_s, 3},
            {u"0-24V"_s, 24, u"V"_s, 3},
            {u"0-100mV"_s, 100, u"mV"_s, 2}};
}

std::optional<InputRange> findRange(const QString &key)
{
    const std::vector<InputRange> ranges = inputRanges();
    const auto found = std::ranges::find(ranges, key, &InputRange::key);
    return found == ranges.end() ? std::nullopt : std::optional(*found);
}

Point Scaling::point(int channel) const
{
    Point point{.id = u"ch%1"_s.arg(channel)};
    if (range) {
        point.unit = range->unit;
        point.decimals = range->decimals;
        point.range = Range{0, range->fullScale};
        if (format == DataFormat::Engineering)
            point.decimals = std::max(point.decimals, printedDecimals);
    } else if (format == DataFormat::Hex) {
        point.unit = u"counts"_s;
    } else {
        point.unit = format == DataFormat::Percent ? u"%"_s : QString();
        point.decimals = printedDecimals;
    }
    return point;
}

Sample Scaling::fromCount(qint64 count) const
{
    const auto value = static_cast<double>(count);
    if (!range)
        return Sample::of(value);
    if (hexScale == HexScale::Adam)
        return Sample::of(roundTo(value / adamFullCount * range->fullScale, range->decimals));
    // Twelve bits and a sign are all that the converter has.
    if (count > fullCount || count < -fullCount - 1)
        return Sample::gap(Quality::OutOfRange);
    return Sample::of(roundTo(value / fullCount * range->fullScale * headroom, range->decimals));
}

Sample Scaling::fromField(const dam::Field &field) const
{
    if (!field.value)
        return Sample::gap(Quality::Disabled);
    if (format == DataFormat::Hex)
        return fromCount(static_cast<qint64>(*field.value));
    if (format == DataFormat::Percent && range)
        return Sample::of(roundTo(*field.value / 100 * range->fullScale, range->decimals));
    return Sample::of(*field.value);
}

DataFormat formatOf(const dam::DataFields &data, const std::optional<InputRange> &range)
{
    if (data.hex)
        return DataFormat::Hex;
    const bool twoDecimals = std::ranges::any_of(data.fields, [](const dam::Field &field) {
        return field.value.value_or(0) != 0 && field.decimals == percentDecimals;
    });
    return range && twoDecimals ? DataFormat::Percent : DataFormat::Engineering;
}

std::optional<std::array<const dam::Field *, channelCount>>
assignFields(const dam::DataFields &data, std::uint16_t mask)
{
    const bool complete = data.fields.size() == channelCount;
    if (!complete && std::ssize(data.fields) != std::popcount(mask))
        return std::nullopt;

    std::array<const dam::Field *, channelCount> fields{};
    std::optional<int> decimals;
    std::size_t next = 0;
    for (int channel = 0; channel < channelCount; ++channel) {
        if (!isOn(mask, channel))
            continue;
        const dam::Field &field = data.fields.at(complete ? channel : next++);
        fields.at(channel) = &field;
        if (field.value.value_or(0) == 0)
            continue;
        if (decimals.value_or(field.decimals) != field.decimals)
            return std::nullopt;
        decimals = field.decimals;
    }
    return fields;
}

} // namespace lc::dam6160
