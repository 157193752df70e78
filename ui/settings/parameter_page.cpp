#include "ui/settings/parameter_page.h"

#include "core/base/text.h"
#include "core/site/live_device.h"
#include "ui/settings/apply_dialog.h"
#include "ui/settings/snapshot_command.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/page_actions.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QUndoStack>

#include <algorithm>

namespace lc {

ParameterPage::ParameterPage(LiveDevice &device, QWidget *parent)
    : QWidget(parent), m_device(device), m_described(&device.configurable()),
      m_model(new ParameterModel(device, this)), m_undo(new QUndoStack(this)), m_notice(new Banner),
      m_banner(new Banner), m_state(hintLabel({})), m_discard(new QPushButton(tr("Discard edits"))),
      m_apply(new QPushButton(tr("&Apply…")))
{
    m_notice->setObjectName(u"notice"_s);
    m_notice->setClosable(false);
    m_banner->setObjectName(u"message"_s);
    m_apply->setObjectName(u"apply"_s);
    m_discard->setObjectName(u"discard"_s);
    makePrimary(m_apply);

    connect(m_apply, &QPushButton::clicked, this, &ParameterPage::apply);
    connect(m_discard, &QPushButton::clicked, this, [this] { changeEdits({}); });
    connect(m_model, &ParameterModel::edited, this,
            [this](const PendingEdits &before) { pushEdits(before, m_model->pending()); });
    connect(m_model, &ParameterModel::refreshed, this, &ParameterPage::showState);
    connect(&device, &LiveDevice::configChanged, this, &ParameterPage::followDevice);

    connect(&device, &LiveDevice::stateChanged, this, [this] {
        if (m_device.state() == DeviceState::Live && !isReading())
            readIfDue();
    });
}

void ParameterPage::read()
{
    readThen([](const ParameterValues & /*values*/) {});
}

void ParameterPage::apply()
{
    finishEditing();
    if (m_model->pending().isEmpty()) {
        m_banner->showMessage(Tone::Info,
                              tr("There is nothing to apply. Enter a new value first."));
        return;
    }
    if (const QStringList names = m_model->marked(ParameterModel::Mark::Conflict);
        !names.isEmpty()) {
        goTo(names.front());
        return;
    }
    if (const QStringList names = m_model->marked(ParameterModel::Mark::Invalid); !names.isEmpty())
        goTo(names.front());
    confirm(planChanges(m_device.configurable(), m_device.parameterValues(), m_model->edits()));
}

QWidget *ParameterPage::frame(QBoxLayout *tools, QWidget *content)
{
    auto *footer = new QHBoxLayout;
    footer->addWidget(m_state, 1);
    footer->addWidget(m_discard);
    footer->addWidget(m_apply);

    auto *whole = new QWidget;
    auto *column = new QVBoxLayout(whole);
    column->setContentsMargins({});
    column->addLayout(tools);
    column->addWidget(content, 1);
    // Below, so that the rows do not move from under the pointer when a message comes or goes.
    column->addWidget(m_banner);
    column->addWidget(m_notice);
    column->addLayout(footer);
    showState();
    return whole;
}

void ParameterPage::addCommonTools(QBoxLayout *tools)
{
    QAction *again = addPageAction(this, tools, {"refresh", tr("Read again"), Qt::Key_F5});
    connect(again, &QAction::triggered, this, &ParameterPage::read);
    requireReading(again);
    addUndoActions(this, tools, m_undo);
}

void ParameterPage::requireReading(QAction *action)
{
    m_readingActions << action;
}

void ParameterPage::readThen(const std::function<void(const ParameterValues &)> &next)
{
    ++m_reads;
    m_banner->clear();
    showState();
    m_device.readParameters(
        this, [this, next, asked = m_described](const Result<ParameterValues> &values) {
            --m_reads;
            if (values && !values->isEmpty() && asked == m_described)
                m_readAt = QTime::currentTime();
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

void ParameterPage::changeEdits(const PendingEdits &edits)
{
    if (edits != m_model->pending())
        pushEdits(m_model->pending(), edits);
}

void ParameterPage::confirm(const Result<ChangePlan> &plan)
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
        const QStringList conflicts = m_model->marked(ParameterModel::Mark::Conflict);
        if (report.succeeded() || conflicts.isEmpty())
            m_banner->showMessage(report.succeeded() ? Tone::Good : Tone::Bad, report.summary());
        else
            goTo(conflicts.front());
    });
}

void ParameterPage::showEvent(QShowEvent * /*event*/)
{
    if (!isReading())
        readIfDue();
}

void ParameterPage::followDevice()
{
    if (m_described == &m_device.configurable())
        return;
    m_described = &m_device.configurable();
    m_undo->clear();
    m_readAt = {};
    m_readDue = true;
    readIfDue();
}

void ParameterPage::readIfDue()
{
    if (m_readDue && isVisible() && !m_model->parameters().empty())
        read();
}

void ParameterPage::pushEdits(const PendingEdits &before, const PendingEdits &after)
{
    m_banner->clear();
    m_undo->push(new SnapshotCommand<PendingEdits>(
        before, after, [this](const PendingEdits &edits) { m_model->setPending(edits); }));
}

void ParameterPage::showState()
{
    const std::vector<Parameter> &parameters = m_model->parameters();
    const bool writable = std::ranges::any_of(parameters, &Parameter::writable);
    const bool readable = std::ranges::any_of(
        parameters, [](const Parameter &row) { return row.access != Access::WriteOnly; });
    const bool conflictFree = m_model->marked(ParameterModel::Mark::Conflict).isEmpty();
    const qsizetype edits = m_model->pending().size();
    for (QAction *action : std::as_const(m_readingActions))
        action->setEnabled(readable && !isReading());
    for (QPushButton *button : {m_discard, m_apply})
        button->setVisible(writable);
    m_discard->setEnabled(edits > 0);
    // Also with no edits, since the first may still be in its editor.
    m_apply->setEnabled(conflictFree);

    if (isReading())
        m_state->setText(tr("Reading the device…"));
    else if (edits > 0)
        m_state->setText(tr("Edits that are not written yet: %1").arg(edits));
    else if (m_readAt.isValid() && writable)
        m_state->setText(tr("Read at %1. Nothing is written until you apply and confirm.")
                             .arg(m_readAt.toString()));
    else if (m_readAt.isValid())
        m_state->setText(tr("Read at %1.").arg(m_readAt.toString()));
    else
        m_state->clear();
    showNotice();
}

void ParameterPage::showNotice()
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
            changeEdits(left);
        });
        m_notice->addButton(tr("Keep mine"),
                            [this] { changeEdits(m_model->withConflictsAccepted()); });
    } else if (!parameters.empty() && std::ranges::none_of(parameters, &Parameter::writable)) {
        m_notice->showMessage(
            Tone::Info,
            tr("These parameters are read-only. %1").arg(parameters.front().caution).trimmed());
    } else {
        m_notice->clear();
    }
}

} // namespace lc
