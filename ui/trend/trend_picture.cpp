#include "ui/trend/trend_picture.h"

#include "core/base/text.h"
#include "ui/trend/trend_chart.h"

#include <QApplication>
#include <QGraphicsScene>
#include <QPainter>

#include <algorithm>

namespace lc {
namespace {

constexpr int pictureMargin = 14;
constexpr int swatchWidth = 20;

struct LegendEntry {
    QString text;
    QColor colour; ///< None for the note about those that did not fit.
    QPoint place;
};

QString legendText(const Series &series, bool withDevice)
{
    const QString name =
        withDevice ? u"%1 · %2"_s.arg(series.deviceName, series.name()) : series.name();
    return series.unit().isEmpty() ? name : u"%1 (%2)"_s.arg(name, series.unit());
}

/// Flows the names into rows, as many as fit in the room.
std::vector<LegendEntry> layOutLegend(const std::vector<Series> &all, const QFontMetrics &metrics,
                                      QSize room)
{
    const bool severalDevices = std::ranges::any_of(
        all, [&](const Series &series) { return series.device != all.front().device; });
    auto left = std::ranges::count_if(all, [](const Series &one) { return one.style.visible; });
    const int rowHeight = metrics.height() + 3;
    std::vector<LegendEntry> entries;
    QPoint place;
    for (int i = 0; i < std::ssize(all); ++i) {
        if (!all[i].style.visible)
            continue;
        const QString text = metrics.elidedText(legendText(all[i], severalDevices), Qt::ElideMiddle,
                                                room.width() / 2);
        const int width = swatchWidth + metrics.horizontalAdvance(text);
        if (place.x() + width > room.width())
            place = {0, place.y() + rowHeight};
        if (place.y() + rowHeight > room.height()) {
            entries.push_back({Tr::tr("Not listed: %1").arg(left), {}, place});
            break;
        }
        entries.push_back({text, colourOf(all[i], i), place});
        place.rx() += width + 16;
        --left;
    }
    return entries;
}

} // namespace

QImage renderTrend(const TrendContent &content, TimeSpan span, const PictureOptions &options)
{
    const QSize size = options.size.expandedTo({240, 160});
    const QPalette palette = lightPalette();
    QFont font = QApplication::font();
    font.setPixelSize(12);
    const QFontMetrics metrics(font);
    const int line = metrics.height();
    const std::vector<LegendEntry> legend = layOutLegend(
        content.series, metrics, {size.width() - 2 * pictureMargin, size.height() / 5});
    const int legendTop =
        size.height() - (legend.empty() ? 0 : legend.back().place.y() + line) - pictureMargin / 2;
    const QRectF chartArea(0, line + 6, size.width(), legendTop - line - 6);

    QGraphicsScene scene;
    auto *chart = new TrendChart(content);
    scene.addItem(chart);
    chart->setLook(palette, font);
    chart->setAxisRange(options.axisRange);
    chart->setCursors(options.cursors);
    chart->resize(chartArea.size());
    chart->plot(span, options.pixelRatio);

    QImage image(size * options.pixelRatio, QImage::Format_RGB32);
    image.setDevicePixelRatio(options.pixelRatio);
    image.fill(palette.base().color());
    QPainter painter(&image);
    scene.render(&painter, chartArea, QRectF({}, chartArea.size()));
    painter.setFont(font);
    painter.setPen(palette.text().color());
    painter.drawText(pictureMargin, metrics.ascent() + 6, spanText(span));
    for (const LegendEntry &entry : legend) {
        const QPoint place = entry.place + QPoint(pictureMargin, legendTop);
        if (entry.colour.isValid())
            painter.fillRect(place.x(), place.y() + line / 2 - 2, swatchWidth - 5, 4, entry.colour);
        painter.drawText(place + QPoint(swatchWidth, metrics.ascent()), entry.text);
    }
    painter.end();
    return image;
}

} // namespace lc
