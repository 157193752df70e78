#include "ui/devices/generic/source_view.h"

#include "core/base/text.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/icons.h"

#include <QComboBox>
#include <QHeaderView>
#include <QWheelEvent>

#include <algorithm>

namespace lc::generic {
namespace {

class SourceModel : public QAbstractTableModel
{
public:
    SourceModel(SourceTable table, QObject *parent)
        : QAbstractTableModel(parent), m_table(std::move(table))
    {
    }

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_table.rows().size());
    }

    int columnCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_table.width());
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
            return {};
        const QString cell = m_table.rows().at(index.row()).cells.value(index.column()).left(300);
        return role == Qt::DisplayRole || cell.isEmpty() ? cell : plainToolTip(cell);
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role != Qt::DisplayRole)
            return {};
        if (orientation == Qt::Horizontal)
            return m_table.columnName(section);
        return m_table.rows().at(section).line;
    }

private:
    /// A copy, since a dialog that is destroyed while open asks its views after its members have
    /// gone.
    SourceTable m_table;
};

/// A touchpad that scrolls the table must not change a column's role on its way.
class RoleList : public QComboBox
{
public:
    using QComboBox::QComboBox;

protected:
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }
};

} // namespace

SourceView::SourceView(const SourceTable &table, QWidget *parent)
    : QTableView(parent), m_table(table)
{
    setModel(new SourceModel(table, this));
    setAccessibleName(tr("The table as it is written"));
    setTabKeyNavigation(false);
    setWordWrap(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    QHeaderView *header = horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignTop);
    header->setResizeContentsPrecision(30);
    header->setSectionsClickable(false);
    header->setHighlightSections(false);
    const int digit = fontMetrics().horizontalAdvance(u'0');
    ColumnPlan plan;
    for (int column = 0; column < table.width(); ++column) {
        auto *list = new RoleList(header->viewport());
        list->setObjectName(u"role%1"_s.arg(column + 1));
        list->setAccessibleName(tr("What the column %1 holds").arg(table.columnName(column)));
        list->setPlaceholderText(tr("Choose…"));
        for (const Role role : allRoles())
            list->addItem(roleText(role));
        list->setMaxVisibleItems(20);
        list->view()->setMinimumWidth(list->sizeHint().width());
        connect(list, &QComboBox::currentIndexChanged, this,
                [this, column](int index) { emit roleChosen(column, static_cast<Role>(index)); });
        m_lists.push_back(list);
        plan.texts << column;
        plan.digits[column] = std::clamp(sizeHintForColumn(column) / digit + 1, 16, 28);
    }
    fitColumns(this, plan);
    // Narrower than this, a list could not be read. A maker's table may have any number of columns.
    header->setMinimumSectionSize(11 * digit);
    header->setFixedHeight(header->sizeHint().height() + m_lists.front()->sizeHint().height());
    connect(header, &QHeaderView::sectionResized, this, &SourceView::placeLists);
}

void SourceView::showColumns(const Columns &columns)
{
    for (std::size_t column = 0; column < m_lists.size(); ++column) {
        QComboBox *list = m_lists[column];
        const QSignalBlocker blocker(list);
        const Role role = columns.roles.at(column);
        const bool open = std::ranges::count(columns.doubtful, static_cast<qsizetype>(column)) > 0;
        list->setCurrentIndex(open ? -1 : static_cast<int>(role));
        QFont look = font();
        look.setBold(open || role != Role::Unused);
        list->setFont(look);
        list->view()->setFont(font());
    }
}

void SourceView::showLine(qint64 line)
{
    const auto row = std::ranges::lower_bound(m_table.rows(), line, {}, &CsvRow::line);
    const int column = std::max(columnAt(columnWidth(0) / 2), 0);
    setCurrentIndex(model()->index(static_cast<int>(row - m_table.rows().begin()), column));
}

void SourceView::focusColumn(qsizetype column)
{
    scrollTo(model()->index(std::max(rowAt(0), 0), static_cast<int>(column)));
    m_lists.at(column)->setFocus(Qt::TabFocusReason);
}

void SourceView::updateGeometries()
{
    QTableView::updateGeometries();
    placeLists();
}

void SourceView::scrollContentsBy(int dx, int dy)
{
    QTableView::scrollContentsBy(dx, dy);
    placeLists();
}

void SourceView::placeLists()
{
    const QHeaderView *header = horizontalHeader();
    for (int column = 0; column < std::ssize(m_lists); ++column) {
        const int tall = m_lists[column]->sizeHint().height();
        m_lists[column]->setGeometry(header->sectionViewportPosition(column) + 2,
                                     header->height() - tall - 3, header->sectionSize(column) - 4,
                                     tall);
    }
}

} // namespace lc::generic
