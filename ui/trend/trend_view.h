#pragma once

#include "ui/trend/time_window.h"
#include "ui/trend/trend_picture.h"

#include <QElapsedTimer>
#include <QGraphicsView>
#include <QTimer>

namespace lc {

class TrendChart;

/// The plot on the screen, with its mouse and keys.
class TrendView : public QGraphicsView
{
    Q_OBJECT

public:
    explicit TrendView(QWidget *parent = nullptr);
    ~TrendView() override;

    const TrendContent &content() const { return m_content; }
    /// For changing the content, which is drawn again when control returns to the event loop.
    TrendContent &editContent();
    /// The history has grown. Redraws when that is worth it, and never while out of sight.
    void readingAdded(Timestamp time);
    /// Draws without delay.
    void redraw();
    const TrendFrame &frame() const;

    /// Only a live trend can follow.
    void setLive(bool live);
    bool isLive() const { return m_live; }
    bool following() const { return m_live && m_window.following(); }
    void setFollowing(bool following);
    /// Nothing stands for everything.
    std::optional<Milliseconds> length() const { return m_window.length(); }
    void setLength(std::optional<Milliseconds> length);
    TimeSpan visibleSpan() const;
    /// Brings a moment to the middle and puts cursor A on it.
    void jumpTo(Timestamp time);

    const Cursors &cursors() const;
    void setCursors(const Cursors &cursors);
    /// Places a cursor in view, or removes it.
    void toggleCursor(Cursor which);
    void setAxisRange(AxisRange axisRange);
    /// Keeps the top clear, as far as a plot remains. Every moment stays where it was across.
    void setHeadroom(int pixels);

    QImage picture(QSize size, double pixelRatio) const;

signals:
    /// Following, the length or the place was changed, other than by new readings.
    void windowChanged();
    void cursorsChanged();
    void redrawn();

protected:
    bool viewportEvent(QEvent *event) override;
    void changeEvent(QEvent *event) override;
    void showEvent(QShowEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    struct Drag {
        double startX = 0;
        Timestamp startFrom;
        std::optional<Cursor> cursor;
        bool moved = false;
    };

    TimeWindow currentWindow() const;
    void changeWindow(const std::function<void(TimeWindow &)> &change);
    void redrawSoon();
    bool inSight() const;
    void applyLook();

    void pan(double fraction);
    void placeCursor(Cursor which, double x);
    void stepCursor(double pixels);
    std::optional<Cursor> cursorNear(double x) const;
    QString eventTip(double x) const;

    TrendContent m_content;
    TrendChart *m_chart;
    TimeWindow m_window;
    bool m_live = true;
    Cursor m_activeCursor = Cursor::A;
    std::optional<Drag> m_drag;
    QTimer m_redrawTimer;
    QElapsedTimer m_sinceRedraw;
    Milliseconds m_redrawCost{0};
};

} // namespace lc
