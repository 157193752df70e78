#include "ui/trend/trend_view.h"

#include "ui/trend/trend_chart.h"

#include <QEvent>

#include <algorithm>

namespace lc {
namespace {

constexpr Milliseconds fastestRedraw = 50ms;
/// On a long span a pixel takes minutes, but a spike should not take so long to show.
constexpr Milliseconds slowestRedraw = 2s;
/// However many curves there are, following takes no more than this part of the time.
constexpr int restFactor = 10;

} // namespace

TrendView::TrendView(QWidget *parent) : QGraphicsView(parent), m_chart(new TrendChart(m_content))
{
    setScene(new QGraphicsScene(this));
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    scene()->addItem(m_chart);
    setInteractive(false);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setViewportUpdateMode(FullViewportUpdate);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumSize(280, 160);
    viewport()->setMouseTracking(true);
    setAccessibleName(tr("Trend"));
    setAccessibleDescription(
        tr("Left and Right move in time, plus and minus zoom, Home and End go to the ends, and "
           "Space pauses. A and B place the cursors, Shift with Left or Right moves one, and "
           "Escape removes them."));
    applyLook();

    m_redrawTimer.setSingleShot(true);
    connect(&m_redrawTimer, &QTimer::timeout, this, [this] {
        if (inSight())
            redraw();
    });
    m_sinceRedraw.start();
}

TrendView::~TrendView()
{
    delete m_chart; // Before the content to which it refers.
}

TrendContent &TrendView::editContent()
{
    redrawSoon();
    return m_content;
}

void TrendView::readingAdded(Timestamp time)
{
    if (m_redrawTimer.isActive() || !inSight())
        return;
    const Milliseconds length = frame().span.length();
    if (!following() && time > frame().span.to + slowestRedraw)
        return;
    const Milliseconds perPixel = length / std::max(1, qRound(frame().plot.width()));
    const Milliseconds interval =
        std::max(std::clamp(perPixel, fastestRedraw, slowestRedraw), restFactor * m_redrawCost);
    m_redrawTimer.start(std::max(0ms, interval - Milliseconds(m_sinceRedraw.elapsed())));
}

void TrendView::redraw()
{
    m_redrawTimer.stop();
    m_sinceRedraw.start();
    setSceneRect(viewport()->rect());
    m_chart->resize(viewport()->size());
    m_chart->plot(visibleSpan(), devicePixelRatio());
    m_redrawCost = Milliseconds(m_sinceRedraw.elapsed());
    emit redrawn();
}

const TrendFrame &TrendView::frame() const
{
    return m_chart->frame();
}

void TrendView::setLive(bool live)
{
    m_live = live;
    changeWindow([live](TimeWindow &window) {
        window = {};
        if (!live)
            window.setLength(std::nullopt);
    });
}

void TrendView::setFollowing(bool following)
{
    changeWindow([following](TimeWindow &window) { window.setFollowing(following); });
}

void TrendView::setLength(std::optional<Milliseconds> length)
{
    changeWindow([&](TimeWindow &window) {
        window.setFollowing(following());
        window.setLength(length);
    });
}

TimeSpan TrendView::visibleSpan() const
{
    return currentWindow().span();
}

void TrendView::jumpTo(Timestamp time)
{
    constexpr Milliseconds closeUp = 5min;
    changeWindow([&](TimeWindow &window) {
        if (!window.length() && window.span().length() > closeUp)
            window.setLength(closeUp);
        window.moveTo(time - window.span().length() / 2);
    });
    setCursors({time, cursors().b});
}

const Cursors &TrendView::cursors() const
{
    return m_chart->cursors();
}

void TrendView::setCursors(const Cursors &cursors)
{
    if (cursors == m_chart->cursors())
        return;
    m_chart->setCursors(cursors);
    emit cursorsChanged();
}

void TrendView::setAxisRange(AxisRange axisRange)
{
    m_chart->setAxisRange(axisRange);
    redrawSoon();
}

void TrendView::setHeadroom(int pixels)
{
    constexpr int lowestPlot = 110;
    const int top = std::clamp(height() - lowestPlot, 0, pixels);
    if (top != viewportMargins().top())
        setViewportMargins(0, top, 0, 0);
}

QImage TrendView::picture(QSize size, double pixelRatio) const
{
    return renderTrend(m_content, visibleSpan(),
                       {size, pixelRatio, cursors(), m_chart->axisRange()});
}

void TrendView::changeEvent(QEvent *event)
{
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        applyLook();
}

void TrendView::showEvent(QShowEvent *event)
{
    QGraphicsView::showEvent(event);
    redraw();
}

void TrendView::resizeEvent(QResizeEvent *event)
{
    QGraphicsView::resizeEvent(event);
    if (inSight())
        redraw();
}

TimeWindow TrendView::currentWindow() const
{
    TimeWindow window = m_window;
    window.setData(m_content.history ? m_content.history->span() : std::nullopt);
    return window;
}

void TrendView::changeWindow(const std::function<void(TimeWindow &)> &change)
{
    TimeWindow window = currentWindow();
    change(window);
    m_window = window;
    redrawSoon();
    emit windowChanged();
}

void TrendView::redrawSoon()
{
    m_redrawTimer.start(0ms);
}

bool TrendView::inSight() const
{
    return isVisible() && !window()->isMinimized();
}

void TrendView::applyLook()
{
    m_chart->setLook(palette(), font());
    redrawSoon();
}

} // namespace lc
