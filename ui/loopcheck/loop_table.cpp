#include "ui/loopcheck/loop_table.h"

#include "core/base/text.h"
#include "core/models/loop_table_model.h"
#include "ui/widgets/icons.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>

#include <algorithm>
#include <numeric>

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
    horizontalHeader()->setMinimumSectionSize(0);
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
        const int digits = column >= m_channels->asFoundColumn() ? 9 : 7;
        const int width = std::max({digit * digits, sizeHintForColumn(column),
                                    horizontalHeader()->sectionSizeHint(column)});
        setColumnWidth(column, width);
        left -= width;
    }
    const int share = std::max(left - digit * 28, 0) / m_channels->columnCount();
    for (int column = LoopTableModel::SpanColumn; column < m_channels->columnCount(); ++column) {
        setColumnWidth(column, columnWidth(column) + share);
        left -= share;
    }
    // The prompt gives the values to apply, so the span is what a narrow table can best spare.
    const int narrowestName = digit * 12;
    if (left < narrowestName) {
        left += columnWidth(LoopTableModel::SpanColumn);
        setColumnWidth(LoopTableModel::SpanColumn, 0);
    }
    setColumnWidth(LoopTableModel::ChannelColumn, std::max(left, narrowestName));

    // If the table must scroll even so, the verdicts go where they stay in view.
    std::vector<int> order(m_channels->columnCount());
    std::iota(order.begin(), order.end(), 0);
    if (left < narrowestName)
        std::rotate(order.begin() + LoopTableModel::FirstPointColumn, order.end() - 2, order.end());
    for (int place = 0; place < std::ssize(order); ++place)
        horizontalHeader()->moveSection(horizontalHeader()->visualIndex(order[place]), place);
}

} // namespace lc
