#pragma once

#include <QString>

#include <optional>

namespace lc {

struct Range {
    double low = 0;
    double high = 1;

    double width() const { return high - low; }
    bool operator==(const Range &) const = default;
};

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

    bool operator==(const Point &) const = default;
};

/// Maps a signal to what it stands for, such as 4-20 mA to 0-16 bar.
struct LinearScale {
    Range input;
    Range output;
    QString unit;
    int decimals = 2;

    double apply(double value) const
    {
        return output.low + (value - input.low) / input.width() * output.width();
    }
    /// Such as "4…20 → 0…16 bar".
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
