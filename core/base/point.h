#pragma once

#include <QString>

#include <optional>

namespace lc {

struct Range {
    double low = 0;
    double high = 1;

    double width() const { return high - low; }
    bool contains(double value) const { return low <= value && value <= high; }
    bool operator==(const Range &) const = default;
};

/// The currents, in mA, that a working 4-20 mA loop carries (NAMUR NE 43).
constexpr Range soundLoop{3.6, 21};

enum class PointKind {
    Analog,
    State, ///< 0 or 1, and neither is a fault.
    Fault, ///< 0 or 1, and 1 needs attention.
};

/// Something that a device measures, as its driver describes it.
struct Point {
    QString id;    ///< Fixed English name for scripts, such as "ch0".
    QString label; ///< Translated name for the screen; the id serves if it is empty.
    QString unit;
    int decimals = 0; ///< Negative for a floating-point value, which shows as many as it needs.
    PointKind kind = PointKind::Analog;
    std::optional<Range> range; ///< The input's full scale, where it is known.
    bool unasked = false;       ///< Its values come when the device likes, perhaps in bursts.
    /// Where a map reads it and how, in words that never change. Recordings do not keep this.
    QString mapping{};

    /// An input whose range is known, so that its unit does not hang on what the device answers.
    bool hasNamedSignal() const;
    bool operator==(const Point &) const = default;
};

/// Maps a signal to what it stands for, such as 4-20 mA to 0-16 bar.
struct LinearScale {
    Range input;
    Range output;
    QString unit;
    int decimals = 2;
    /// The unit of `input`. Files of version 1 do not say.
    std::optional<QString> inputUnit{};

    double apply(double value) const
    {
        return output.low + (value - input.low) / input.width() * output.width();
    }
    /// The unit that it takes. Where that is not known, its ends and the point suggest one.
    QString unitTaken(const Point &point) const;
    /// The signal of a working loop, if it takes a 4-20 mA one.
    std::optional<Range> soundSignal(const Point &point) const;
    /// Such as "4…20 mA → 0…16 bar".
    QString text() const;
    bool operator==(const LinearScale &) const = default;
};

/// What the user chose for a point.
struct PointStyle {
    QString name;   ///< Empty keeps the point's own.
    QString colour; ///< "#rrggbb"; empty takes one from the theme.
    std::optional<LinearScale> scale;
    bool visible = true;

    bool operator==(const PointStyle &) const = default;
};

} // namespace lc
