#pragma once

#include "core/alarms/alarm_limits.h"
#include "core/base/point.h"
#include "core/link/link_address.h"

namespace lc {

/// Whether two addresses are known to lead to one wire, though they were noted on different days.
bool isSameWire(const LinkAddress &one, const LinkAddress &other);

/// What tells one instrument from another. Baud rate, protocol and timing do not.
struct DevicePlace {
    LinkAddress line;
    int address = 0;
    QString type; ///< Its id.

    bool isSameAs(const DevicePlace &other) const;
    /// Such as "DAM-6160, COM3, address 2".
    QString text() const;

    bool operator==(const DevicePlace &) const = default;
};

/// What an input is set to measure.
struct SignalRange {
    QString unit;
    std::optional<Range> range;
    QString mapping{}; ///< See Point.

    static SignalRange of(const Point &point) { return {point.unit, point.range, point.mapping}; }
    /// Such as "0–20 mA".
    QString text() const;

    bool operator==(const SignalRange &) const = default;
};

/// Where a result was taken.
struct LoopOrigin {
    DevicePlace place;
    SignalRange input;
    /// The port that leads to the same wire today, as on another laptop.
    std::optional<LinkAddress> movedTo{};

    DevicePlace placeToday() const;
    /// Such as "DAM-6160, COM3, address 2, 0–20 mA".
    QString text() const;

    bool operator==(const LoopOrigin &) const = default;
};

/// What the user had said about a channel.
struct ChannelSetup {
    QString name;                       ///< Its tag, else its label or its id.
    std::optional<LinearScale> scale{}; ///< Only one that suits the signal.
    AlarmLimits limits{};               ///< Only those that are watched.

    bool operator==(const ChannelSetup &) const = default;
};

} // namespace lc
