#include "ui/trend/trend_frame.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace lc {
namespace {

void widen(std::optional<Range> &range, double value)
{
    const Range before = range.value_or(Range{value, value});
    range = Range{std::min(before.low, value), std::max(before.high, value)};
}

std::optional<Range> extentOf(const Curve &curve, TimeSpan span)
{
    Range extent{HUGE_VAL, -HUGE_VAL};
    const Trace &trace = curve.trace;
    for (std::size_t i = 0; i < trace.size(); ++i) {
        // A point beyond the edge counts only if a line from it comes into view.
        const Timestamp from = trace[i].joined ? trace[i - 1].time.to : trace[i].time.from;
        const bool leadsOn = i + 1 < trace.size() && trace[i + 1].joined;
        const Timestamp to = leadsOn ? trace[i + 1].time.from : trace[i].time.to;
        if (trace[i].hasValue() && from <= span.to && to >= span.from)
            extent = {std::min(extent.low, trace[i].min), std::max(extent.high, trace[i].max)};
    }
    return extent.low <= extent.high ? std::optional(extent) : std::nullopt;
}

/// The values that a series needs on its axis.
void widenFor(std::optional<Range> &range, const Series &series, const Curve &curve, TimeSpan span,
              AxisRange axisRange)
{
    if (const std::optional<Range> extent = extentOf(curve, span)) {
        // Flicker in the last digit must not fill the whole height.
        const double least = series.decimals() < 0 ? 0 : 10 * std::pow(10.0, -series.decimals());
        double margin = std::max(0.0, least - extent->width()) / 2;
        if (extent->width() + margin == 0)
            margin = extent->low == 0 ? 1 : std::abs(extent->low) / 100;
        widen(range, extent->low - margin);
        widen(range, extent->high + margin);
    }
    for (const std::optional<double> &limit : {curve.limits.low, curve.limits.high}) {
        if (limit)
            widen(range, *limit);
    }
    if (axisRange == AxisRange::FullScale && series.scale()) {
        widen(range, series.scale()->output.low);
        widen(range, series.scale()->output.high);
    } else if (axisRange == AxisRange::FullScale && series.point.range) {
        widen(range, series.point.range->low);
        widen(range, series.point.range->high);
    }
}

std::vector<Band> bandsOf(const TrendContent &content, TimeSpan span, int columns,
                          AxisRange axisRange)
{
    std::vector<Band> bands;
    std::vector<Band> lanes;
    std::map<QString, std::optional<Range>> ranges;
    for (int i = 0; i < std::ssize(content.series); ++i) {
        const Series &series = content.series[i];
        if (!series.style.visible)
            continue;
        Curve curve{traceOf(*content.history, series, span, columns), colourOf(series, i)};
        if (series.point.kind != PointKind::Analog) {
            lanes.push_back({.title = series.name(), .isLane = true, .curves = {curve}});
            continue;
        }
        if (const auto limits = content.limits.find(series.key()); limits != content.limits.end())
            curve.limits = limits->second;
        widenFor(ranges[series.unit()], series, curve, span, axisRange);
        auto band = std::ranges::find(bands, series.unit(), &Band::title);
        if (band == bands.end())
            band = bands.insert(band, Band{.title = series.unit()});
        band->curves.push_back(std::move(curve));
    }
    for (Band &band : bands)
        band.range = ranges[band.title].value_or(Range());
    std::ranges::move(lanes, std::back_inserter(bands));
    return bands;
}

/// A band with more curves gets more room, though not in proportion.
double weightOf(const Band &band)
{
    return band.isLane ? 0 : std::sqrt(static_cast<double>(band.curves.size()) + 1);
}

void placeAxis(Band &band, double height, double textHeight)
{
    band.top = band.titleTop + std::min(textHeight + 6, height / 3);
    band.bottom = band.titleTop + height - std::min(textHeight / 2 + 2, height / 6);
    const double room = band.bottom - band.top;
    band.ticks = valueTicks(band.range, std::clamp(qRound(room / (2 * textHeight)), 2, 12));
    band.range = {band.ticks.front().value, band.ticks.back().value};
    if (room < textHeight)
        band.ticks = {};
    else if (room < static_cast<double>(band.ticks.size() - 1) * textHeight * 1.1)
        band.ticks = {band.ticks.front(), band.ticks.back()};
}

void stackBands(std::vector<Band> &bands, const QRectF &plot, double textHeight)
{
    const auto lanes = static_cast<double>(std::ranges::count(bands, true, &Band::isLane));
    double weights = 0;
    for (const Band &band : bands)
        weights += weightOf(band);
    const double laneHeight = weights > 0 ? std::min(textHeight + 6, plot.height() * 0.5 / lanes)
                                          : std::min(3 * textHeight, plot.height() / lanes);
    double top = plot.top();
    for (Band &band : bands) {
        band.titleTop = top;
        if (band.isLane) {
            band.top = top + laneHeight * 0.25;
            band.bottom = top + laneHeight * 0.8;
            top += laneHeight;
        } else {
            const double height = (plot.height() - lanes * laneHeight) * weightOf(band) / weights;
            placeAxis(band, height, textHeight);
            top += height;
        }
    }
}

} // namespace

Timestamp TrendFrame::timeAt(double x) const
{
    const double fraction = (x - plot.left()) / plot.width();
    return span.from +
           Milliseconds(std::llround(fraction * static_cast<double>(span.length().count())));
}

TrendFrame layOutTrend(const TrendContent &content, TimeSpan span, const QRectF &plot,
                       double textHeight, AxisRange axisRange)
{
    TrendFrame frame{{span.from, std::max(span.to, span.from + 1ms)}, plot};
    if (!content.history || !content.history->span())
        return frame;
    // Hundreds of curves hide each other's detail anyway, so each gets fewer columns.
    const auto shown = static_cast<double>(std::ranges::count_if(
        content.series, [](const Series &series) { return series.style.visible; }));
    const double columns = plot.width() * std::clamp(48 / (shown + 1), 0.125, 1.0);
    frame.bands = bandsOf(content, frame.span, std::max(qRound(columns), 2), axisRange);
    stackBands(frame.bands, plot, textHeight);
    return frame;
}

TrendFrame frameTrend(const TrendContent &content, TimeSpan span, QSizeF size,
                      const QFontMetrics &metrics, AxisRange axisRange)
{
    const int text = metrics.height();
    int labelWidth = metrics.horizontalAdvance(u"00.000"_s);
    const auto plotArea = [&] {
        const int left = labelWidth + 14;
        return QRectF(left, text + 8, std::max(std::floor(size.width()) - left - 2 * text, 20.0),
                      std::max(std::floor(size.height()) - 2 * text - 22, 20.0));
    };
    TrendFrame frame = layOutTrend(content, span, plotArea(), text, axisRange);
    for (const Band &band : frame.bands) {
        for (const Tick &tick : band.ticks)
            labelWidth = std::max(labelWidth, metrics.horizontalAdvance(tick.label));
    }
    frame.plot = plotArea();
    return frame;
}

std::vector<Tick> timeTicksOf(const TrendFrame &frame, const QFontMetrics &metrics)
{
    const int room = metrics.horizontalAdvance(u"00:00:00.00"_s) + 16;
    return frame.bands.empty() ? std::vector<Tick>()
                               : timeTicks(frame.span, static_cast<int>(frame.plot.width()) / room);
}

} // namespace lc
