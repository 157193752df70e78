#include "core/loopcheck/loop_plan.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace lc {
namespace {

Error planError(const QString &message)
{
    return {ErrorKind::Invalid, message};
}

Status checkSpec(const Series &series, const LoopSpec &spec)
{
    if (spec.span.width() == 0)
        return planError(Tr::tr("The two ends of the span must differ."));
    for (std::size_t i = 0; i < spec.points.size(); ++i) {
        const double target = spec.target(i);
        const Range range = series.point.range.value_or(Range{target, target});
        const double headroom = range.width() / 5;
        if (target < range.low - headroom || target > range.high + headroom) {
            return planError(
                Tr::tr("%1 cannot measure %2. Give the span as the signal, from %3 to %4.")
                    .arg(series.name(), spec.text(target), spec.text(range.low),
                         spec.text(range.high)));
        }
        if (i > 0 && std::abs(target - spec.target(i - 1)) <= 4 * spec.tolerance()) {
            return planError(
                Tr::tr("The points %1 % and %2 % are too close to tell apart. Spread "
                       "the points, widen the span or lower the tolerance.")
                    .arg(formatNumber(spec.points[i - 1]), formatNumber(spec.points[i])));
        }
    }
    return {};
}

} // namespace

QString LoopPlan::nameFor(std::size_t other, std::size_t from) const
{
    const Series &named = series.at(other);
    return named.device == series.at(from).device
               ? named.point.id
               : u"%1, %2"_s.arg(named.deviceName, named.point.id);
}

std::optional<Range> ownSpan(const Series &series)
{
    if (const LinearScale *scale = series.scale())
        return scale->input;
    if (series.point.unit == u"mA" && series.point.range == Range{0, 20})
        return Range{4, 20};
    return series.point.range;
}

std::optional<LoopSpec> specFor(const Series &series, const LoopSettings &settings)
{
    const std::optional<Range> own = ownSpan(series);
    if (!own && !(settings.from && settings.to))
        return std::nullopt;
    const Range span{settings.from.value_or(own.value_or(Range()).low),
                     settings.to.value_or(own.value_or(Range()).high)};
    return LoopSpec{.unit = series.point.unit,
                    .decimals = series.point.decimals < 0 ? 4 : series.point.decimals,
                    .span = span,
                    .fullScale = std::abs(series.point.range.value_or(span).width()),
                    .allowed = settings.tolerance,
                    .points = settings.points};
}

Result<std::vector<double>> parseLoopPoints(const QString &text)
{
    static const QRegularExpression separators(u"[\\s,;%，、；]+"_s);
    std::vector<double> points;
    for (const QString &word : text.split(separators, Qt::SkipEmptyParts)) {
        const std::optional<double> percent = parseNumber(word);
        if (!percent || *percent < -25 || *percent > 125) {
            return planError(Tr::tr("\"%1\" is not a percentage from -25 to 125. Type the points "
                                    "as in 0, 12.5, 50, 100.")
                                 .arg(word));
        }
        points.push_back(*percent);
        if (points.size() > LoopSettings::maxPoints)
            return planError(Tr::tr("Give at most %1 points.").arg(LoopSettings::maxPoints));
    }
    return points;
}

Status checkLoopSettings(const LoopSettings &settings)
{
    if (settings.points.size() < 2 || settings.points.size() > LoopSettings::maxPoints) {
        return planError(Tr::tr("Give 2 to %1 points. One alone cannot show that a channel follows "
                                "its signal.")
                             .arg(LoopSettings::maxPoints));
    }
    const auto [amount, basis] = settings.tolerance;
    if (basis == ToleranceBasis::Absolute && amount <= 0)
        return planError(Tr::tr("The tolerance must be above 0."));
    if (basis != ToleranceBasis::Absolute && (amount <= 0 || amount > 20))
        return planError(Tr::tr("The tolerance must be above 0 and at most 20 %."));
    if (settings.settling < 50ms || settings.settling > 5min)
        return planError(Tr::tr("The settling time must be from 0.05 to 300 seconds."));
    if (settings.patience < settings.settling * 5 || settings.patience > 1h) {
        return planError(Tr::tr("The time limit must be at least five times the settling time, and "
                                "at most 3600 seconds."));
    }
    return {};
}

Result<LoopPlan> planLoopCheck(const std::vector<Series> &series,
                               const std::vector<std::size_t> &chosen, const LoopSettings &settings)
{
    if (const Status sound = checkLoopSettings(settings); !sound)
        return sound.error();
    if (chosen.empty())
        return planError(Tr::tr("Tick the channels to check."));
    LoopPlan plan{.series = series,
                  .ownSeries = series.size(),
                  .settling = settings.settling,
                  .patience = settings.patience};
    for (const std::size_t index : chosen) {
        const std::optional<LoopSpec> spec = specFor(series.at(index), settings);
        if (!spec) {
            return planError(Tr::tr("The input range of %1 is not known. Choose it under Devices, "
                                    "Connection and name, or type both ends of the span.")
                                 .arg(series[index].name()));
        }
        if (const Status sound = checkSpec(series[index], *spec); !sound)
            return sound.error();
        if (settings.tolerance.basis == ToleranceBasis::Absolute &&
            spec->unit != series[chosen.front()].point.unit) {
            return planError(Tr::tr("An absolute tolerance cannot be in both %1 and %2. Check the "
                                    "channels of one unit at a time.")
                                 .arg(series[chosen.front()].point.unit, spec->unit));
        }
        plan.channels.push_back({index, *spec});
    }
    return plan;
}

} // namespace lc
