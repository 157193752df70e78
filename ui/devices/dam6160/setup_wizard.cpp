#include "ui/devices/dam6160/setup_wizard.h"

#include "ui/devices/dam6160/line_step.h"
#include "ui/devices/dam6160/link_step.h"
#include "ui/devices/dam6160/proof_step.h"
#include "ui/devices/dam6160/settings_step.h"
#include "ui/devices/dam6160/write_step.h"
#include "ui/widgets/dialogs.h"

#include <QAbstractButton>
#include <QVBoxLayout>

namespace lc::dam6160 {
namespace {

/// Keeps the wizard's buttons on a small screen, however much a step has to say.
void letStepScroll(QWizardPage *step)
{
    auto *content = new QWidget;
    content->setLayout(step->layout());
    content->layout()->setContentsMargins({});
    auto *frame = new QVBoxLayout(step);
    frame->setContentsMargins(6, 0, 6, 0);
    frame->addWidget(scrollingIfNarrow(content));
}

} // namespace

SetupWizard::SetupWizard(Workspace &workspace, LiveDevice *subject, QWidget *parent)
    : QWizard(parent), m_job(workspace, subject), m_write(new WriteStep(m_job))
{
    setWindowTitle(tr("Set up a DAM-6160"));
    setWizardStyle(ClassicStyle);
    setOptions(NoBackButtonOnStartPage | NoBackButtonOnLastPage);
    setPage(Line, new LineStep(m_job));
    setPage(Link, new LinkStep(m_job));
    setPage(Choose, new SettingsStep(m_job));
    setPage(Write, m_write);
    setPage(Proof, new ProofStep(m_job));
    for (const int step : pageIds()) {
        letStepScroll(page(step));
        page(step)->setTitle(
            tr("Step %1 of %2: %3").arg(step + 1).arg(Proof + 1).arg(page(step)->title()));
    }
    setButtonText(CustomButton1, tr("Next &module"));
    resize(860, 560);

    connect(this, &QWizard::currentIdChanged, this, &SetupWizard::showButtons);
    connect(page(Proof), &QWizardPage::completeChanged, this, &SetupWizard::showButtons);
    connect(this, &QWizard::customButtonClicked, this, &SetupWizard::startNextModule);
}

void SetupWizard::reject()
{
    if (currentId() == Write && m_write->stage() == WriteStep::Stage::Writing)
        return;
    const bool halfDone = currentId() == Write && m_write->stage() == WriteStep::Stage::Failed;
    const bool unproven =
        currentId() >= Write && m_job.stored() != m_job.original() && !page(Proof)->isComplete();
    if (!halfDone && !unproven) {
        QWizard::reject();
        return;
    }
    askFirst(this,
             halfDone ? tr("Only some of the settings may be stored. They are listed under Events.")
                      : tr("The new settings are stored, and apply once the link is out. Find "
                           "devices will then find the module."),
             tr("Leave the wizard"), [this] { QWizard::reject(); });
}

void SetupWizard::showButtons()
{
    setOption(HaveCustomButton1, currentId() == Proof);
    button(CustomButton1)->setEnabled(page(Proof)->isComplete());
    // A module that is stored, proven and added leaves nothing to cancel.
    setOption(NoCancelButton, currentId() == Proof && page(Proof)->isComplete());
}

void SetupWizard::startNextModule()
{
    m_job.moveToNextModule();
    page(Proof)->initializePage();
    setStartId(Link);
    restart();
}

} // namespace lc::dam6160
