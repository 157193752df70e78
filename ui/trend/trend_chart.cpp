#include "ui/trend/trend_chart.h"

#include "core/base/text.h"
#include "ui/trend/trace_raster.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLegend>
#include <QPainter>

#include <algorithm>

namespace lc {
namespace {

/// A category axis is the only kind that takes ticks at any places with any labels.
void replaceTicks(QCategoryAxis &axis, std::vector<Tick> &shown, std::vector<Tick> ticks)
{
    if (ticks == shown)
        return;
    shown = std::move(ticks);
    const QStringList oldLabels = axis.categoriesLabels();
    for (const QString &label : oldLabels)
        axis.remove(label);
    axis.setStartValue(-1e15);
    QStringList used;
    for (const Tick &tick : shown) {
        // Labels are its keys, and so must differ. They are HTML, which drops trailing spaces.
        QString label = tick.label;
        while (used.contains(label))
            label += u' ';
        used << label;
        axis.append(label, tick.value);
    }
}

} // namespace

class TrendChart::Item : public QGraphicsItem
{
public:
    explicit Item(TrendChart *chart) : QGraphicsItem(chart), m_chart(chart)
    {
        setZValue(100);
        setAcceptedMouseButtons(Qt::NoButton);
    }

    void cover(const QRectF &area)
    {
        if (area != m_area) {
            prepareGeometryChange();
            m_area = area;
        }
        update();
    }

    QRectF boundingRect() const override { return m_area; }

    void paint(QPainter *painter, const QStyleOptionGraphicsItem * /*option*/,
               QWidget * /*widget*/) override
    {
        painter->setRenderHint(QPainter::Antialiasing, false);
        painter->drawImage(m_chart->m_frame.plot.topLeft(), m_chart->m_traces);
        painter->setFont(m_chart->m_timeAxis->labelsFont());
        drawMarks(*painter, m_chart->m_frame, m_chart->m_content, m_chart->m_cursors,
                  m_chart->palette());
    }

private:
    TrendChart *m_chart;
    QRectF m_area;
};

TrendChart::TrendChart(const TrendContent &content)
    : m_content(content), m_timeAxis(new QCategoryAxis(this)), m_valueAxis(new QCategoryAxis(this)),
      m_item(new Item(this))
{
    legend()->hide();
    setBackgroundVisible(false);
    setMargins({});
    layout()->setContentsMargins(0, 0, 0, 0);
    for (QCategoryAxis *axis : {m_timeAxis, m_valueAxis}) {
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setTruncateLabels(false);
    }
    addAxis(m_timeAxis, Qt::AlignBottom);
    addAxis(m_valueAxis, Qt::AlignLeft);
}

void TrendChart::setLook(const QPalette &palette, const QFont &font)
{
    setPalette(palette);
    for (QCategoryAxis *axis : {m_timeAxis, m_valueAxis}) {
        axis->setLabelsFont(font);
        axis->setLabelsBrush(toneColour(Tone::Neutral, palette));
        axis->setLinePen(QPen(lineColour(palette), 1));
        axis->setGridLinePen(QPen(toneBackground(Tone::Neutral, palette), 1));
    }
}

void TrendChart::setCursors(const Cursors &cursors)
{
    m_cursors = cursors;
    m_item->update();
}

void TrendChart::plot(TimeSpan span, double pixelRatio)
{
    const QFontMetrics metrics(m_timeAxis->labelsFont());
    m_frame = frameTrend(m_content, span, size(), metrics, m_axisRange);

    const QSize pixels = (m_frame.plot.size() * pixelRatio).toSize();
    if (m_traces.size() != pixels)
        m_traces = QImage(pixels, QImage::Format_ARGB32_Premultiplied);
    m_traces.setDevicePixelRatio(pixelRatio);
    m_traces.fill(Qt::transparent);
    drawTraces(m_traces, m_frame);
    updateAxes();
    m_item->cover(rect());
}

void TrendChart::updateAxes()
{
    const QRectF &area = m_frame.plot;
    const bool moved = plotArea() != area;
    if (moved)
        setPlotArea(area);

    // All the bands share one axis that counts pixels, each labelling its own stretch of it.
    std::vector<Tick> levels;
    for (const Band &band : m_frame.bands) {
        for (const Tick &tick : band.ticks)
            levels.push_back({area.bottom() - band.y(tick.value), tick.label});
    }
    std::ranges::sort(levels, {}, &Tick::value);
    replaceTicks(*m_valueAxis, m_valueTicks, std::move(levels));
    m_valueAxis->setRange(0, area.height());

    replaceTicks(*m_timeAxis, m_timeTicks,
                 timeTicksOf(m_frame, QFontMetrics(m_timeAxis->labelsFont())));
    m_timeAxis->setRange(static_cast<double>(m_frame.span.from.time_since_epoch().count()),
                         static_cast<double>(m_frame.span.to.time_since_epoch().count()));
    // Qt Charts places its axes only in a pass of the layout, and a new plot area asks for none.
    if (moved)
        layout()->invalidate();
    layout()->activate();
}

} // namespace lc
