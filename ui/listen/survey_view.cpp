#include "ui/listen/survey_view.h"

#include "core/base/text.h"
#include "core/models/traffic_model.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_table.h"

#include <QHeaderView>
#include <QTabWidget>
#include <QTableWidget>
#include <QVBoxLayout>

#include <algorithm>

namespace lc {
namespace {

enum UnitColumn { VerdictColumn = 2, UnpairedColumn = 8, ResponseColumn = 9 };
enum SurveyTab { QuestionsTab, WritesTab };

/// Changes only what differs, so that the selection and the scroll position stay.
void setRows(QTableWidget *table, const std::vector<QStringList> &rows)
{
    table->setRowCount(static_cast<int>(rows.size()));
    for (int row = 0; row < table->rowCount(); ++row) {
        for (int column = 0; column < table->columnCount(); ++column) {
            if (table->item(row, column) == nullptr)
                table->setItem(row, column, new QTableWidgetItem);
            QTableWidgetItem *item = table->item(row, column);
            if (const QString &text = rows[row][column]; item->text() != text) {
                item->setText(text);
                item->setToolTip(plainToolTip(text));
            }
        }
    }
}

Tone toneOf(const HeardUnit &unit)
{
    if (unit.health() == HeardUnit::Good)
        return Tone::Good;
    return unit.health() == HeardUnit::Troubled ? Tone::Warning : Tone::Bad;
}

QStringList unitCells(const HeardUnit &unit)
{
    const LineQuality &counts = unit.quality;
    QStringList cells = {QString::number(unit.address), protocolName(unit.protocol),
                         unit.verdict()};
    for (const qint64 count : {counts.requests, unit.replies(), counts.timeouts, unit.exceptions,
                               counts.badFrames, unit.doubtful + unit.strays})
        cells << QString::number(count);
    cells << (counts.timedReplies == 0 ? QString()
                                       : Tr::tr("%1, at most %2")
                                             .arg(responseText(counts.meanResponse()),
                                                  responseText(counts.slowestResponse)));
    return cells;
}

} // namespace

SurveyView::SurveyView(QWidget *frames, QWidget *parent)
    : QWidget(parent),
      m_units(makePlainTable(tr("Units heard"),
                             {tr("Unit"), tr("Protocol"), tr("State"), tr("Requests"),
                              tr("Replies"), tr("No reply"), tr("Exceptions"), tr("Bad frames"),
                              tr("Unpaired"), tr("Response")},
                             {.texts = {VerdictColumn}})),
      m_advice(new Banner), m_tabs(new QTabWidget),
      m_questions(
          makePlainTable(tr("Requests"),
                         {tr("The master asks"), tr("Times"), tr("How often"), tr("Latest answer")},
                         {.texts = {0}})),
      m_writes(makePlainTable(
          tr("Writes"),
          {tr("Time"), tr("Unit"), tr("The master wrote"), tr("Times"), tr("Outcome")},
          {.texts = {2}}))
{
    m_units->setObjectName(u"units"_s);
    m_questions->setObjectName(u"questions"_s);
    m_writes->setObjectName(u"writes"_s);
    m_units->horizontalHeaderItem(UnpairedColumn)
        ->setToolTip(tr("Replies that came late, or whose request was missed. They are never "
                        "taken for values."));
    m_units->horizontalHeaderItem(ResponseColumn)
        ->setToolTip(tr("From the start of a request to the end of its reply."));
    m_advice->setClosable(false);
    m_tabs->setDocumentMode(true);
    for (QTableWidget *table : {m_units, m_questions, m_writes})
        table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_tabs->addTab(m_questions, {});
    m_tabs->addTab(m_writes, {});
    m_tabs->addTab(frames, tr("Frames"));

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_units);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_advice);
    connect(m_units, &QTableWidget::itemSelectionChanged, this, [this] {
        showChosen();
        emit choiceChanged();
    });
    setSurvey({});
}

void SurveyView::setSurvey(const Survey &survey)
{
    // Units come in the order of their addresses, so the chosen one may move down.
    const HeardUnit *before = chosen();
    const auto same = std::ranges::find_if(survey.units, [&](const HeardUnit &unit) {
        return before != nullptr && unit.address == before->address &&
               unit.protocol == before->protocol;
    });
    const auto row = static_cast<int>(same == survey.units.end() ? 0 : same - survey.units.begin());
    m_survey = survey;
    showUnits();
    if (m_units->currentRow() != row || chosen() == nullptr)
        m_units->setCurrentCell(row, 0);
    showChosen();
    showWrites();
    emit choiceChanged();
}

const HeardUnit *SurveyView::chosen() const
{
    const int row = m_units->currentRow();
    return row >= 0 && row < std::ssize(m_survey.units) ? &m_survey.units[row] : nullptr;
}

/// The units take their share of the whole, so that advice that comes and goes moves no tab.
void SurveyView::resizeEvent(QResizeEvent * /*event*/)
{
    m_units->setMaximumHeight(std::max(height() * 2 / 5, m_units->minimumSizeHint().height()));
}

void SurveyView::showUnits()
{
    std::vector<QStringList> rows(m_survey.units.size());
    std::ranges::transform(m_survey.units, rows.begin(), unitCells);
    m_units->setRowCount(static_cast<int>(rows.size()));
    for (int row = 0; row < m_units->rowCount(); ++row) {
        if (m_units->item(row, VerdictColumn) == nullptr)
            m_units->setItem(row, VerdictColumn, new QTableWidgetItem);
        QTableWidgetItem *item = m_units->item(row, VerdictColumn);
        if (item->text() != rows[row][VerdictColumn])
            item->setIcon(toneIcon(toneOf(m_survey.units[row])));
    }
    setRows(m_units, rows);
}

void SurveyView::showChosen()
{
    const HeardUnit *unit = chosen();
    std::vector<QStringList> rows;
    for (std::size_t i = 0; unit != nullptr && i < unit->questions.size(); ++i) {
        const HeardQuestion &question = unit->questions[i];
        rows.push_back({question.text, QString::number(question.count), question.paceText(),
                        question.answerText()});
    }
    setRows(m_questions, rows);
    m_tabs->setTabText(QuestionsTab, unit == nullptr
                                         ? tr("Requests")
                                         : tr("Requests to unit %1").arg(unit->address));
    if (unit == nullptr || unit->advice().isEmpty()) {
        m_advice->clear();
    } else if (const QString text =
                   tr("Unit %1: %2").arg(QString::number(unit->address), unit->advice());
               text != m_advice->text()) {
        m_advice->showMessage(toneOf(*unit), text);
    }
}

void SurveyView::showWrites()
{
    std::vector<QStringList> rows;
    rows.reserve(m_survey.writes.size());
    for (const HeardWrite &write : m_survey.writes) {
        const bool toAll = isModbus(write.protocol) && write.address == 0;
        rows.push_back({toLocalTime(write.time).toString(u"HH:mm:ss.zzz"),
                        toAll ? tr("All") : QString::number(write.address), write.text,
                        QString::number(write.count), write.outcome});
    }
    setRows(m_writes, rows);
    m_tabs->setTabText(WritesTab, tr("Writes (%1)").arg(m_survey.writesListed));
}

} // namespace lc
