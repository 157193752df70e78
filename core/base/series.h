#pragma once

#include "core/base/point.h"

#include <QString>

#include <vector>

namespace lc {

/// Names the values of one point over time. A point whose unit changes starts a new series, so
/// that volts are never shown as milliamps.
struct SeriesKey {
    QString device;
    QString point;
    QString unit;

    bool operator==(const SeriesKey &) const = default;
    bool operator<(const SeriesKey &other) const;
};

/// A point as it is shown, recorded and exported. Values are kept as the device gave them, and
/// the user's scale is applied on the way out, so a scale set later covers the whole recording.
struct Series {
    QString device; ///< The device's id, which stays when the user renames it.
    QString deviceName;
    Point point;
    PointStyle style;

    SeriesKey key() const { return {device, point.id, point.unit}; }
    /// The user's name, else the point's label, else its id.
    QString name() const;
    QString unit() const { return style.scale ? style.scale->unit : point.unit; }
    int decimals() const { return style.scale ? style.scale->decimals : point.decimals; }
    double scaled(double value) const { return style.scale ? style.scale->apply(value) : value; }

    bool operator==(const Series &) const = default;
};

/// A device as a recording knows it. Its readings have one sample for each series.
struct Source {
    QString id;
    QString name;
    QString model;
    bool simulated = false;
    std::vector<Series> series;

    bool operator==(const Source &) const = default;
};

} // namespace lc
