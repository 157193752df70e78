#include "ui/registers/register_grid.h"

#include "core/base/text.h"
#include "core/models/register_model.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/one_line.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QSpinBox>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QToolButton>

#include <algorithm>

namespace lc {
namespace {

using registers::Block;

class CellDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.column() != RegisterModel::PointColumn)
            option->font = valueFont(option->font);
        using enum RegisterModel::Look;
        const auto look =
            static_cast<RegisterModel::Look>(index.data(RegisterModel::lookRole).toInt());
        option->font.setBold(look == Changed);
        option->font.setItalic(look == Stale || look == Unreadable);
        if (look == Changed) {
            option->backgroundBrush = toneBackground(Tone::Warning, option->palette);
        } else if (look != Plain) {
            const QColor muted = toneColour(Tone::Neutral, option->palette);
            option->palette.setColor(QPalette::Text, muted);
        }
    }
};

void addLabelled(QBoxLayout *row, const QString &text, QWidget *field)
{
    auto *label = new QLabel(text);
    label->setBuddy(field);
    row->addWidget(label);
    row->addWidget(field);
}

} // namespace

RegisterGrid::RegisterGrid(RegisterModel &model, QWidget *parent)
    : QWidget(parent), m_model(model), m_table(new QComboBox),
      m_from(numberField(u"from"_s, tr("First address"), 8)), m_count(new QSpinBox),
      m_pause(new QToolButton), m_view(new QTableView), m_status(hintLabel({}))
{
    m_table->setObjectName(u"table"_s);
    m_table->setAccessibleName(tr("Table"));
    for (const modbus::Table table : registers::allTables)
        m_table->addItem(registers::tableTitle(table), static_cast<int>(table));
    m_from->setToolTip(tr("As on the wire, from 0. Decimal, or hex with 0x"));
    m_count->setObjectName(u"count"_s);
    m_count->setRange(1, registers::tableSize);
    m_count->setKeyboardTracking(false);
    m_pause->setObjectName(u"pauseRegisters"_s);
    m_pause->setCheckable(true);
    m_pause->setAutoRaise(true);
    m_pause->setIcon(icon("pause"));
    m_pause->setAccessibleName(tr("Pause reading these registers"));
    m_pause->setToolTip(m_pause->accessibleName());
    m_status->setObjectName(u"gridStatus"_s);
    keepToOneLine(m_status);
    setUpView();

    auto *row = new QHBoxLayout;
    row->addWidget(m_table, 1);
    addLabelled(row, tr("Fr&om"), m_from);
    addLabelled(row, tr("&Count"), m_count);
    row->addWidget(m_pause);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(row);
    column->addWidget(m_view, 1);
    column->addWidget(m_status);

    connect(m_table, &QComboBox::currentIndexChanged, this, &RegisterGrid::takeFields);
    connect(m_from, &QLineEdit::editingFinished, this, &RegisterGrid::takeFields);
    connect(m_count, &QSpinBox::valueChanged, this, &RegisterGrid::takeFields);
    connect(m_pause, &QToolButton::toggled, this, &RegisterGrid::pausedChanged);
}

void RegisterGrid::setUpView()
{
    m_view->setObjectName(u"registers"_s);
    m_view->setAccessibleName(tr("Registers"));
    m_view->setModel(&m_model);
    m_view->setItemDelegate(new CellDelegate(m_view));
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_view->setTabKeyNavigation(false);
    m_view->setShowGrid(false);
    m_view->setWordWrap(false);
    m_view->setAlternatingRowColors(true);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setMinimumSectionSize(1);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    m_view->horizontalHeader()->setHighlightSections(false);
    using Model = RegisterModel;
    fitColumns(m_view, {.optional = {Model::HexColumn},
                        .digits = {{Model::AddressColumn, 16},
                                   {Model::PlcColumn, 9},
                                   {Model::ValueColumn, 12},
                                   {Model::HexColumn, 8},
                                   {Model::PointColumn, 6}}});
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &RegisterGrid::selectionChanged);
    connect(m_view, &QTableView::activated, this, &RegisterGrid::activated);
}

void RegisterGrid::showRange(const Block &range)
{
    const QSignalBlocker tableBlocker(m_table);
    const QSignalBlocker countBlocker(m_count);
    const Block fitting{range.table, range.from,
                        std::min(range.count, registers::tableSize - range.from)};
    m_table->setCurrentIndex(m_table->findData(static_cast<int>(fitting.table)));
    if (parseInteger(m_from->text()) != fitting.from)
        m_from->setText(QString::number(fitting.from));
    m_count->setValue(fitting.count);
    if (fitting == m_model.range())
        return;
    const Block marked = selection();
    m_model.setRange(fitting);
    emit rangeChanged();
    const bool stays = marked.table == fitting.table && fitting.contains(marked.from);
    m_view->selectRow(stays ? marked.from - fitting.from : 0);
}

void RegisterGrid::select(const Block &block)
{
    const Block shown = m_model.range();
    if (block.table != shown.table || block.from < shown.from || block.end() > shown.end())
        showRange(block);
    const int row = block.from - m_model.range().from;
    m_view->selectionModel()->setCurrentIndex(m_model.index(row, 0), QItemSelectionModel::NoUpdate);
    m_view->selectionModel()->select(
        {m_model.index(row, 0), m_model.index(row + block.count - 1, 0)},
        QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

Block RegisterGrid::selection() const
{
    const Block &shown = m_model.range();
    const QItemSelection marked = m_view->selectionModel()->selection();
    if (marked.isEmpty())
        return {shown.table, shown.from + std::max(0, m_view->currentIndex().row()), 1};
    int top = shown.count;
    int bottom = 0;
    for (const QItemSelectionRange &rows : marked) {
        top = std::min(top, rows.top());
        bottom = std::max(bottom, rows.bottom());
    }
    return {shown.table, shown.from + top, bottom - top + 1};
}

bool RegisterGrid::isPaused() const
{
    return m_pause->isChecked();
}

void RegisterGrid::setStatus(const QString &text, bool trouble)
{
    m_status->setText(text);
    setTone(m_status, trouble ? Tone::Bad : Tone::Neutral);
}

void RegisterGrid::takeFields()
{
    const qint64 from = parseInteger(m_from->text()).value_or(-1);
    const bool sound = from >= 0 && from < registers::tableSize;
    showRange({static_cast<modbus::Table>(m_table->currentData().toInt()),
               sound ? static_cast<int>(from) : m_model.range().from, m_count->value()});
    if (!sound)
        emit refused(
            tr("An address on the wire is a number from 0 to 65535, such as 100 or 0x64."));
}

} // namespace lc
