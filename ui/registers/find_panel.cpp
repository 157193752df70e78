#include "ui/registers/find_panel.h"

#include "core/base/text.h"
#include "core/registers/guess.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/one_line.h"
#include "ui/widgets/plain_table.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace lc {

FindPanel::FindPanel(QWidget *parent)
    : QWidget(parent), m_value(numberField(u"shownValue"_s, tr("The value on the display"))),
      m_status(hintLabel({})), m_list(makePlainTable(tr("Matches"),
                                                     {tr("On the wire"), tr("PLC no."), tr("Type"),
                                                      tr("Scale"), tr("Gives"), tr("Match")},
                                                     {.texts = {2}}))
{
    m_value->setPlaceholderText(locale().toString(230.1));
    m_status->setObjectName(u"findStatus"_s);
    keepToOneLine(m_status);
    m_list->setObjectName(u"matches"_s);
    m_list->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    auto *label = new QLabel(tr("The display shows"));
    label->setBuddy(m_value);
    auto *button = new QPushButton(icon("search"), tr("F&ind"));
    button->setObjectName(u"findValue"_s);

    auto *row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(m_value);
    row->addWidget(button);
    row->addWidget(m_status, 1);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins(0, 6, 0, 0);
    column->addLayout(row);
    column->addWidget(m_list, 1);

    connect(button, &QPushButton::clicked, this, &FindPanel::start);
    connect(m_value, &QLineEdit::returnPressed, this, &FindPanel::start);
    const auto choose = [this](int index) {
        if (index >= 0 && index < std::ssize(m_matches))
            emit matchChosen(m_matches[index].entry);
    };
    connect(m_list, &QTableWidget::currentCellChanged, this, choose);
    connect(m_list, &QTableWidget::cellClicked, this, choose);
}

void FindPanel::start()
{
    QString text = m_value->text();
    if (locale().decimalPoint() == u',')
        text.replace(u',', u'.');
    m_matches.clear();
    m_list->setRowCount(0);
    const Result<registers::ShownValue> wanted = registers::ShownValue::parse(text);
    if (!wanted) {
        showProblem(wanted.error().message);
        return;
    }
    m_wanted = *wanted;
    setTone(m_status, Tone::Neutral);
    m_status->setText(tr("Reading…"));
    emit started();
}

void FindPanel::searchIn(const std::vector<registers::Run> &runs, bool explored)
{
    m_matches = registers::findValue(runs, m_wanted);
    for (const auto &[entry, value, exact] : m_matches) {
        addPlainRow(m_list, {formatAddress(entry.place.address, 4),
                             registers::plcNumber(entry.place.table, entry.place.address),
                             registers::typeText(entry), formatNumber(entry.scale),
                             formatNumber(value, entry.decimals()),
                             exact ? tr("exact") : tr("within 1 %")});
    }
    if (m_matches.empty()) {
        showProblem(explored ? tr("No register gives that. Try a value that is steady.")
                             : tr("Not in this range. Explore first, to search them all."));
        return;
    }
    m_status->setText(tr("Each is a guess. Check that it follows the display."));
    m_list->setCurrentCell(0, 0);
}

void FindPanel::showProblem(const QString &problem)
{
    setTone(m_status, Tone::Warning);
    m_status->setText(problem);
}

} // namespace lc
