#include "core/loopcheck/loop_origin.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/devices/registry.h"

namespace lc {

bool isSameWire(const LinkAddress &one, const LinkAddress &other)
{
    if (one.kind != LinkKind::Serial || other.kind != LinkKind::Serial)
        return one.sameLine(other);
    // An adapter with a number of its own may be in any socket, under any name.
    if (!one.serialNumber.isEmpty() && !other.serialNumber.isEmpty() && !one.hasTwin &&
        !other.hasTwin)
        return one.serialNumber == other.serialNumber;
    return one.sameLine(other);
}

bool DevicePlace::isSameAs(const DevicePlace &other) const
{
    return address == other.address && type == other.type && isSameWire(line, other.line);
}

QString DevicePlace::text() const
{
    const Result<DeviceType> known = findDeviceType(type);
    return Tr::tr("%1, %2, address %3")
        .arg(known ? known->name : type, line.text(), QString::number(address));
}

QString SignalRange::text() const
{
    if (!mapping.isEmpty())
        return u"%1 %2"_s.arg(mapping, unit).trimmed();
    if (!range)
        return unit.isEmpty() ? Tr::tr("range not known") : unit;
    const QString pattern = range->low < 0 || range->high < 0 ? u"%1 … %2 %3"_s : u"%1–%2 %3"_s;
    return pattern.arg(formatNumber(range->low), formatNumber(range->high), unit).trimmed();
}

DevicePlace LoopOrigin::placeToday() const
{
    return {movedTo.value_or(place.line), place.address, place.type};
}

QString LoopOrigin::text() const
{
    return u"%1, %2"_s.arg(place.text(), input.text());
}

} // namespace lc
