#pragma once

#include "core/base/reading.h"
#include "core/base/result.h"
#include "ui/trend/trend_content.h"

#include <QWidget>

class QLabel;

namespace lc {

class Banner;
class PointTableModel;
class TrendLegend;
class TrendToolbar;
class TrendView;

/// The table of points beside their trend, for live readings and for recordings. It starts live.
class TrendPane : public QWidget
{
    Q_OBJECT

public:
    explicit TrendPane(QWidget *parent = nullptr);

    /// Not owned; replace it, with null if need be, before it goes.
    void setHistory(History *history);
    /// Each device's series must all be there, in the order of its samples. Cheap when only names
    /// and styles differ from the last call.
    void setSeries(const std::vector<Series> &series);
    /// Also resets the view: a live one follows the last minute, the other shows everything.
    void setLive(bool live);
    void setSimulated(bool simulated);

    /// Call it after the reading has gone into the history. Those of other devices are ignored.
    void showReading(const QString &sourceId, const Reading &reading);
    /// Lasts until it is taken back or the device's next reading comes.
    void setStale(const QString &sourceId, bool stale);
    /// For a series that is listed now. An empty text ends the alarm.
    void setAlarm(const SeriesKey &key, const QString &text, bool acknowledged, bool ended = false);
    void setLimits(const SeriesKey &key, const LimitLines &limits);
    void setEvents(const std::vector<Event> &events);
    void addEvent(const Event &added);

    /// The point that the user has selected in the table, or else the first that is drawn.
    std::optional<SeriesKey> currentPoint() const;
    TimeSpan visibleSpan() const;
    /// Nothing unless both cursors are placed.
    std::optional<TimeSpan> cursorSpan() const;
    /// Brings a moment into view and puts a cursor on it.
    void jumpTo(Timestamp time);
    Status savePicture(const QString &path) const;
    /// Adds a button to the toolbar.
    void addTool(QAction *action);

    TrendView *view() const { return m_view; }
    PointTableModel *points() const { return m_points; }

signals:
    /// The user ticked or unticked a point. The pane shows that already.
    void styleEdited(const lc::SeriesKey &key, const lc::PointStyle &style);
    /// The user wants a PointDialog for this point.
    void editRequested(const lc::SeriesKey &key);
    /// With the span between the cursors, if both are placed.
    void exportRequested(std::optional<lc::TimeSpan> span);

private:
    void layOut();
    void recallExtremes(const std::vector<int> &rows);
    void resetExtremes();
    void askForPicture();
    void showCaption();

    PointTableModel *m_points;
    TrendView *m_view;
    TrendLegend *m_legend;
    TrendToolbar *m_toolbar;
    Banner *m_banner;
    QLabel *m_caption;
    Timestamp m_extremesSince;
};

} // namespace lc
