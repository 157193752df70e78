#include "ui/loopcheck/loop_table.h"

#include "core/base/text.h"
#include "core/models/loop_table_model.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/icons.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>

#include <algorithm>

namespace lc {
namespace {

using Mark = LoopTableModel::Mark;

Tone toneOfMark(Mark mark)
{
    switch (mark) {
    case Mark::Asked:
        return Tone::Info;
    case Mark::Good:
        return Tone::Good;
    case Mark::Bad:
        return Tone::Bad;
    case Mark::Unfinished:
        return Tone::Warning;
    default:
        return Tone::Neutral;
    }
}

class MarkDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        const auto mark = index.data(LoopTableModel::MarkRole).value<Mark>();
        if (index.column() == LoopTableModel::ChannelColumn) {
            if (mark == Mark::Commented) {
                option->features |= QStyleOptionViewItem::HasDecoration;
                option->decorationPosition = QStyleOptionViewItem::Right;
                option->icon = icon("note");
                option->decorationSize = {16, 16};
            }
            return;
        }
        const bool verdict = !option->displayAlignment.testFlag(Qt::AlignRight);
        // A passing error stays plain, so that a failing one stands out by more than its colour.
        if (mark == Mark::None || (mark == Mark::Good && !verdict))
            return;
        const Tone tone = toneOfMark(mark);
        option->palette.setColor(QPalette::Text, toneColour(tone));
        if (verdict) {
            option->features |= QStyleOptionViewItem::HasDecoration;
            option->icon = mark == Mark::Aside ? QIcon() : toneIcon(tone);
            // The width to spare parts a verdict from the figure on its left.
            option->decorationSize = {24, 16};
            option->decorationAlignment = Qt::AlignRight | Qt::AlignVCenter;
        } else {
            option->font.setBold(true);
            option->backgroundBrush = toneBackground(tone);
        }
    }
};

} // namespace

LoopTable::LoopTable(LoopTableModel *channels, QWidget *parent)
    : QTableView(parent), m_channels(channels)
{
    setAccessibleName(tr("Channels"));
    QTableView::setModel(channels);
    setItemDelegate(new MarkDelegate(this));
    setSelectionBehavior(SelectRows);
    setSelectionMode(ExtendedSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setTextElideMode(Qt::ElideMiddle);
    setAlternatingRowColors(true);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setHighlightSections(false);
    // Queued, since it may reset the model again.
    connect(channels, &LoopTableModel::modelReset, this, &LoopTable::planColumns,
            Qt::QueuedConnection);
    planColumns();
}

void LoopTable::keyPressEvent(QKeyEvent *event)
{
    const QModelIndex tick = currentIndex().siblingAtColumn(LoopTableModel::ChannelColumn);
    // Back to the summary.
    if (event->key() == Qt::Key_Escape && selectionModel()->hasSelection()) {
        clearSelection();
        return;
    }
    if (event->key() != Qt::Key_Space || !tick.isValid()) {
        QTableView::keyPressEvent(event);
        return;
    }
    const bool ticked = tick.data(Qt::CheckStateRole).toInt() == Qt::Checked;
    m_channels->setData(tick, ticked ? Qt::Unchecked : Qt::Checked, Qt::CheckStateRole);
}

/// Sixteen channels show without scrolling wherever they can.
void LoopTable::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    const int line = fontMetrics().height();
    verticalHeader()->setDefaultSectionSize(
        std::clamp(maximumViewportSize().height() / 16, line + 4, line * 5 / 2));
    planColumns();
}

void LoopTable::planColumns()
{
    const int digits = width() / fontMetrics().horizontalAdvance(u'0');
    m_channels->setCompact(digits < 44 + 11 * m_channels->pointCount());
    const int found = m_channels->asFoundColumn();
    if (std::exchange(m_plannedFor, found) == found)
        return;
    // The prompt gives the values to apply, so the span is what a narrow table can best spare.
    fitColumns(this, {.texts = {found, found + 1},
                      .optional = {LoopTableModel::SpanColumn},
                      .stretch = LoopTableModel::ChannelColumn});
}

} // namespace lc
