#include "core/site/setup_events.h"

#include "core/alarms/alarm.h"
#include "core/base/numbers.h"
#include "core/base/text.h"

namespace lc {

QString watchedText(const AlarmLimits &limits, const QString &unit)
{
    const auto withUnit = [&](double value) {
        return u"%1 %2"_s.arg(formatNumber(value), unit).trimmed();
    };
    QStringList parts;
    if (limits.low)
        parts << Tr::tr("low %1").arg(withUnit(*limits.low));
    if (limits.high)
        parts << Tr::tr("high %1").arg(withUnit(*limits.high));
    if (limits.hasLevels() && limits.hysteresis != 0)
        parts << Tr::tr("hysteresis %1").arg(withUnit(limits.hysteresis));
    if (limits.watchLoop)
        parts << Tr::tr("loop watched");
    if (limits.delay != 0ms) {
        parts << Tr::tr("delay %1 s")
                     .arg(formatNumber(std::chrono::duration<double>(limits.delay).count()));
    }
    return parts.join(u", "_s);
}

std::vector<Event> setupEvents(const DeviceConfig &before, const DeviceConfig &after,
                               const std::vector<Point> &points)
{
    std::vector<Event> events;
    const Timestamp now = utcNow();
    for (const Point &point : points) {
        const PointSetup old = before.points.value(point.id);
        const PointSetup fresh = after.points.value(point.id);
        const auto add = [&](const QString &text) {
            events.push_back({now, EventKind::Setup, after.id, point.id, text});
        };
        if (const std::optional<LinearScale> &scale = fresh.style.scale; scale != old.style.scale)
            add(scale ? Tr::tr("Scale set: %1").arg(scale->text()) : Tr::tr("Scale removed"));

        const auto watched = [&point](const PointSetup &setup) {
            return watchedText(setup.limits,
                               limitsUnit({.point = point, .style = setup.style}, setup.limits));
        };
        const QString was = watched(old);
        const QString is = watched(fresh);
        if (is == was)
            continue;
        if (is.isEmpty())
            add(Tr::tr("Limits removed; were %1").arg(was));
        else if (was.isEmpty())
            add(Tr::tr("Limits set: %1").arg(is));
        else
            add(Tr::tr("Limits set: %1; were %2").arg(is, was));
    }
    return events;
}

} // namespace lc
