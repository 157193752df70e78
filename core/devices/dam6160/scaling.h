#pragma once

#include "core/base/point.h"
#include "core/base/reading.h"
#include "core/devices/dam6160/settings.h"
#include "core/protocol/dam_ascii.h"

namespace lc::dam6160 {

/// Fixed when the module is ordered, and unknown to the module itself.
struct InputRange {
    QString key; ///< Such as "0-20mA".
    double fullScale = 0;
    QString unit;
    int decimals = 0; ///< As the module prints it.
};

std::vector<InputRange> inputRanges();
std::optional<InputRange> findRange(const QString &key);

/// The count at 120 % of the range.
constexpr int fullCount = 4095;
constexpr double headroom = 1.2;

/// What a hex field counts in. The manual does not say.
enum class HexScale {
    Modbus, ///< 0FFF is 120 %.
    Adam,   ///< 7FFF is 100 %.
};

/// Turns what a module sends into values.
struct Scaling {
    std::optional<InputRange> range;
    HexScale hexScale = HexScale::Modbus;
    /// Registers count as Hex on the Modbus scale.
    DataFormat format = DataFormat::Engineering;
    int printedDecimals = 3;

    Point point(int channel) const;
    Sample fromCount(qint64 count) const;
    Sample fromField(const dam::Field &field) const;
};

/// The format that a reply's layout shows. Percent looks like the 0-100 mV range, in which both
/// give the same number.
DataFormat formatOf(const dam::DataFields &data, const std::optional<InputRange> &range);

/// The field of each channel, null if it is switched off. Nothing if their number fits neither 16
/// nor the mask, or if their decimal points differ.
std::optional<std::array<const dam::Field *, channelCount>>
assignFields(const dam::DataFields &data, std::uint16_t mask);

} // namespace lc::dam6160
