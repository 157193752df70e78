#include "ui/registers/registers_page.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/bus/port.h"
#include "core/registers/cell_write.h"
#include "core/registers/guess.h"
#include "core/site/added_points.h"
#include "core/site/live_device.h"
#include "core/site/overheard_registers.h"
#include "ui/registers/explore_panel.h"
#include "ui/registers/find_panel.h"
#include "ui/registers/register_grid.h"
#include "ui/registers/selection_panel.h"
#include "ui/settings/apply_dialog.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/dialogs.h"

#include <QBoxLayout>
#include <QInputDialog>
#include <QPushButton>
#include <QTabWidget>

#include <algorithm>

namespace lc {

using generic::Entry;
using registers::Block;

RegistersPage::RegistersPage(LiveDevice &device, QWidget *parent)
    : QWidget(parent), m_device(device), m_grid(new RegisterGrid(m_model)),
      m_selection(new SelectionPanel(m_image)), m_explore(new ExplorePanel(device)),
      m_find(new FindPanel), m_banner(new Banner)
{
    layOut();
    connect(m_grid, &RegisterGrid::rangeChanged, this, &RegistersPage::watch);
    connect(m_grid, &RegisterGrid::pausedChanged, this, &RegistersPage::watch);
    connect(m_grid, &RegisterGrid::refused, this,
            [this](const QString &message) { m_banner->showMessage(Tone::Bad, message); });
    connect(m_grid, &RegisterGrid::selectionChanged, this,
            [this] { m_selection->setSelection(m_grid->selection()); });
    connect(m_grid, &RegisterGrid::activated, this, &RegistersPage::askWhatToWrite);
    connect(&m_gridFeed, &RegisterFeed::passEnded, this, &RegistersPage::showStatus);
    connect(
        &m_gridFeed, &RegisterFeed::passEnded, this,
        [this, placed = false]() mutable {
            // A passive device's page may open before anything has been overheard.
            const OverheardRegisters *overheard = m_device.overheardRegisters();
            if (placed || overheard == nullptr || overheard->blocks().empty())
                return;
            placed = true;
            if (!m_gridFeed.problem().isEmpty())
                m_grid->showRange(firstRange());
        },
        Qt::QueuedConnection);
    connect(&device, &LiveDevice::configChanged, this, &RegistersPage::followConfig);
    // Queued, since adding a point stops the device and starts it again at once.
    connect(&device, &LiveDevice::stateChanged, this, &RegistersPage::showStatus,
            Qt::QueuedConnection);
    connectTools();
    followConfig();
    m_grid->showRange(firstRange());
}

RegistersPage::~RegistersPage()
{
    // They refer to members, which go before a widget's children do.
    delete m_grid;
    delete m_selection;
}

void RegistersPage::layOut()
{
    auto *tools = new QTabWidget;
    tools->setObjectName(u"registerTools"_s);
    tools->setDocumentMode(true);
    tools->addTab(m_explore, tr("Explore"));
    tools->addTab(m_find, tr("Find a value"));
    auto *right = new QVBoxLayout;
    right->addWidget(m_selection);
    right->addWidget(tools, 1);
    const bool stacked = isScreenNarrow(this);
    auto *halves = new QBoxLayout(stacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    if (stacked)
        m_grid->setMinimumHeight(12 * fontMetrics().height());
    halves->setSpacing(12);
    halves->addWidget(m_grid, 5);
    halves->addLayout(right, 8);
    // At the foot, where its coming and going moves nothing that the pointer is on.
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins(6, 6, 6, 4);
    column->addLayout(halves, 1);
    column->addWidget(m_banner);
}

void RegistersPage::connectTools()
{
    connect(m_selection, &SelectionPanel::addWanted, this, &RegistersPage::addPoint);
    connect(m_selection, &SelectionPanel::removeWanted, this, &RegistersPage::removePoint);
    connect(m_selection, &SelectionPanel::writeWanted, this, &RegistersPage::askWhatToWrite);
    const auto showBlock = [this](const Block &block) {
        constexpr int longest = 1000;
        m_grid->showRange({block.table, block.from, std::min(block.count, longest)});
    };
    connect(m_explore, &ExplorePanel::blockChosen, this, showBlock);
    connect(m_explore, &ExplorePanel::firstFound, this, [this, showBlock](const Block &block) {
        const auto [table, from, count] = m_model.range();
        if (m_image.values({table, from, count}, Instant::clock::now()).empty())
            showBlock(block);
    });
    connect(m_find, &FindPanel::started, this, &RegistersPage::search);
    connect(m_find, &FindPanel::matchChosen, this, &RegistersPage::showMatch);
    connect(&m_searchFeed, &RegisterFeed::passEnded, this, [this] {
        const std::vector<registers::Run> runs = m_image.freshRuns(m_searchStart);
        m_find->searchIn(runs, !m_explore->blocks().empty());
        if (!m_searchFeed.problem().isEmpty())
            m_find->showProblem(m_searchFeed.problem());
    });
}

Block RegistersPage::firstRange() const
{
    constexpr int usualCount = 20;
    const OverheardRegisters *overheard = m_device.overheardRegisters();
    if (const auto blocks = overheard ? overheard->blocks() : std::vector<Block>(); !blocks.empty())
        return {blocks.front().table, blocks.front().from, std::min(blocks.front().count, 1000)};
    const std::vector<Entry> named = describedRegisters(m_device.config());
    if (named.empty())
        return {.count = usualCount};
    // Only what is being read anyway, until the user asks for more.
    Block range{named.front().place.table, named.front().place.address, named.front().width()};
    for (const Entry &entry : named) {
        if (entry.isPoint() && entry.place.table == range.table &&
            entry.place.address == range.end() && range.count < usualCount)
            range.count += entry.width();
    }
    return range;
}

void RegistersPage::followConfig()
{
    const DeviceConfig &config = m_device.config();
    if (const std::pair origin(config.link, config.endpoint.address);
        std::exchange(m_origin, origin) != origin)
        m_image.clear();
    const std::vector<Entry> named = describedRegisters(config);
    m_model.setNamed(named);
    m_selection->setNamed(named);
    m_selection->setListenOnly(config.passive);
}

void RegistersPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    watch();
}

void RegistersPage::hideEvent(QHideEvent *event)
{
    QWidget::hideEvent(event);
    m_gridFeed.read({}, RegisterFeed::Repeat::Always);
}

void RegistersPage::watch()
{
    const bool wanted = isVisible() && !m_grid->isPaused();
    m_gridFeed.read(wanted ? std::vector{m_model.range()} : std::vector<Block>(),
                    RegisterFeed::Repeat::Always);
    showStatus();
}

void RegistersPage::showStatus()
{
    const bool stopped = m_device.state() == DeviceState::Stopped;
    if (stopped || m_grid->isPaused()) {
        m_image.expire();
        m_grid->setStatus(stopped ? tr("Disconnected. These values are old.")
                                  : tr("Paused. These values are old."),
                          false);
        return;
    }
    const QString problem = m_gridFeed.problem();
    m_grid->setStatus(problem.isEmpty() ? tr("Live. A value that changes is marked.") : problem,
                      !problem.isEmpty());
}

void RegistersPage::search()
{
    if (m_device.state() == DeviceState::Stopped) {
        m_find->showProblem(tr("Connect the device first."));
        return;
    }
    std::vector<Block> blocks = m_explore->blocks();
    std::erase_if(blocks, [](const Block &block) { return registers::holdsBits(block.table); });
    // The grid's own range is fresh already, unless its first pass is still under way.
    const Block &shown = m_model.range();
    if (blocks.empty() || !m_image.values(shown, Instant::clock::now()).empty())
        blocks.push_back(shown);
    m_searchStart = Instant::clock::now();
    m_searchFeed.read(blocks, RegisterFeed::Repeat::Once);
}

void RegistersPage::showMatch(const Entry &entry)
{
    const Block cells{entry.place.table, entry.place.address, entry.width()};
    const auto holds = [&](const Block &block) {
        return block.table == cells.table && block.contains(cells.from) &&
               cells.end() <= block.end();
    };
    const std::vector<Block> blocks = m_explore->blocks();
    if (const auto around = std::ranges::find_if(blocks, holds);
        around != blocks.end() && !holds(m_model.range())) {
        constexpr int margin = 50;
        const int from = std::max(around->from, cells.from - margin);
        m_grid->showRange(
            {cells.table, from, std::min(around->end(), cells.end() + margin) - from});
    }
    m_grid->select(cells);
    m_selection->propose(entry);
}

void RegistersPage::addPoint()
{
    const Result<Entry> entry = m_selection->entry();
    const Result<DeviceConfig> config =
        entry ? withRegisterPoint(m_device.config(), *entry) : entry.error();
    if (const Status added = config ? m_device.reconfigure(*config) : config.error(); !added) {
        m_banner->showMessage(Tone::Bad, added.error().message);
        return;
    }
    m_selection->setSelection(m_grid->selection());
    m_banner->showMessage(Tone::Good,
                          tr("%1 is now a point, and is trended and recorded.").arg(entry->name));
    m_banner->addButton(tr("Show the trend"), [this] { emit trendWanted(); })
        ->setObjectName(u"showTrend"_s);
}

void RegistersPage::removePoint(const QString &name)
{
    const auto remove = [this, name] {
        const Result<DeviceConfig> config = withoutRegisterPoint(m_device.config(), name);
        if (const Status removed = config ? m_device.reconfigure(*config) : config.error();
            !removed)
            m_banner->showMessage(Tone::Bad, removed.error().message);
        else
            m_banner->clear();
    };
    askFirst(this, tr("Stop reading %1? What has been recorded of it stays.").arg(name),
             tr("Remove point"), remove);
}

void RegistersPage::askWhatToWrite()
{
    if (m_device.config().passive) {
        m_banner->showMessage(Tone::Warning, listenOnlyError().message);
        return;
    }
    const Result<Entry> entry = m_selection->entry();
    if (!entry)
        m_banner->showMessage(Tone::Bad, entry.error().message);
    if (!entry || !m_selection->canWrite())
        return;
    QString question =
        tr("New value for %1, as %2").arg(entry->placeText(), registers::typeText(*entry));
    if (entry->scale != 1)
        question += u" × "_s + formatNumber(entry->scale);
    auto *dialog = new QInputDialog(this);
    dialog->setWindowTitle(tr("Write to %1").arg(m_device.config().name));
    dialog->setLabelText(question);
    dialog->setOkButtonText(tr("Preview"));
    connect(
        openDialog(dialog), &QInputDialog::textValueSelected, this,
        [this, chosen = *entry](QString typed) {
            if (locale().decimalPoint() == u',')
                typed.replace(u',', u'.');
            previewWrite(chosen, typed);
        },
        Qt::QueuedConnection);
}

void RegistersPage::previewWrite(const Entry &entry, const QString &typed)
{
    const Block cells{entry.place.table, entry.place.address, entry.width()};
    const Instant now = Instant::clock::now();
    bool moving = false;
    for (int address = cells.from; address < cells.end(); ++address) {
        const auto *seen = m_image.at(cells.table, address);
        moving = moving || (seen != nullptr && seen->changed && now - *seen->changed < 5s);
    }
    const Result<ChangePlan> plan = registers::planCellWrite(
        m_device.config().endpoint, entry, m_image.values(cells, now), typed, moving);
    if (!plan) {
        m_banner->showMessage(Tone::Bad, plan.error().message);
        return;
    }
    // Any register may be one of the controls that the device keeps locked.
    const std::vector<Parameter> own =
        m_device.configurable().parameters(m_device.parameterValues());
    if (!m_device.controlsEnabled() && std::ranges::any_of(own, &Parameter::guarded)) {
        m_banner->showMessage(Tone::Warning, tr("Locked. Tick \"Enable controls\" first."));
        return;
    }
    m_banner->clear();
    ApplyDialog::confirm(m_device, *plan, this);
}

} // namespace lc
