#pragma once

#include "ui/trend/trend_marks.h"

#include <QImage>

namespace lc {

struct PictureOptions {
    QSize size{1280, 720}; ///< As on a screen: it decides how large text is beside the plot.
    double pixelRatio = 1; ///< The image has this many pixels for each of `size`; 2 suits paper.
    Cursors cursors;
    AxisRange axisRange = AxisRange::FitData;
    QString heading{}; ///< In place of the span's dates.
};

/// A trend with its dates and legend, in light colours whatever the theme. It uses no
/// widget or scene, so that a worker may call it.
QImage renderTrend(const TrendContent &content, TimeSpan span, const PictureOptions &options = {});

} // namespace lc
