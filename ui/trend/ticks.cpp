#include "ui/trend/ticks.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lc {
namespace {

Milliseconds timeStep(Milliseconds least)
{
    static constexpr auto steps = std::to_array<Milliseconds>(
        {10ms, 20ms, 50ms,  100ms, 200ms, 500ms, 1s, 2s, 5s, 10s, 15s, 30s, 1min,
         2min, 5min, 10min, 15min, 30min, 1h,    2h, 3h, 6h, 12h, 24h, 48h, 7 * 24h});
    const auto found = std::ranges::lower_bound(steps, least);
    return found == steps.end() ? std::chrono::ceil<std::chrono::weeks>(least) : *found;
}

QString timeLabel(const QDateTime &time, Milliseconds step)
{
    if (time.time().msecsSinceStartOfDay() == 0 || step >= 24h)
        return time.toString(u"yyyy-MM-dd");
    if (step < 1s)
        return time.toString(u"HH:mm:ss.zzz").chopped(step < 100ms ? 1 : 2);
    return time.toString(step < 1min ? u"HH:mm:ss" : u"HH:mm");
}

} // namespace

std::vector<Tick> timeTicks(TimeSpan span, int count)
{
    const Milliseconds step = timeStep(span.length() / std::max(count, 1));
    const std::chrono::seconds offset(toLocalTime(span.from).offsetFromUtc());
    const Milliseconds start = span.from.time_since_epoch() + offset;
    std::vector<Tick> ticks;
    for (Milliseconds wall = start - start % step;; wall += step) {
        QDateTime time = toLocalTime(Timestamp(wall - offset));
        if (step > 1h) {
            // Long steps follow the wall clock through a change of daylight saving.
            const QDateTime face = toLocalTime(Timestamp(wall)).toUTC();
            time = QDateTime(face.date(), face.time());
        }
        if (!time.isValid() && wall <= start + span.length())
            continue;
        if (!time.isValid() || toTimestamp(time) > span.to)
            return ticks;
        if (toTimestamp(time) >= span.from)
            ticks.push_back({static_cast<double>(time.toMSecsSinceEpoch()), timeLabel(time, step)});
    }
}

std::vector<Tick> valueTicks(Range range, int count)
{
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    const double least = std::max({range.width() / std::max(count, 1), size * 1e-12, 1e-12});
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    double step = 10 * decade;
    for (const double factor : {5, 2, 1}) {
        if (factor * decade >= least * 0.999)
            step = factor * decade;
    }
    const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-9)));
    const double first = std::floor(range.low / step + 1e-9);
    const int steps = std::max(1, static_cast<int>(std::ceil(range.high / step - 1e-9) - first));
    std::vector<Tick> ticks;
    for (int i = 0; i <= steps; ++i) {
        const double value = (first + i) * step;
        ticks.push_back(
            {value, step >= 1e8 ? QString::number(value, 'g', 12) : formatNumber(value, decimals)});
    }
    return ticks;
}

QString lengthText(Milliseconds length)
{
    if (length < 1s)
        return Tr::tr("%1 ms").arg(length.count());
    const QString seconds = formatNumber(static_cast<double>((length % 1min).count()) / 1000);
    if (length < 1min)
        return Tr::tr("%1 s").arg(seconds);
    if (length < 1h)
        return Tr::tr("%1 min %2 s").arg(length / 1min).arg(length % 1min / 1s);
    if (length < 48h)
        return Tr::tr("%1 h %2 min").arg(length / 1h).arg(length % 1h / 1min);
    return Tr::tr("%1 d %2 h").arg(length / 24h).arg(length % 24h / 1h);
}

QString spanText(TimeSpan span)
{
    const QDateTime from = toLocalTime(span.from);
    const QDateTime to = toLocalTime(span.to);
    const QString full = u"yyyy-MM-dd HH:mm:ss"_s;
    return u"%1 – %2"_s.arg(from.toString(full),
                            to.toString(from.date() == to.date() ? u"HH:mm:ss"_s : full));
}

} // namespace lc
