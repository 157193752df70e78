#include "ui/devices/dam6160/write_step.h"

#include "core/base/text.h"
#include "ui/devices/dam6160/bench_switches.h"
#include "ui/devices/dam6160/module_job.h"
#include "ui/setup/line_scan.h"
#include "ui/site/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_table.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTableWidget>

namespace lc::dam6160 {
namespace {

enum SettingColumn { NewColumn = 2, OutcomeColumn };

} // namespace

WriteStep::WriteStep(ModuleJob &job)
    : m_job(job),
      m_table(makePlainTable(tr("Changes"), {tr("Setting"), tr("Old"), tr("New"), tr("Result")})),
      m_status(new Banner), m_write(new QPushButton),
      m_putBack(new QPushButton(tr("&Put the old settings back"))), m_switches(new BenchSwitches)
{
    setTitle(tr("Check and write"));
    m_status->setClosable(false);
    m_write->setObjectName(u"write"_s);
    m_putBack->setObjectName(u"putBack"_s);
    makePrimary(m_write);
    connect(m_write, &QPushButton::clicked, this, [this] { write(m_job.wanted()); });
    connect(m_putBack, &QPushButton::clicked, this, [this] { write(m_job.original()); });

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_write);
    buttons->addWidget(m_putBack);
    buttons->addWidget(m_switches, 1);
    buttons->addStretch();
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_table, 1);
    column->addWidget(m_status);
    column->addLayout(buttons);
}

WriteStep::~WriteStep() = default;

void WriteStep::initializePage()
{
    m_switches->showFor(m_job);
    m_table->setRowCount(0);
    m_names.clear();
    const Result<ChangePlan> plan = m_job.plan(m_job.wanted());
    for (const Change &change : plan ? plan->changes : std::vector<Change>()) {
        const Parameter &parameter = change.parameter;
        const int row =
            addPlainRow(m_table, {parameter.description, parameter.withUnit(change.beforeText),
                                  parameter.withUnit(change.afterText()), QString()});
        embolden(m_table->item(row, NewColumn));
        m_names << parameter.name;
    }
    fitColumns(m_table);
    m_status->showMessage(Tone::Info,
                          m_names.isEmpty()
                              ? tr("The module has these settings already. Press Next.")
                              : tr("Only these settings are written, and each is read back."));
    setStage(m_names.isEmpty() ? Stage::Stored : Stage::Preview);
    checkAddressIsFree();
}

/// The site knows only the devices that were added to it.
void WriteStep::checkAddressIsFree()
{
    const Settings &wanted = m_job.wanted();
    m_addressCheck.reset();
    if (wanted.address == 1 || !m_names.contains(u"address"))
        return;
    m_addressCheck = std::make_unique<LineScan>(
        m_job.workspace().station(), m_job.line(),
        ScanOptions{.bauds = {wanted.baud}, .addresses = {wanted.address}, .stopAtFirst = true});
    connect(m_addressCheck.get(), &LineScan::found, this, [this](const Finding &finding) {
        if (m_stage == Stage::Preview) {
            m_status->showMessage(
                Tone::Bad, tr("Another device answers at this address already (%1, %2). Go back "
                              "and choose another.")
                               .arg(finding.model, finding.endpoint.text()));
        }
    });
}

void WriteStep::write(const Settings &target)
{
    m_addressCheck.reset();
    setStage(Stage::Writing);
    m_status->showMessage(Tone::Info, tr("Writing…"));
    m_job.write(target, this,
                [this, target](const ChangeReport &report) { showReport(report, target); });
}

void WriteStep::showReport(const ChangeReport &report, const Settings &target)
{
    const bool puttingBack = target != m_job.wanted();
    const auto show = [this](qsizetype row, Tone tone, const QString &text) {
        if (QTableWidgetItem *cell = m_table->item(static_cast<int>(row), OutcomeColumn)) {
            cell->setIcon(toneIcon(tone));
            cell->setText(text);
            cell->setToolTip(plainToolTip(text));
        }
    };
    // A setting that needed no write this time holds the target too.
    for (qsizetype row = 0; report.succeeded() && row < m_names.size(); ++row)
        show(row, puttingBack ? Tone::Info : Tone::Good,
             puttingBack ? tr("The old value is stored.") : tr("Stored and read back."));
    for (const ChangeResult &result :
         report.succeeded() ? std::vector<ChangeResult>() : report.results) {
        const QString text = puttingBack ? tr("Old value: %1").arg(result.text()) : result.text();
        show(m_names.indexOf(result.change.parameter.name),
             result.succeeded() ? Tone::Good : Tone::Warning, text);
    }

    if (!report.succeeded()) {
        m_status->showMessage(Tone::Bad,
                              tr("%1\nCheck the power and the link, then try again or put the old "
                                 "settings back.")
                                  .arg(report.summary()));
        setStage(Stage::Failed);
    } else if (puttingBack) {
        m_status->showMessage(Tone::Good, tr("The module has its old settings again."));
        setStage(Stage::Preview);
    } else {
        m_status->showMessage(
            Tone::Good,
            tr("The settings are stored. They apply once the link is out: press Next."));
        setStage(Stage::Stored);
    }
}

void WriteStep::setStage(Stage stage)
{
    m_stage = stage;
    m_write->setText(stage == Stage::Failed ? tr("&Try again") : tr("&Write to the module"));
    m_write->setEnabled(stage == Stage::Preview || stage == Stage::Failed);
    m_putBack->setVisible(stage == Stage::Failed);
    emit completeChanged();
    // Going back would show stored settings that are no longer, or not surely, what is stored.
    if (stage != Stage::Preview && !m_names.isEmpty())
        wizard()->button(QWizard::BackButton)->setEnabled(false);
    if (stage == Stage::Stored)
        wizard()->button(QWizard::NextButton)->setFocus();
}

} // namespace lc::dam6160
