#include "ui/devices/generic/import_dialog.h"

#include "core/base/text.h"
#include "ui/devices/generic/answers_panel.h"
#include "ui/devices/generic/map_model.h"
#include "ui/devices/generic/map_table.h"
#include "ui/devices/generic/map_view.h"
#include "ui/devices/generic/source_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/code_page_chooser.h"
#include "ui/widgets/dialogs.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QPushButton>

namespace lc::generic {

ImportDialog::ImportDialog(SourceTable table, Answers answers,
                           const std::optional<DeviceReach> &reach, QWidget *parent)
    : QDialog(parent), m_source(std::move(table)), m_answers(std::move(answers)),
      m_sourceView(new SourceView(m_source)), m_panel(new AnswersPanel(m_source, m_answers)),
      m_model(new MapModel(this)), m_table(new MapTable(m_model, reach)), m_banner(new Banner),
      m_codePage(new CodePageChooser), m_notes(new QPlainTextEdit)
{
    setWindowTitle(tr("Import a register map"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_use = buttons->button(QDialogButtonBox::Ok);
    m_use->setObjectName(u"use"_s);
    makePrimary(m_use);
    m_banner->setClosable(false);
    m_notes->setObjectName(u"notes"_s);
    m_notes->setAccessibleName(tr("How the table was read"));
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);
    const bool narrow = isScreenNarrow(this);
    m_notes->setFixedHeight((narrow ? 2 : 3) * fontMetrics().lineSpacing() + 14);

    auto *bottom = new QHBoxLayout;
    bottom->addWidget(m_notes, 1);
    bottom->addWidget(buttons, 0, Qt::AlignBottom);
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_banner);
    column->addWidget(m_codePage);
    column->addWidget(m_sourceView, narrow ? 3 : 2);
    column->addWidget(m_panel);
    column->addWidget(m_table, 3);
    column->addLayout(bottom);
    resize(1280, 700);

    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_sourceView, &SourceView::roleChosen, this, &ImportDialog::chooseRole);
    connect(m_panel, &AnswersPanel::answered, this, &ImportDialog::understand);
    connect(m_model, &MapModel::edited, this, &ImportDialog::takeEdits);
    connect(m_table->view()->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &index) {
                if (index.isValid() && index.row() < std::ssize(m_import.rows))
                    m_sourceView->showLine(m_import.rows[index.row()].line);
                showNotes();
            });
    if (LiveValues *live = m_table->live()) {
        live->addAsker([this] { return m_panel->samplesToRead(); });
        connect(live, &LiveValues::stale, m_panel, &AnswersPanel::clearLiveValues);
    }
    // Under another code page, a table may have fewer columns than were answered for.
    m_answers.roles.erase(m_answers.roles.lower_bound(m_source.width()), m_answers.roles.end());
    understand();
    pointToQuestion();
}

bool ImportDialog::readsLive() const
{
    return m_table->readsLive();
}

void ImportDialog::understand()
{
    m_import = importMap(m_source, m_answers);
    m_sourceView->showColumns(m_import.columns);
    m_panel->showImport(m_import);
    m_model->setImported(m_import);
    showNotes();
    showVerdict();
}

void ImportDialog::showNotes()
{
    QStringList notes = m_import.notes;
    if (!m_import.ignored.isEmpty())
        notes.prepend(tr("Columns not used: %1.").arg(m_import.ignored.join(u", ")));
    // The table has room for only the start of a problem.
    const int current = m_table->view()->currentIndex().row();
    QString problem;
    if (current >= 0 && current < std::ssize(m_import.rows) && m_import.rows[current].fault) {
        const ImportedRow &row = m_import.rows[current];
        problem = tr("Line %1: %2").arg(QString::number(row.line), row.fault->message) + u'\n';
    }
    m_notes->setPlainText(problem + notes.join(u' '));
}

void ImportDialog::showVerdict()
{
    const auto sound = std::ssize(m_import.map.entries());
    m_use->setText(tr("Use the rows: %1").arg(sound));
    m_use->setEnabled(sound > 0 && m_import.questions.empty());
    if (!m_import.questions.empty()) {
        const Question &question = m_import.questions.front();
        const QStringList advice = {tr("Choose one of the three below."),
                                    tr("Choose the table below."),
                                    tr("Choose in the list under its heading."),
                                    tr("Choose Address in the list under its heading.")};
        m_banner->showMessage(Tone::Warning, question.text + u' ' + advice.at(question.kind));
    } else if (!m_import.cautions.isEmpty() && m_import.faultCount() == 0) {
        m_banner->showMessage(Tone::Warning, m_import.cautions.first());
    } else if (m_import.faultCount() > 0 || sound == 0) {
        m_banner->showMessage(
            Tone::Warning,
            tr("Rows understood: %1. Rows with problems: %2. Mend those in the lower "
               "table, or go on without them.")
                    .arg(sound)
                    .arg(m_import.faultCount()) +
                u' ' + m_import.cautions.value(0));
    } else {
        m_banner->showMessage(Tone::Good, tr("Rows understood: %1. Check what each column is taken "
                                             "for, and tick the rows to poll.")
                                              .arg(sound));
    }
}

void ImportDialog::pointToQuestion()
{
    if (m_import.questions.empty()) {
        m_table->view()->setFocus();
        return;
    }
    const Question &question = m_import.questions.front();
    if (question.kind == Question::OfNumbering || question.kind == Question::OfTable)
        m_panel->focusOn(question.kind);
    else
        m_sourceView->focusColumn(question.column);
}

void ImportDialog::chooseRole(qsizetype column, Role role)
{
    // The column that had this role gives it up.
    std::erase_if(m_answers.roles, [role](const auto &answer) {
        return role != Role::Unused && answer.second == role;
    });
    m_answers.roles[column] = role;
    understand();
}

void ImportDialog::takeEdits(const MapRows &rows)
{
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const ImportedRow &row = m_import.rows.at(index);
        for (std::size_t column = 0; column < ColumnCount; ++column) {
            if (rows[index].at(column) != row.cells.at(column))
                m_answers.edits[row.line][static_cast<Column>(column)] = rows[index].at(column);
        }
    }
    understand();
}

void ImportDialog::accept()
{
    m_table->view()->finishEditing();
    if (m_use->isEnabled())
        QDialog::accept();
}

} // namespace lc::generic
