#include "ui/trend/point_table.h"

#include "core/base/text.h"
#include "ui/trend/point_delegate.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>

namespace lc {
namespace {

/// A DAM-6160's channels, which must fit without scrolling.
constexpr int rowsInView = 16;

std::vector<int> figureColumns(const PointTableState &shown, bool narrow)
{
    using Model = PointTableModel;
    if (shown.figures == PointFigures::Values && narrow)
        return {Model::ValueColumn};
    if (shown.figures == PointFigures::Values)
        return {Model::ValueColumn, Model::MinColumn, Model::MaxColumn};
    std::vector<int> columns = {Model::CursorAColumn};
    if (shown.figures == PointFigures::Statistics) {
        columns = {Model::SpanMinColumn, Model::SpanMaxColumn, Model::MeanColumn,
                   Model::DeviationColumn};
    } else if (shown.hasCursorB) {
        columns.push_back(Model::CursorBColumn);
    } else if (shown.live) {
        // A stray click on the trend must not take the live values away.
        columns.push_back(Model::ValueColumn);
    }
    if (shown.hasCursorB)
        columns.push_back(Model::DifferenceColumn);
    return columns;
}

} // namespace

PointTable::PointTable(PointTableModel *points, QWidget *parent)
    : QTableView(parent), m_points(points)
{
    setModel(points);
    setItemDelegate(new PointDelegate(points, this));
    setAccessibleName(tr("Points"));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setSectionsClickable(false);
    showColumnsFor({});

    connect(points, &PointTableModel::modelReset, this, &PointTable::resetColumns);
    connect(points, &PointTableModel::dataChanged, this,
            [this](const QModelIndex &first, const QModelIndex &last) {
                if (isVisible() && !window()->isMinimized())
                    widenColumns(first.row(), last.row());
            });
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &PointTable::widenVisibleColumns);
    connect(this, &QTableView::doubleClicked, this,
            [this](const QModelIndex &index) { emit editRequested(index.row()); });
}

void PointTable::showColumnsFor(const PointTableState &shown)
{
    m_shown = shown;
    std::vector<int> columns = figureColumns(shown, isNarrow());
    columns.insert(columns.end(), {PointTableModel::NameColumn, PointTableModel::UnitColumn});
    for (int column = 0; column < PointTableModel::ColumnCount; ++column)
        setColumnHidden(column, std::ranges::find(columns, column) == columns.end());
    resetColumns();
}

QSize PointTable::sizeHint() const
{
    const int usual = std::max(430, fontMetrics().horizontalAdvance(u'0') * 54);
    return {isScreenNarrow(this) ? usual * 7 / 10 : usual, 480};
}

/// Whether min and max would leave the names no room.
bool PointTable::isNarrow() const
{
    return width() < fontMetrics().horizontalAdvance(u'0') * 48;
}

bool PointTable::viewportEvent(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return QTableView::viewportEvent(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const QModelIndex name = indexAt(help->pos()).siblingAtColumn(PointTableModel::NameColumn);
    const QString text =
        name.data().toString() + u'\n' + name.data(PointTableModel::DetailRole).toString();
    QToolTip::showText(help->globalPos(), plainToolTip(text.trimmed()), this);
    return true;
}

void PointTable::resizeEvent(QResizeEvent *event)
{
    const int text = fontMetrics().height();
    const int room = height() - 2 * frameWidth() - horizontalHeader()->sizeHint().height();
    verticalHeader()->setDefaultSectionSize(std::clamp(room / rowsInView, text + 5, text * 5 / 2));
    QTableView::resizeEvent(event);
    if (m_shown.figures == PointFigures::Values &&
        isColumnHidden(PointTableModel::MinColumn) != isNarrow())
        showColumnsFor(m_shown);
    widenVisibleColumns();
}

void PointTable::showEvent(QShowEvent *event)
{
    QTableView::showEvent(event);
    widenVisibleColumns();
}

void PointTable::keyPressEvent(QKeyEvent *event)
{
    const QModelIndex name = currentIndex().siblingAtColumn(PointTableModel::NameColumn);
    const int key = event->key();
    if (name.isValid() && key == Qt::Key_Space) {
        const bool shown = m_points->seriesAt(name.row()).style.visible;
        m_points->setData(name, shown ? Qt::Unchecked : Qt::Checked, Qt::CheckStateRole);
    } else if (name.isValid() &&
               (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_F2)) {
        emit editRequested(name.row());
    } else {
        QTableView::keyPressEvent(event);
    }
}

void PointTable::resetColumns()
{
    for (int column = 1; column < PointTableModel::ColumnCount; ++column) {
        // Columns of readings start with room for a usual value, so that they seldom move.
        const bool steady =
            column == PointTableModel::ValueColumn || column >= PointTableModel::MinColumn ||
            column == PointTableModel::CursorAColumn || column == PointTableModel::CursorBColumn;
        const int digits = column == PointTableModel::ValueColumn ? 12 : 8;
        setColumnWidth(column, steady ? digits * fontMetrics().horizontalAdvance(u'0')
                                      : horizontalHeader()->sectionSizeHint(column));
    }
    widenVisibleColumns();
}

/// A number cut short would be a wrong number, so columns grow to fit. They do not shrink again,
/// which keeps the digits steady.
void PointTable::widenColumns(int firstRow, int lastRow)
{
    const int bottomRow = rowAt(viewport()->height() - 1);
    firstRow = std::max(firstRow, rowAt(0));
    lastRow = bottomRow < 0 ? lastRow : std::min(lastRow, bottomRow);
    for (int column = 1; column < PointTableModel::ColumnCount; ++column) {
        if (isColumnHidden(column))
            continue;
        int needed = columnWidth(column);
        for (int row = firstRow; row <= lastRow; ++row)
            needed = std::max(needed, sizeHintForIndex(m_points->index(row, column)).width());
        setColumnWidth(column, needed);
    }
    stretchNames();
}

void PointTable::widenVisibleColumns()
{
    widenColumns(0, m_points->rowCount() - 1);
}

void PointTable::stretchNames()
{
    const int figures = horizontalHeader()->length() - columnWidth(PointTableModel::NameColumn);
    setColumnWidth(PointTableModel::NameColumn,
                   std::max(viewport()->width() - figures, fontMetrics().height() * 6));
}

} // namespace lc
