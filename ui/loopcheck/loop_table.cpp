#include "ui/loopcheck/loop_table.h"

#include "core/base/text.h"
#include "core/models/loop_table_model.h"
#include "ui/widgets/icons.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>

#include <algorithm>

namespace lc {
namespace {

using Mark = LoopTableModel::Mark;

class MarkDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        const auto mark = index.data(LoopTableModel::MarkRole).value<Mark>();
        const bool verdict = !option->displayAlignment.testFlag(Qt::AlignRight);
        // A passing error stays plain, so that a failing one stands out by more than its colour.
        if (mark == Mark::None || (mark == Mark::Good && !verdict))
            return;
        Tone tone = mark == Mark::Good ? Tone::Good : Tone::Bad;
        if (mark == Mark::Asked || mark == Mark::Unfinished)
            tone = mark == Mark::Asked ? Tone::Info : Tone::Warning;
        option->palette.setColor(QPalette::Text, toneColour(tone));
        if (verdict) {
            option->features |= QStyleOptionViewItem::HasDecoration;
            option->icon = toneIcon(tone);
            option->decorationSize = {16, 16};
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
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setTextElideMode(Qt::ElideMiddle);
    setAlternatingRowColors(true);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    connect(channels, &LoopTableModel::modelReset, this, &LoopTable::fit);
    connect(channels, &LoopTableModel::dataChanged, this, &LoopTable::fit);
}

void LoopTable::keyPressEvent(QKeyEvent *event)
{
    const QModelIndex tick = currentIndex().siblingAtColumn(LoopTableModel::ChannelColumn);
    if (event->key() != Qt::Key_Space || !tick.isValid()) {
        QTableView::keyPressEvent(event);
        return;
    }
    const bool ticked = tick.data(Qt::CheckStateRole).toInt() == Qt::Checked;
    m_channels->setData(tick, ticked ? Qt::Unchecked : Qt::Checked, Qt::CheckStateRole);
}

void LoopTable::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    fit();
}

/// Sixteen channels show without scrolling wherever they can.
void LoopTable::fit()
{
    const QSize room = maximumViewportSize();
    const int line = fontMetrics().height();
    const int rowHeight = std::clamp(room.height() / 16, line + 4, line * 5 / 2);
    verticalHeader()->setDefaultSectionSize(rowHeight);

    const int digit = fontMetrics().horizontalAdvance(u'0');
    int left = viewport()->width();
    for (int column = LoopTableModel::SpanColumn; column < m_channels->columnCount(); ++column) {
        int digits = column == LoopTableModel::SpanColumn ? 10 : 8;
        if (column >= m_channels->asFoundColumn())
            digits = column == m_channels->asFoundColumn() ? 15 : 10;
        setColumnWidth(column, std::max(digit * digits, sizeHintForColumn(column)));
        left -= columnWidth(column);
    }
    setColumnWidth(LoopTableModel::ChannelColumn, std::max(left, digit * 16));
}

} // namespace lc
