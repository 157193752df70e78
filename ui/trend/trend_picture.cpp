#include "ui/trend/trend_picture.h"

#include "core/base/text.h"
#include "ui/trend/trace_raster.h"

#include <QGuiApplication>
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

void drawAxes(QPainter &painter, const TrendFrame &frame, const QPalette &palette)
{
    const QRectF &plot = frame.plot;
    const auto mark = [&](const QLineF &line, QPointF place, int alignment, const QString &label) {
        painter.setPen(toneBackground(Tone::Neutral, palette));
        painter.drawLine(line);
        painter.setPen(toneColour(Tone::Neutral, palette));
        painter.drawText(QRectF(place, QSizeF(0, 0)), alignment | Qt::TextDontClip, label);
    };
    for (const Band &band : frame.bands) {
        for (const Tick &tick : band.ticks) {
            const double y = band.y(tick.value);
            mark({plot.left(), y, plot.right(), y}, {plot.left() - 8, y},
                 (Qt::AlignRight | Qt::AlignVCenter).toInt(), tick.label);
        }
    }
    for (const Tick &tick : timeTicksOf(frame, painter.fontMetrics())) {
        const double x = frame.x(Timestamp(Milliseconds(qRound64(tick.value))));
        mark({x, plot.top(), x, plot.bottom()}, {x, plot.bottom() + 8},
             (Qt::AlignHCenter | Qt::AlignTop).toInt(), tick.label);
    }
    painter.setPen(lineColour(palette));
    painter.drawLine(plot.topLeft(), plot.bottomLeft());
    painter.drawLine(plot.bottomLeft(), plot.bottomRight());
}

} // namespace

QImage renderTrend(const TrendContent &content, TimeSpan span, const PictureOptions &options)
{
    const QSize size = options.size.expandedTo({240, 160});
    const QPalette palette = lightPalette();
    QFont font = QGuiApplication::font();
    font.setPixelSize(12);
    const QFontMetrics metrics(font);
    const int line = metrics.height();
    const std::vector<LegendEntry> legend = layOutLegend(
        content.series, metrics, {size.width() - 2 * pictureMargin, size.height() / 5});
    const int legendTop =
        size.height() - (legend.empty() ? 0 : legend.back().place.y() + line) - pictureMargin / 2;
    const QRectF chartArea(0, line + 6, size.width(), legendTop - line - 6);

    const TrendFrame frame =
        frameTrend(content, span, chartArea.size(), metrics, options.axisRange);
    QImage traces((frame.plot.size() * options.pixelRatio).toSize(),
                  QImage::Format_ARGB32_Premultiplied);
    traces.setDevicePixelRatio(options.pixelRatio);
    traces.fill(Qt::transparent);
    drawTraces(traces, frame);

    QImage image(size * options.pixelRatio, QImage::Format_RGB32);
    image.setDevicePixelRatio(options.pixelRatio);
    image.fill(palette.base().color());
    QPainter painter(&image);
    painter.setFont(font);
    painter.save();
    painter.translate(chartArea.topLeft());
    drawAxes(painter, frame, palette);
    painter.drawImage(frame.plot.topLeft(), traces);
    drawMarks(painter, frame, content, options.cursors, palette);
    painter.restore();
    painter.setPen(palette.text().color());
    painter.drawText(pictureMargin, metrics.ascent() + 6,
                     options.heading.isEmpty() ? spanText(span) : options.heading);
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
