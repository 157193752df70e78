#include "ui/settings/apply_dialog.h"

#include "core/base/text.h"
#include "core/parameters/backup.h"
#include "core/parameters/decimal_point.h"
#include "core/site/live_device.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_table.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTableWidget>
#include <QTimer>

#include <algorithm>

namespace lc {
namespace {

enum ChangeColumn {
    SymbolColumn,
    MeaningColumn,
    OldColumn,
    NewColumn,
    RawColumn,
    NoteColumn,
    ResultColumn
};

Tone toneOfResult(const ChangeResult &result)
{
    if (result.succeeded())
        return Tone::Good;
    if (result.outcome == Outcome::NotAttempted)
        return Tone::Neutral;
    return result.outcome == Outcome::Unknown || result.outcome == Outcome::Conflict ? Tone::Warning
                                                                                     : Tone::Bad;
}

/// Keeps the buttons on a small screen however many warnings there are.
QString warningsText(const QStringList &warnings)
{
    constexpr qsizetype mostShown = 10;
    QStringList lines = warnings.mid(0, mostShown);
    if (warnings.size() > mostShown) {
        lines << Tr::tr("Further warnings: %1. Point here to read them.")
                     .arg(warnings.size() - mostShown);
    }
    return lines.size() > 1 ? u"• "_s + lines.join(u"\n• ") : lines.value(0);
}

} // namespace

ApplyDialog *ApplyDialog::change(LiveDevice &device, const std::vector<Edit> &edits,
                                 QWidget *parent)
{
    auto *dialog = new ApplyDialog(device, parent);
    device.readParameters(dialog, [dialog, edits](const Result<ParameterValues> &values) {
        dialog->preview(values ? planChanges(dialog->m_device.configurable(), *values, edits)
                               : values.error());
    });
    return openDialog(dialog);
}

ApplyDialog *ApplyDialog::confirm(LiveDevice &device, const ChangePlan &plan, QWidget *parent)
{
    auto *dialog = new ApplyDialog(device, parent);
    dialog->preview(plan);
    return openDialog(dialog);
}

ApplyDialog::ApplyDialog(LiveDevice &device, QWidget *parent)
    : QDialog(parent), m_device(device), m_heading(headingLabel({})), m_banner(new Banner),
      m_table(makePlainTable(
          tr("Changes"),
          {tr("Symbol"), tr("Description"), tr("Old"), tr("New"), tr("Sent as"), tr("Note"),
           tr("Result")},
          {.texts = {SymbolColumn, MeaningColumn, OldColumn, NewColumn, NoteColumn}})),
      m_hint(hintLabel({})), m_progress(new QProgressBar), m_write(new QPushButton(tr("&Write"))),
      m_close(new QPushButton)
{
    setWindowTitle(tr("Write to %1").arg(device.config().name));
    m_heading->setTextFormat(Qt::PlainText);
    m_banner->setClosable(false);
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setTextVisible(false);
    m_write->setObjectName(u"write"_s);
    m_close->setObjectName(u"close"_s);
    makePrimary(m_write);

    auto *buttons = new QDialogButtonBox;
    buttons->addButton(m_write, QDialogButtonBox::ActionRole);
    buttons->addButton(m_close, QDialogButtonBox::RejectRole);
    connect(m_write, &QPushButton::clicked, this, &ApplyDialog::write);
    connect(m_close, &QPushButton::clicked, this, [this] {
        m_work->stopped = true;
        reject();
    });

    auto *column = new QVBoxLayout(this);
    column->addWidget(m_heading);
    column->addWidget(m_table, 1);
    column->addWidget(m_banner);
    column->addWidget(m_hint);
    column->addWidget(m_progress);
    column->addWidget(buttons);
    resize(900, 280);

    m_heading->setText(tr("Reading %1…").arg(device.config().name));
    m_progress->setRange(0, 0);
    setStage(Stage::Reading);
}

void ApplyDialog::reject()
{
    if (m_stage != Stage::Writing) {
        QDialog::reject();
    } else if (m_work->stopped) {
        m_hint->setText(tr("Stopping after the present write…"));
        m_close->setEnabled(false);
    }
}

void ApplyDialog::preview(const Result<ChangePlan> &plan)
{
    if (!plan || plan->changes.empty()) {
        m_heading->setText(tr("Nothing was written"));
        const QString nothing = tr("There is nothing to change.");
        m_banner->showMessage(plan ? Tone::Info : Tone::Bad,
                              plan ? warningsText(QStringList(nothing) + plan->warnings)
                                   : plan.error().message);
        m_table->hide();
        setStage(Stage::Done);
        resize(560, layout()->totalHeightForWidth(560));
        return;
    }
    m_plan = *plan;
    bool anyRaw = false;
    bool anyNote = false;
    for (const Change &change : m_plan.changes) {
        const Parameter &parameter = change.parameter;
        const QString raw = parameter.formatRaw(change.after);
        const QString old = change.beforeText + u' ' + change.beforeUnit;
        anyRaw = anyRaw || !raw.isEmpty();
        const int row = addPlainRow(m_table, {parameter.name, parameter.description,
                                              change.before ? old.trimmed() : tr("Not known"),
                                              parameter.withUnit(change.afterText()), raw,
                                              change.reasonText(), QString()});
        embolden(m_table->item(row, NewColumn));
        anyNote = anyNote || change.reason != Reason::Asked;
        if (change.reason == Reason::Rounded || change.reason == Reason::Limited)
            m_table->item(row, NoteColumn)->setIcon(toneIcon(Tone::Warning));
    }
    m_table->setColumnHidden(RawColumn, !anyRaw);
    m_table->setColumnHidden(NoteColumn, !anyNote);
    m_table->setColumnHidden(ResultColumn, true);
    m_heading->setText(tr("Write these changes to %1?").arg(m_device.config().name));
    m_banner->showMessage(Tone::Warning, warningsText(m_plan.warnings));
    m_banner->setToolTip(plainToolTip(m_plan.warnings.join(u'\n')));
    m_hint->setText(tr("Nothing is written until you confirm. What can be read from the device is "
                       "saved as a backup first."));
    setStage(Stage::Preview);

    constexpr int mostRowsShown = 13;
    const int rowsHeight = std::min(m_table->rowCount(), mostRowsShown) * m_table->rowHeight(0);
    const int warningsHeight = m_banner->isHidden() ? 0 : m_banner->heightForWidth(width());
    resize(width(), std::clamp(205 + rowsHeight + warningsHeight, height(), 620));
    fitToScreen(this);
}

void ApplyDialog::write()
{
    if (m_stage != Stage::Preview)
        return;
    setStage(Stage::Writing);
    m_heading->setText(tr("Writing to %1…").arg(m_device.config().name));
    m_hint->clear();
    m_progress->setRange(0, 100);
    auto *timer = new QTimer(this);
    timer->callOnTimeout(this, [this] { m_progress->setValue(qRound(m_work->fraction * 100)); });
    timer->start(50ms);

    const auto done = [this, timer](const ChangeReport &report) {
        timer->stop();
        showReport(report);
        emit applied(report);
    };
    m_device.apply(m_plan, this, done, [work = m_work](double fraction) {
        work->fraction = fraction;
        return !work->stopped;
    });
}

void ApplyDialog::showReport(const ChangeReport &report)
{
    m_table->setColumnHidden(NoteColumn, true);
    m_table->setColumnHidden(ResultColumn, false);
    QStringList lines = {report.summary()};
    int row = 0;
    for (const ChangeResult &result : report.results) {
        QTableWidgetItem *item = m_table->item(row++, ResultColumn);
        item->setText(outcomeText(result.outcome));
        item->setToolTip(plainToolTip(result.text()));
        item->setIcon(toneIcon(toneOfResult(result)));
        if (!result.detail.isEmpty()) {
            lines << u"%1: %2"_s.arg(result.change.parameter.name, result.text());
            m_table->scrollToItem(item);
        }
    }
    m_heading->setText(report.succeeded() ? tr("All changes were written")
                                          : tr("The changes did not go as planned"));
    m_banner->showMessage(report.succeeded() ? Tone::Good : Tone::Bad, warningsText(lines));
    m_banner->setToolTip(plainToolTip(lines.join(u'\n')));
    if (report.values && !report.backupPath.isEmpty() &&
        !strandedValuesText(m_device.configurable(), m_plan, *report.values).isEmpty()) {
        m_banner->addButton(tr("Restore…"), [this, path = report.backupPath] { putBack(path); })
            ->setObjectName(u"putBack"_s);
    }
    m_hint->setText(report.backupPath.isEmpty()
                        ? QString()
                        : tr("The old values are saved in %1")
                              .arg(QDir::toNativeSeparators(report.backupPath)));
    setStage(Stage::Done);
}

void ApplyDialog::putBack(const QString &backupPath)
{
    if (m_stage != Stage::Done)
        return;
    setStage(Stage::Reading);
    m_progress->setRange(0, 0);
    m_device.readParameters(this, [this, backupPath](const Result<ParameterValues> &values) {
        const Result<Backup> backup =
            values ? loadBackup(backupPath, m_device.config().type) : values.error();
        const Result<ChangePlan> plan =
            backup ? planRestore(m_device.configurable(), *values, *backup, RestoreScope::Settings)
                   : backup.error();
        if (!plan) {
            // The report stays on screen, and with it the way to try again.
            m_hint->setText(plan.error().message);
            setStage(Stage::Done);
            return;
        }
        m_table->setRowCount(0);
        m_work = std::make_shared<Work>();
        preview(plan);
    });
}

void ApplyDialog::setStage(Stage stage)
{
    m_stage = stage;
    m_progress->setVisible(stage == Stage::Reading || stage == Stage::Writing);
    m_write->setVisible(stage != Stage::Done);
    m_write->setEnabled(stage == Stage::Preview);
    m_close->setEnabled(true);
    if (stage == Stage::Writing)
        m_close->setText(tr("&Stop"));
    else
        m_close->setText(stage == Stage::Done ? tr("Close") : tr("Cancel"));
    // The Enter that ended an edit must not go on to confirm a write, nor a second one stop it.
    m_write->setAutoDefault(false);
    m_close->setAutoDefault(stage != Stage::Writing);
    m_close->setDefault(stage != Stage::Writing);
    if (stage == Stage::Writing)
        m_table->setFocus();
    else
        m_close->setFocus();
}

} // namespace lc
