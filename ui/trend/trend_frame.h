#pragma once

#include "ui/trend/ticks.h"
#include "ui/trend/trace.h"
#include "ui/trend/trend_content.h"

#include <QFontMetrics>
#include <QRectF>

namespace lc {

struct Curve {
    Trace trace;
    QColor colour;
    LimitLines limits;
};

/// A strip of the plot with an axis of its own: all the series of one unit, or one on/off point.
/// Strips are stacked, which stays readable with more units than axes side by side would.
struct Band {
    QString title;
    bool isLane = false; ///< Holds an on/off point.
    std::vector<Curve> curves;
    Range range;
    std::vector<Tick> ticks;
    double titleTop = 0;
    double top = 0;    ///< Where range.high is drawn.
    double bottom = 0; ///< Where range.low is drawn.

    double y(double value) const
    {
        return bottom - (value - range.low) / range.width() * (bottom - top);
    }
};

enum class AxisRange {
    FitData,
    FullScale, ///< Takes in the whole of each input's range, where that is known.
};

/// Where everything goes in one picture of a trend.
struct TrendFrame {
    TimeSpan span{Timestamp(), Timestamp(1s)};
    QRectF plot{0, 0, 1, 1};
    std::vector<Band> bands;

    double x(Timestamp time) const
    {
        return plot.left() + static_cast<double>((time - span.from).count()) * plot.width() /
                                 static_cast<double>(span.length().count());
    }
    Timestamp timeAt(double x) const;
};

/// Fetches the traces and shares the plot's height among their bands.
TrendFrame layOutTrend(const TrendContent &content, TimeSpan span, const QRectF &plot,
                       double textHeight, AxisRange axisRange);

/// Lays it out in an area that starts at the origin, with room for the labels of both axes.
TrendFrame frameTrend(const TrendContent &content, TimeSpan span, QSizeF size,
                      const QFontMetrics &metrics, AxisRange axisRange);
/// As many as have room for their labels.
std::vector<Tick> timeTicksOf(const TrendFrame &frame, const QFontMetrics &metrics);

} // namespace lc
