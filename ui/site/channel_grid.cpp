#include "ui/site/channel_grid.h"

#include "ui/site/channel_model.h"
#include "ui/widgets/column_fit.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace lc {

ChannelGrid::ChannelGrid(ChannelModel *cells, QWidget *parent) : QTableView(parent)
{
    setModel(cells);
    setAccessibleName(tr("Channel list"));
    setSelectionMode(ContiguousSelection);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    setTabKeyNavigation(false);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 14);
    horizontalHeader()->setHighlightSections(false);
    setCurrentIndex(cells->index(0, channel::Channel));
    fitColumns(this, {.texts = {channel::Unit}, .stretch = channel::Name});
}

QRect ChannelGrid::block()
{
    if (QWidget *editor = indexWidget(currentIndex())) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
    QRect cells;
    for (const QItemSelection all = selectionModel()->selection(); const auto &range : all)
        cells |= QRect(range.left(), range.top(), range.width(), range.height());
    if (cells.isEmpty() && currentIndex().isValid())
        return {currentIndex().column(), currentIndex().row(), 1, 1};
    return cells;
}

void ChannelGrid::keyPressEvent(QKeyEvent *event)
{
    // Enter must not reach the dialog, which would close in the middle of the work.
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QTableView::keyPressEvent(event);
    else if (state() != EditingState)
        stepDown();
}

void ChannelGrid::closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint)
{
    QTableView::closeEditor(editor, hint);
    if (hint == QAbstractItemDelegate::SubmitModelCache)
        stepDown();
    // Or Shift would go on selecting from the cell that Tab left, and fill its column too.
    if (hint == QAbstractItemDelegate::EditNextItem ||
        hint == QAbstractItemDelegate::EditPreviousItem) {
        const QScopedValueRollback stepping(m_stepping, true);
        setCurrentIndex(currentIndex());
    }
}

QItemSelectionModel::SelectionFlags ChannelGrid::selectionCommand(const QModelIndex &index,
                                                                  const QEvent *event) const
{
    // The Shift of Shift+Tab extends nothing.
    return m_stepping ? QItemSelectionModel::ClearAndSelect
                      : QTableView::selectionCommand(index, event);
}

void ChannelGrid::stepDown()
{
    if (const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1);
        below.isValid())
        setCurrentIndex(below);
}

} // namespace lc
