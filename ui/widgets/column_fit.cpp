#include "ui/widgets/column_fit.h"

#include "ui/widgets/theme.h"

#include <QHeaderView>
#include <QHelpEvent>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTableView>
#include <QTimer>
#include <QToolTip>
#include <QTreeView>

#include <algorithm>
#include <numeric>
#include <vector>

namespace lc {
namespace {

/// The widths that one column can live with, each no greater than the one before.
struct ColumnNeed {
    int column = 0;
    int roomy = 0;
    int whole = 0;    ///< Nothing is cut.
    int readable = 0; ///< Long words are cut.
    int least = 0;    ///< So is the heading.
};
using ColumnNeeds = std::vector<ColumnNeed>;
using NeedLevel = int ColumnNeed::*;

/// No column is wider than the cap, unless the lower of the two levels says so.
struct WidthLimit {
    NeedLevel upper;
    NeedLevel lower;
    int cap;

    int of(const ColumnNeed &need) const { return std::clamp(cap, need.*lower, need.*upper); }
    int of(const ColumnNeeds &needs) const
    {
        return std::accumulate(needs.begin(), needs.end(), 0,
                               [this](int sum, const ColumnNeed &need) { return sum + of(need); });
    }
};

int widthAt(const ColumnNeeds &needs, NeedLevel level)
{
    return WidthLimit{level, level, 0}.of(needs);
}

/// The widest columns give way first.
WidthLimit limitFor(const ColumnNeeds &needs, int room)
{
    WidthLimit limit{&ColumnNeed::readable, &ColumnNeed::least, room};
    if (widthAt(needs, &ColumnNeed::whole) <= room)
        limit = {&ColumnNeed::roomy, &ColumnNeed::whole, room};
    else if (widthAt(needs, &ColumnNeed::readable) <= room)
        limit = {&ColumnNeed::whole, &ColumnNeed::readable, room};
    while (limit.cap > 0 && limit.of(needs) > room)
        --limit.cap;
    return limit;
}

QHeaderView *columnHeaderOf(QAbstractItemView *view)
{
    const auto *tree = qobject_cast<QTreeView *>(view);
    return tree != nullptr ? tree->header() : static_cast<QTableView *>(view)->horizontalHeader();
}

class ColumnFitter : public QObject
{
public:
    ColumnFitter(QAbstractItemView *view, ColumnPlan plan)
        : QObject(view), m_view(view), m_header(columnHeaderOf(view)), m_plan(std::move(plan))
    {
        m_header->setStretchLastSection(false);
        m_header->setMinimumSectionSize(1);
        m_header->setSectionResizeMode(QHeaderView::Fixed);
        m_header->setTextElideMode(Qt::ElideRight);
        m_header->setResizeContentsPrecision(100);
        view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
        view->viewport()->installEventFilter(this);
        m_header->viewport()->installEventFilter(this);

        m_soon.setSingleShot(true);
        m_soon.callOnTimeout(this, &ColumnFitter::fit);
        const auto fitSoon = [this] {
            if (!m_fitting)
                m_soon.start();
        };
        const QAbstractItemModel *model = view->model();
        connect(model, &QAbstractItemModel::modelReset, this, [this] { m_widest.clear(); });
        connect(model, &QAbstractItemModel::modelReset, this, fitSoon);
        connect(model, &QAbstractItemModel::dataChanged, this, fitSoon);
        connect(model, &QAbstractItemModel::headerDataChanged, this, fitSoon);
        connect(model, &QAbstractItemModel::rowsInserted, this, fitSoon);
        connect(m_header, &QHeaderView::sectionCountChanged, this, fitSoon);
        connect(m_header, &QHeaderView::sectionResized, this, fitSoon);
        connect(view->verticalScrollBar(), &QScrollBar::valueChanged, this, fitSoon);
        connect(view->verticalScrollBar(), &QScrollBar::rangeChanged, this, fitSoon);
        fit();
    }

    /// Not at once: it may be fitting, or Qt may be going through the view's children to show them.
    void retire()
    {
        m_retired = true;
        deleteLater();
    }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::ToolTip)
            return showWhole(watched, *static_cast<QHelpEvent *>(event));
        if ((event->type() == QEvent::Resize || event->type() == QEvent::Show) &&
            watched == m_view->viewport())
            fit();
        return false;
    }

private:
    int stretchingColumn() const
    {
        int place = m_header->count() - 1;
        while (place > 0 && (m_header->isSectionHidden(m_header->logicalIndex(place)) ||
                             m_plan.optional.contains(m_header->logicalIndex(place))))
            --place;
        return m_plan.stretch >= 0 ? m_plan.stretch : m_header->logicalIndex(place);
    }

    ColumnNeed needOf(int column, bool isText)
    {
        const int digit = m_view->fontMetrics().horizontalAdvance(u'0');
        const bool measured = !m_plan.digits.contains(column);
        // A column does not shrink again, which keeps changing figures steady.
        int &cells = m_widest[column];
        cells = measured ? std::max(cells, m_view->sizeHintForColumn(column) + 1)
                         : m_plan.digits.value(column) * digit;
        // The header gives no hint for a hidden section.
        const QString title = m_view->model()->headerData(column, Qt::Horizontal).toString();
        const int heading = m_header->fontMetrics().size(0, title).width() + 2 * digit;
        const int whole = std::max(cells, heading);
        return {column, whole + (measured ? 2 * digit : 0), whole,
                isText ? std::min(whole, std::max(heading, 18 * digit)) : whole,
                std::min(whole, isText ? 8 * digit : std::max(cells, 5 * digit))};
    }

    void fit()
    {
        if (m_fitting || m_retired || !m_view->isVisible())
            return;
        const QScopedValueRollback fitting(m_fitting, true);
        const int stretch = stretchingColumn();
        ColumnNeeds needs;
        for (int column = 0; column < m_header->count(); ++column) {
            if (!m_header->isSectionHidden(column) || m_plan.optional.contains(column))
                needs.push_back(needOf(column, column == stretch || m_plan.texts.contains(column)));
        }
        const int room = m_view->viewport()->width();
        for (const int column : std::as_const(m_plan.optional)) {
            const bool cramped = widthAt(needs, &ColumnNeed::readable) > room;
            m_header->setSectionHidden(column, cramped);
            if (cramped)
                std::erase_if(needs, [&](const ColumnNeed &need) { return need.column == column; });
        }
        const WidthLimit limit = limitFor(needs, room);
        const int left = std::max(room - limit.of(needs), 0);
        for (const ColumnNeed &need : needs)
            m_header->resizeSection(need.column,
                                    limit.of(need) + (need.column == stretch ? left : 0));
        // The scroll bar may have come or gone meanwhile.
        if (m_view->viewport()->width() != room)
            m_soon.start();
    }

    /// Leaves the tooltip to the model if that has one.
    bool showWhole(const QObject *watched, const QHelpEvent &help) const
    {
        const QAbstractItemModel *model = m_view->model();
        const int column = m_header->logicalIndexAt(help.pos());
        const QModelIndex cell = m_view->indexAt(help.pos());
        const bool inHeader = watched == m_header->viewport();
        if (column < 0 || (!inHeader && !cell.isValid()))
            return false;
        const auto textFor = [&](int role) {
            return (inHeader ? model->headerData(column, Qt::Horizontal, role) : cell.data(role))
                .toString();
        };
        const int needed =
            inHeader ? m_header->sectionSizeHint(column) : m_view->sizeHintForIndex(cell).width();
        if (needed <= m_header->sectionSize(column) || !textFor(Qt::ToolTipRole).isEmpty())
            return false;
        QToolTip::showText(help.globalPos(), plainToolTip(textFor(Qt::DisplayRole)), m_view);
        return true;
    }

    QAbstractItemView *m_view;
    QHeaderView *m_header;
    ColumnPlan m_plan;
    QMap<int, int> m_widest;
    QTimer m_soon;
    bool m_fitting = false;
    bool m_retired = false;
};

} // namespace

void fitColumns(QAbstractItemView *view, const ColumnPlan &plan)
{
    for (QObject *child : view->children()) {
        if (auto *old = dynamic_cast<ColumnFitter *>(child))
            old->retire();
    }
    new ColumnFitter(view, plan);
}

} // namespace lc
