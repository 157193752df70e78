// The mouse and the keys of TrendView.

#include "ui/trend/trend_view.h"

#include "core/base/text.h"

#include <QApplication>
#include <QKeyEvent>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace lc {
namespace {

constexpr double zoomStep = 1.25;
constexpr double grabDistance = 8;

} // namespace

void TrendView::toggleCursor(Cursor which)
{
    Cursors changed = cursors();
    if (changed[which]) {
        changed[which].reset();
        setCursors(changed);
        return;
    }
    redraw();
    // A young recording fills only the left of the plot.
    const std::optional<TimeSpan> all =
        m_content.history ? m_content.history->span() : std::nullopt;
    const double left = frame().plot.left();
    const double right = frame().x(std::min(frame().span.to, all.value_or(frame().span).to));
    placeCursor(which, left + (right - left) * (which == Cursor::A ? 1 : 2) / 3);
}

bool TrendView::viewportEvent(QEvent *event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto *help = static_cast<QHelpEvent *>(event);
        const QString tip = std::abs(help->y() - frame().plot.bottom()) < grabDistance
                                ? tr("Red marks along this edge show where a reading is missing.")
                                : eventTip(help->x());
        QToolTip::showText(help->globalPos(), plainToolTip(tip), this);
        return true;
    }
    return QGraphicsView::viewportEvent(event);
}

void TrendView::wheelEvent(QWheelEvent *event)
{
    const QPointF notches = QPointF(event->angleDelta()) / QWheelEvent::DefaultDeltasPerStep;
    if (std::abs(notches.x()) > std::abs(notches.y())) {
        pan(-notches.x() / 10);
    } else if (notches.y() != 0) {
        const Timestamp anchor = frame().timeAt(event->position().x());
        changeWindow([&](TimeWindow &window) {
            window.setFollowing(following());
            window.zoom(std::pow(zoomStep, -notches.y()), anchor);
        });
    }
    event->accept();
}

void TrendView::mousePressEvent(QMouseEvent *event)
{
    const double x = event->position().x();
    if (event->button() == Qt::LeftButton)
        m_drag = Drag{x, frame().span.from, cursorNear(x)};
}

void TrendView::mouseMoveEvent(QMouseEvent *event)
{
    const double x = event->position().x();
    if (!m_drag) {
        viewport()->setCursor(cursorNear(x) ? Qt::SplitHCursor : Qt::CrossCursor);
        return;
    }
    const Drag drag = *m_drag;
    if (!drag.moved && !drag.cursor &&
        std::abs(x - drag.startX) < QApplication::startDragDistance())
        return;
    m_drag->moved = true;
    if (drag.cursor) {
        placeCursor(*drag.cursor, x);
        return;
    }
    viewport()->setCursor(Qt::ClosedHandCursor);
    const Milliseconds shift = frame().timeAt(x) - frame().timeAt(drag.startX);
    changeWindow([&](TimeWindow &window) { window.moveTo(drag.startFrom - shift); });
}

void TrendView::mouseReleaseEvent(QMouseEvent *event)
{
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    if (drag && !drag->moved) {
        const bool second = event->modifiers().testFlag(Qt::ShiftModifier);
        placeCursor(drag->cursor.value_or(second ? Cursor::B : Cursor::A), drag->startX);
    }
    viewport()->setCursor(Qt::CrossCursor);
}

void TrendView::keyPressEvent(QKeyEvent *event)
{
    const auto zoom = [this](double factor) {
        changeWindow([&](TimeWindow &window) {
            const TimeSpan span = window.span();
            const Timestamp middle = span.from + span.length() / 2;
            const Timestamp anchor = Cursors(cursors())[m_activeCursor].value_or(middle);
            window.setFollowing(following());
            window.zoom(factor, span.contains(anchor) ? anchor : middle);
        });
    };
    const int direction = event->key() == Qt::Key_Left ? -1 : 1;
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        if (event->modifiers().testFlag(Qt::ShiftModifier))
            stepCursor(direction * 4);
        else
            pan(direction * 0.1);
        break;
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_Up:
        zoom(1 / zoomStep);
        break;
    case Qt::Key_Minus:
    case Qt::Key_Down:
        zoom(zoomStep);
        break;
    case Qt::Key_Home:
        changeWindow([](TimeWindow &window) { window.moveTo({}); });
        break;
    case Qt::Key_End:
        setFollowing(true);
        break;
    case Qt::Key_Space:
        if (m_live)
            setFollowing(!following());
        break;
    case Qt::Key_A:
    case Qt::Key_B:
        toggleCursor(event->key() == Qt::Key_A ? Cursor::A : Cursor::B);
        break;
    case Qt::Key_Escape:
        setCursors({});
        break;
    default:
        event->ignore();
    }
}

void TrendView::pan(double fraction)
{
    changeWindow([fraction](TimeWindow &window) {
        const TimeSpan span = window.span();
        window.moveTo(span.from + std::chrono::round<Milliseconds>(span.length() * fraction));
    });
}

void TrendView::placeCursor(Cursor which, double x)
{
    if (frame().bands.empty() || !m_content.history)
        return;
    x = std::clamp(x, frame().plot.left(), frame().plot.right());
    Timestamp time = frame().timeAt(x);
    // On a reading where one is near, so that the times shown are those of the values.
    const auto shown = std::ranges::find_if(
        m_content.series, [](const Series &series) { return series.style.visible; });
    if (shown != m_content.series.end()) {
        const std::optional<TimedSample> nearest = m_content.history->sampleAt(shown->key(), time);
        if (nearest && std::abs(frame().x(nearest->time) - x) < grabDistance)
            time = nearest->time;
    }
    m_activeCursor = which;
    Cursors changed = cursors();
    changed[which] = time;
    setCursors(changed);
}

void TrendView::stepCursor(double pixels)
{
    Cursors changed = cursors();
    std::optional<Timestamp> &time = changed[m_activeCursor];
    if (!time) {
        toggleCursor(m_activeCursor);
        return;
    }
    const TimeSpan span = frame().span;
    time = std::clamp(frame().timeAt(frame().x(*time) + pixels), span.from, span.to);
    setCursors(changed);
}

std::optional<Cursor> TrendView::cursorNear(double x) const
{
    const auto distance = [&](std::optional<Timestamp> time) {
        return time ? std::abs(frame().x(*time) - x) : HUGE_VAL;
    };
    const double toA = distance(cursors().a);
    const double toB = distance(cursors().b);
    if (std::min(toA, toB) > grabDistance)
        return std::nullopt;
    return toA < toB ? Cursor::A : Cursor::B;
}

QString TrendView::eventTip(double x) const
{
    constexpr std::size_t mostLines = 8;
    const auto events = eventsIn(
        m_content.events, {frame().timeAt(x - grabDistance), frame().timeAt(x + grabDistance)});
    QStringList lines;
    for (const Event &entry : events.first(std::min(events.size(), mostLines))) {
        lines << u"%1  %2: %3"_s.arg(toLocalTime(entry.time).toString(u"HH:mm:ss"),
                                     eventKindText(entry.kind), entry.text);
    }
    if (events.size() > mostLines)
        lines << tr("Zoom in to see the other events.");
    return lines.join(u'\n');
}

} // namespace lc
