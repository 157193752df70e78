#pragma once

#include "ui/trend/point_table.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QMenu;
class QTabBar;

namespace lc {

class TrendView;

/// The point table with its tabs and menu. It reads out the cursors of a trend.
class TrendLegend : public QWidget
{
    Q_OBJECT

public:
    TrendLegend(PointTableModel *points, TrendView *view, QWidget *parent = nullptr);

    /// Only a live legend has latest values, and points that can be edited.
    void setLive(bool live);
    /// Negative if there is none.
    int currentRow() const { return m_table->currentIndex().row(); }
    PointFigures figures() const;
    void showFigures(PointFigures figures);

signals:
    void editRequested(const lc::SeriesKey &key);
    void resetRequested();

private:
    void buildMenu();
    void requestEdit(int row);
    void followCursors();
    void readOutWithin(Milliseconds delay);
    void readOut();

    PointTableModel *m_points;
    TrendView *m_view;
    QTabBar *m_tabs;
    PointTable *m_table;
    QLabel *m_scope;
    QMenu *m_menu;
    QTimer m_readoutTimer;
    Milliseconds m_readoutCost{0};
    int m_cursorCount = 0;
};

} // namespace lc
