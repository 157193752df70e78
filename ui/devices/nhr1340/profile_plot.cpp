#include "ui/devices/nhr1340/profile_plot.h"

#include "core/base/text.h"
#include "ui/devices/nhr1340/program_model.h"
#include "ui/trend/ticks.h"
#include "ui/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace lc::nhr1340 {
namespace {

/// With time in the given unit. Where the first segment sets out from is not known, so it is level.
QPolygonF outlineOf(const Program &program, TimeUnit unit)
{
    const auto seconds = [](TimeUnit of) { return of == TimeUnit::Minutes ? 60.0 : 1.0; };
    QPolygonF outline;
    for (const QPointF &corner : program.corners()) {
        if (outline.isEmpty())
            outline << QPointF(0, corner.y());
        outline << QPointF(corner.x() * seconds(program.unit) / seconds(unit), corner.y());
    }
    return outline;
}

std::vector<Tick> ticksWithin(Range range, double room)
{
    std::vector<Tick> ticks = valueTicks(range, std::max(static_cast<int>(room), 2));
    std::erase_if(
        ticks, [&](const Tick &tick) { return tick.value < range.low || tick.value > range.high; });
    return ticks;
}

} // namespace

ProfilePlot::ProfilePlot(const ProgramModel &model, QWidget *parent)
    : QWidget(parent), m_model(model)
{
    setAccessibleName(tr("Profile of the program"));
    setMinimumSize(260, 140);
    connect(&model, &ProgramModel::refreshed, this, [this] { update(); });
}

void ProfilePlot::setCurrentRow(int row)
{
    m_currentRow = row;
    update();
}

void ProfilePlot::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setPen(lineColour(palette()));
    painter.setBrush(palette().base());
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    const Program &program = m_model.program();
    if (program.totalTime() == 0) {
        painter.setPen(toneColour(Tone::Neutral, palette()));
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         program.segments.empty()
                             ? tr("The program has not been read.")
                             : tr("No segment from the start on has a time. Type, paste or import "
                                  "a program."));
        return;
    }
    paintAxes(painter);
    paintSegments(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    paintLines(painter);
}

void ProfilePlot::mousePressEvent(QMouseEvent *event)
{
    const double time = toScreen().inverted().map(event->position()).x();
    const std::vector<QPointF> corners = m_model.program().corners();
    const auto hit = std::ranges::lower_bound(corners, time, {}, &QPointF::x);
    if (time >= 0 && hit != corners.end())
        emit rowClicked(m_model.program().firstRow() + static_cast<int>(hit - corners.begin()));
}

QRectF ProfilePlot::plotArea() const
{
    const double line = fontMetrics().height();
    return QRectF(rect()).adjusted(fontMetrics().horizontalAdvance(u"-0000.0"_s) + 8, line * 2, -18,
                                   -line * 2.8);
}

QRectF ProfilePlot::extent() const
{
    const TimeUnit unit = m_model.program().unit;
    const QRectF bounds =
        QPolygonF(outlineOf(m_model.program(), unit) + outlineOf(m_model.onDevice(), unit))
            .boundingRect();
    const double margin = bounds.height() > 0 ? bounds.height() * 0.1 : 1;
    return {0, bounds.top() - margin, std::max(bounds.right(), 1.0), bounds.height() + 2 * margin};
}

QTransform ProfilePlot::toScreen() const
{
    const QRectF area = plotArea();
    const QRectF values = extent();
    return QTransform::fromTranslate(area.left(), area.bottom())
        .scale(area.width() / values.width(), -area.height() / values.height())
        .translate(0, -values.top());
}

void ProfilePlot::paintAxes(QPainter &painter) const
{
    const QRectF area = plotArea();
    const QRectF values = extent();
    const QTransform map = toScreen();
    const double line = fontMetrics().height();
    const auto label = [&](const QRectF &box, Qt::Alignment alignment, const QString &text) {
        painter.setPen(toneColour(Tone::Neutral, palette()));
        painter.drawText(box, (alignment | Qt::AlignVCenter).toInt(), text);
        painter.setPen(lineColour(palette()));
    };
    for (const Tick &tick :
         ticksWithin({values.top(), values.bottom()}, area.height() / (line * 3))) {
        const double y = map.map(QPointF(0, tick.value)).y();
        label({0, y - line, area.left() - 8, line * 2}, Qt::AlignRight, tick.label);
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
    }
    for (const Tick &tick : ticksWithin({0, values.right()}, area.width() / (line * 4))) {
        const double x = map.map(QPointF(tick.value, 0)).x();
        label({x - 50, area.bottom() + 5, 100, line}, Qt::AlignHCenter, tick.label);
        painter.drawLine(QLineF(x, area.bottom(), x, area.bottom() + 4));
    }
    painter.drawLine(QLineF(area.bottomLeft(), area.bottomRight()));
    label({area.left(), area.bottom() + line * 1.5, area.width(), line}, Qt::AlignHCenter,
          m_model.headerData(ProgramModel::Time, Qt::Horizontal, Qt::DisplayRole).toString());
    const QRectF top(10, line / 2, area.right() - 10, line);
    label(top, Qt::AlignLeft,
          m_model.headerData(ProgramModel::Target, Qt::Horizontal, Qt::DisplayRole).toString());
    if (m_model.program() != m_model.onDevice())
        label(top, Qt::AlignRight, tr("Dashed: on the controller now"));
}

void ProfilePlot::paintSegments(QPainter &painter) const
{
    const Program &program = m_model.program();
    const QRectF area = plotArea();
    const QTransform map = toScreen();
    QColor wash = toneColour(Tone::Info, palette());
    wash.setAlpha(30);
    double left = area.left();
    int row = program.firstRow();
    for (const QPointF &corner : program.corners()) {
        const QRectF band(QPointF(left, area.top()), QPointF(map.map(corner).x(), area.bottom()));
        if (row == m_currentRow)
            painter.fillRect(band, wash);
        const QString number = QString::number(++row);
        painter.setPen(toneColour(Tone::Neutral, palette()));
        if (fontMetrics().horizontalAdvance(number) + 4 < band.width())
            painter.drawText(band, Qt::AlignHCenter | Qt::AlignBottom, number);
        if (row == program.loop) {
            painter.setPen(toneColour(Tone::Warning, palette()));
            painter.drawLine(QLineF(band.topLeft(), band.bottomLeft()));
            painter.drawText(QPointF(left + 4, area.top() + fontMetrics().ascent()), tr("Loop"));
        }
        left = band.right();
    }
}

void ProfilePlot::paintLines(QPainter &painter) const
{
    const Program &program = m_model.program();
    const QTransform map = toScreen();
    if (program != m_model.onDevice()) {
        painter.setPen(QPen(toneColour(Tone::Neutral, palette()), 1.2, Qt::DashLine));
        painter.drawPolyline(map.map(outlineOf(m_model.onDevice(), program.unit)));
    }
    const QPolygonF outline = map.map(outlineOf(program, program.unit));
    const QColor colour = toneColour(Tone::Info, palette());
    painter.setPen(QPen(colour, 2, Qt::DotLine));
    painter.drawLine(outline[0], outline[1]);
    painter.setPen(QPen(colour, 2));
    painter.drawPolyline(QPolygonF(outline.mid(1)));
    painter.setBrush(colour);
    for (const QPointF &corner : outline.mid(1))
        painter.drawEllipse(corner, 2.5, 2.5);
}

} // namespace lc::nhr1340
