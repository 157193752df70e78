#include "ui/devices/dam6160/write_step.h"

#include "core/base/text.h"
#include "ui/devices/dam6160/bench_switches.h"
#include "ui/site/line_scan.h"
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
      m_table(makePlainTable(tr("Changes"), {tr("Setting"), tr("Old"), tr("New"), tr("Result")},
                             {.texts = {0}})),
      m_status(new Banner), m_write(new QPushButton),
      m_putBack(new QPushButton(tr("&Put the old settings back"))), m_switches(new BenchSwitches)
{
    setTitle(tr("Check and write"));
    m_status->setClosable(false);
    m_write->setObjectName(u"write"_s);
    m_putBack->setObjectName(u"putBack"_s);
    makePrimary(m_write);
    connect(m_write, &QPushButton::clicked, this, [this] { write(ModuleJob::Aim::Wanted); });
    connect(m_putBack, &QPushButton::clicked, this, [this] { write(ModuleJob::Aim::Original); });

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
        const int row = addPlainRow(
            m_table, {parameter.description,
                      change.before ? parameter.withUnit(change.beforeText) : tr("Not known"),
                      parameter.withUnit(change.afterText()), QString()});
        embolden(m_table->item(row, NewColumn));
        m_names << parameter.name;
    }
    m_status->showMessage(
        Tone::Info,
        m_names.isEmpty()
            ? tr("The module has these settings already. Press Next.")
            : tr("Only these settings are written, and each is read back if the module tells it."));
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

void WriteStep::write(ModuleJob::Aim aim)
{
    m_addressCheck.reset();
    setStage(Stage::Writing);
    m_status->showMessage(Tone::Info, tr("Writing…"));
    m_job.write(aim, this, [this, aim](const ChangeReport &report) {
        showReport(report, aim == ModuleJob::Aim::Original);
    });
}

void WriteStep::showResults(const ChangeReport &report, bool puttingBack)
{
    const auto show = [this](qsizetype row, Tone tone, const QString &text) {
        if (QTableWidgetItem *cell = m_table->item(static_cast<int>(row), OutcomeColumn)) {
            cell->setIcon(toneIcon(tone));
            cell->setText(text);
            cell->setToolTip(plainToolTip(text));
        }
    };
    // A setting that needed no write this time holds the target too.
    const QStringList unknown = m_job.unknownOriginals();
    for (qsizetype row = 0; report.succeeded() && row < m_names.size(); ++row) {
        if (!puttingBack)
            show(row, Tone::Good, tr("Stored and read back."));
        else if (unknown.contains(m_names[row]))
            show(row, Tone::Warning, tr("Not put back: the old value is not known."));
        else
            show(row, Tone::Info, tr("The old value is stored."));
    }
    for (const ChangeResult &result : report.results) {
        const qsizetype row = m_names.indexOf(result.change.parameter.name);
        if (!report.succeeded()) {
            show(row, result.succeeded() ? Tone::Good : Tone::Warning,
                 puttingBack ? tr("Old value: %1").arg(result.text()) : result.text());
        } else if (!puttingBack && result.outcome == Outcome::Sent) {
            show(row, Tone::Good, tr("Acknowledged; it cannot be read back in config mode."));
        }
    }
}

void WriteStep::showReport(const ChangeReport &report, bool puttingBack)
{
    showResults(report, puttingBack);
    if (!report.succeeded()) {
        m_status->showMessage(Tone::Bad,
                              tr("%1\nCheck the power and the link, then try again or put the old "
                                 "settings back.")
                                  .arg(report.summary()));
        setStage(Stage::Failed);
    } else if (puttingBack && !m_job.unknownOriginals().isEmpty()) {
        m_status->showMessage(Tone::Warning,
                              tr("The old settings that are known are stored again. These may "
                                 "hold their old value or the new one: %1.")
                                  .arg(m_job.unknownOriginals().join(u", ")));
        setStage(Stage::Preview);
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
    // A write is never broken off.
    wizard()->button(QWizard::CancelButton)->setEnabled(stage != Stage::Writing);
    // Going back would show stored settings that are no longer, or not surely, what is stored.
    if (stage != Stage::Preview && !m_names.isEmpty())
        wizard()->button(QWizard::BackButton)->setEnabled(false);
    if (stage == Stage::Stored)
        wizard()->button(QWizard::NextButton)->setFocus();
}

} // namespace lc::dam6160
