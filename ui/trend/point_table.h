#pragma once

#include "core/models/point_table_model.h"

#include <QTableView>

namespace lc {

/// Which figures the table shows beside each point's name.
enum class PointFigures { Values, Cursors, Statistics };

/// What there is to show.
struct PointTableState {
    PointFigures figures = PointFigures::Values;
    bool live = true;
    bool hasCursorB = false;
};

/// The table of points, which is also the trend's legend.
class PointTable : public QTableView
{
    Q_OBJECT

public:
    explicit PointTable(PointTableModel *points, QWidget *parent = nullptr);

    void showColumnsFor(const PointTableState &shown);
    /// The width at which names have their usual room beside the figures.
    QSize sizeHint() const override;

signals:
    void editRequested(int row);

protected:
    bool viewportEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void showEvent(QShowEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    bool isNarrow() const;
    void resetColumns();
    void widenColumns(int firstRow, int lastRow);
    void widenVisibleColumns();
    void stretchNames();

    PointTableModel *m_points;
    PointTableState m_shown;
};

} // namespace lc
