#include "ui/settings/settings_page.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/site/live_device.h"
#include "ui/settings/apply_dialog.h"
#include "ui/settings/compare_dialog.h"
#include "ui/settings/page_actions.h"
#include "ui/settings/parameter_view.h"
#include "ui/settings/snapshot_command.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>
#include <QUndoStack>

#include <algorithm>

namespace lc {

SettingsPage::SettingsPage(LiveDevice &device, QWidget *parent)
    : QWidget(parent), m_device(device), m_described(&device.configurable()),
      m_model(new ParameterModel(device, this)), m_undo(new QUndoStack(this)),
      m_facts(hintLabel({})), m_notice(new Banner), m_banner(new Banner),
      m_empty(hintLabel(tr("This device has no parameters that Loopcheck can read or change."))),
      m_body(new QWidget), m_search(new QLineEdit), m_view(new ParameterView(*m_model)),
      m_state(hintLabel({})), m_discard(new QPushButton(tr("Discard edits"))),
      m_apply(new QPushButton(tr("&Apply…")))
{
    m_facts->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_empty->setAlignment(Qt::AlignCenter);
    m_notice->setObjectName(u"notice"_s);
    m_notice->setClosable(false);
    m_banner->setObjectName(u"message"_s);

    auto *body = new QVBoxLayout(m_body);
    body->setContentsMargins({});
    body->addLayout(makeTools());
    body->addWidget(m_banner);
    body->addWidget(m_notice);
    body->addWidget(m_view, 1);
    body->addLayout(makeFooter());
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_facts);
    column->addWidget(m_empty, 1);
    column->addWidget(m_body, 1);

    connect(m_model, &ParameterModel::edited, this,
            [this](const PendingEdits &before) { pushEdits(before, m_model->pending()); });
    connect(m_model, &ParameterModel::refreshed, this, &SettingsPage::showState);
    connect(&device, &LiveDevice::statusChanged, this, &SettingsPage::showFacts);
    connect(&device, &LiveDevice::configChanged, this, &SettingsPage::followDevice);
    connect(&device, &LiveDevice::stateChanged, this, [this] {
        if (m_device.state() == DeviceState::Live && !isReading())
            readIfDue();
    });
    showFacts();
    showState();
}

void SettingsPage::read()
{
    readThen([](const ParameterValues & /*values*/) {});
}

void SettingsPage::apply()
{
    m_view->finishEditing();
    for (const auto mark : {ParameterModel::Mark::Conflict, ParameterModel::Mark::Invalid}) {
        if (const QStringList names = m_model->marked(mark); !names.isEmpty()) {
            m_search->clear();
            m_view->goTo(names.front());
            if (mark == ParameterModel::Mark::Conflict)
                return;
        }
    }
    confirm(planChanges(m_device.configurable(), m_device.parameterValues(), m_model->edits()));
}

void SettingsPage::backUpTo(const QString &path)
{
    readThen([this, path](const ParameterValues &values) {
        const DeviceConfig &config = m_device.config();
        if (const Status saved = saveBackup(path, {config.type, config.name, utcNow(), values});
            !saved) {
            m_banner->showMessage(Tone::Bad, saved.error().message);
            return;
        }
        m_banner->showMessage(
            Tone::Good,
            tr("The values on the device are saved in %1").arg(QDir::toNativeSeparators(path)));
    });
}

void SettingsPage::compareWith(const QString &path)
{
    compare(path, Purpose::Compare);
}

void SettingsPage::restoreFrom(const QString &path)
{
    compare(path, Purpose::Restore);
}

void SettingsPage::showEvent(QShowEvent * /*event*/)
{
    if (!isReading())
        readIfDue();
}

QBoxLayout *SettingsPage::makeTools()
{
    m_search->setPlaceholderText(tr("Search symbols and descriptions"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_search->setMaximumWidth(320);
    m_search->addAction(icon("search", Tone::Neutral), QLineEdit::LeadingPosition);
    connect(m_search, &QLineEdit::textChanged, m_view, &ParameterView::search);
    new QShortcut(QKeySequence::Find, this, [this] { m_search->setFocus(); });

    auto *row = new QHBoxLayout;
    row->addWidget(m_search, 2);
    const auto add = [&](const ActionLook &look, const std::function<void()> &work) {
        m_readingActions << addPageAction(this, row, look);
        connect(m_readingActions.back(), &QAction::triggered, this, work);
    };
    add({"refresh", tr("Read again"), Qt::Key_F5}, [this] { read(); });
    addUndoActions(this, row, m_undo);
    row->addStretch(1);
    add({"save", tr("Back up…")}, [this] { chooseBackupPath(); });
    add({"copy", tr("Compare…")}, [this] { chooseBackup(Purpose::Compare); });
    add({"import", tr("Restore…")}, [this] { chooseBackup(Purpose::Restore); });
    return row;
}

QBoxLayout *SettingsPage::makeFooter()
{
    m_apply->setObjectName(u"apply"_s);
    m_discard->setObjectName(u"discard"_s);
    makePrimary(m_apply);
    connect(m_apply, &QPushButton::clicked, this, &SettingsPage::apply);
    connect(m_discard, &QPushButton::clicked, this, [this] {
        m_banner->clear();
        pushEdits(m_model->pending(), {});
    });
    auto *row = new QHBoxLayout;
    row->addWidget(m_state, 1);
    row->addWidget(m_discard);
    row->addWidget(m_apply);
    return row;
}

void SettingsPage::followDevice()
{
    showFacts();
    if (m_described == &m_device.configurable())
        return;
    m_described = &m_device.configurable();
    m_undo->clear();
    m_readDue = true;
    readIfDue();
}

void SettingsPage::readIfDue()
{
    if (m_readDue && isVisible() && !m_model->parameters().empty())
        read();
}

void SettingsPage::readThen(const std::function<void(const ParameterValues &)> &next)
{
    ++m_reads;
    m_banner->clear();
    showState();
    m_device.readParameters(
        this, [this, next, asked = m_described](const Result<ParameterValues> &values) {
            --m_reads;
            showState();
            if (asked != m_described)
                return;
            m_readDue = !values;
            if (values) {
                next(*values);
                return;
            }
            m_banner->showMessage(
                Tone::Bad, tr("The parameters could not be read. %1").arg(values.error().message));
            m_banner->addButton(tr("Try again"), [this, next] { readThen(next); });
        });
}

void SettingsPage::chooseBackupPath()
{
    const QString stem = m_device.config().name + u' ' + QDate::currentDate().toString(Qt::ISODate);
    const QString path = QFileDialog::getSaveFileName(
        this, tr("Back up the device"), unusedPath(userFolder(u"Backups"_s), stem, u"json"_s),
        tr("Backups (*.json)"));
    if (!path.isEmpty())
        backUpTo(path);
}

void SettingsPage::chooseBackup(Purpose purpose)
{
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Choose a backup"), userFolder(u"Backups"_s), tr("Backups (*.json)"));
    if (!path.isEmpty())
        compare(path, purpose);
}

void SettingsPage::compare(const QString &path, Purpose purpose)
{
    const Result<Backup> backup = loadBackup(path, m_device.config().type);
    if (!backup) {
        m_banner->showMessage(Tone::Bad, backup.error().message);
        return;
    }
    readThen([this, purpose, saved = *backup](const ParameterValues &values) {
        const auto rows = compareBackup(m_device.configurable(), values, saved);
        if (!rows) {
            m_banner->showMessage(Tone::Bad, rows.error().message);
            return;
        }
        auto *dialog = new CompareDialog(m_device.config().name, saved, *rows, this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->showDifferencesOnly(purpose == Purpose::Restore &&
                                    std::ranges::any_of(*rows, &Comparison::differs));
        connect(dialog, &QDialog::accepted, this, [this, dialog, values, saved] {
            confirm(planRestore(m_device.configurable(), values, saved, dialog->scope()));
        });
        dialog->open();
    });
}

void SettingsPage::confirm(const Result<ChangePlan> &plan)
{
    if (!plan) {
        m_banner->showMessage(Tone::Bad, plan.error().message);
        return;
    }
    m_banner->clear();
    const ApplyDialog *dialog = ApplyDialog::confirm(m_device, *plan, this);
    connect(dialog, &ApplyDialog::applied, this, [this](const ChangeReport &report) {
        PendingEdits left = m_model->pending();
        for (const ChangeResult &result : report.results) {
            // One that cannot be read back would otherwise stay, and be sent again.
            if (result.change.parameter.access == Access::WriteOnly && result.succeeded())
                left.remove(result.change.parameter.name);
        }
        m_undo->clear();
        m_model->setPending(left);
        if (m_model->marked(ParameterModel::Mark::Conflict).isEmpty())
            m_banner->showMessage(report.succeeded() ? Tone::Good : Tone::Bad, report.summary());
    });
}

void SettingsPage::pushEdits(const PendingEdits &before, const PendingEdits &after)
{
    m_undo->push(new SnapshotCommand<PendingEdits>(
        before, after, [this](const PendingEdits &edits) { m_model->setPending(edits); }));
}

void SettingsPage::showState()
{
    const std::vector<Parameter> &parameters = m_model->parameters();
    const bool writable = std::ranges::any_of(parameters, &Parameter::writable);
    const bool readable = std::ranges::any_of(
        parameters, [](const Parameter &row) { return row.access != Access::WriteOnly; });
    const qsizetype edits = m_model->pending().size();
    m_empty->setVisible(parameters.empty());
    m_body->setVisible(!parameters.empty());
    for (QAction *action : std::as_const(m_readingActions))
        action->setEnabled(readable && !isReading());
    m_view->setColumnHidden(ParameterModel::NewValue, !writable);
    for (QPushButton *button : {m_discard, m_apply}) {
        button->setVisible(writable);
        button->setEnabled(edits > 0);
    }

    if (isReading())
        m_state->setText(tr("Reading the device…"));
    else if (edits > 0)
        m_state->setText(tr("Edits that are not written yet: %1").arg(edits));
    else if (writable)
        m_state->setText(tr("Enter new values. Nothing is written until you apply and confirm."));
    else
        m_state->clear();
    showNotice();
}

void SettingsPage::showNotice()
{
    const std::vector<Parameter> &parameters = m_model->parameters();
    const QStringList conflicts = m_model->marked(ParameterModel::Mark::Conflict);
    if (!conflicts.isEmpty()) {
        m_notice->showMessage(Tone::Warning,
                              tr("Changed on the device since you edited: %1. Choose which values "
                                 "to keep before you apply.")
                                  .arg(conflicts.join(u", ")));
        m_notice->addButton(tr("Keep the device's"), [this, conflicts] {
            PendingEdits left = m_model->pending();
            for (const QString &name : conflicts)
                left.remove(name);
            pushEdits(m_model->pending(), left);
        });
        m_notice->addButton(tr("Keep mine"), [this] {
            pushEdits(m_model->pending(), m_model->withConflictsAccepted());
        });
    } else if (!parameters.empty() && std::ranges::none_of(parameters, &Parameter::writable)) {
        m_notice->showMessage(
            Tone::Info,
            tr("These parameters are read-only. %1").arg(parameters.front().caution).trimmed());
    } else {
        m_notice->clear();
    }
}

void SettingsPage::showFacts()
{
    QStringList facts;
    for (const Fact &fact : m_device.status().facts)
        facts << u"%1: %2"_s.arg(fact.label, fact.value);
    m_facts->setText(facts.join(u"   ·   "));
    m_facts->setVisible(!facts.isEmpty());
}

} // namespace lc
