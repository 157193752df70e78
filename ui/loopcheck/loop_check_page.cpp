#include "ui/loopcheck/loop_check_page.h"

#include "core/base/text.h"
#include "core/loopcheck/loop_document.h"
#include "core/loopcheck/loop_edits.h"
#include "core/loopcheck/loop_runner.h"
#include "core/loopcheck/loop_scope.h"
#include "core/models/loop_table_model.h"
#include "core/simulator/calibrator.h"
#include "core/site/station.h"
#include "ui/loopcheck/comment_field.h"
#include "ui/loopcheck/loop_advice.h"
#include "ui/loopcheck/loop_settings_bar.h"
#include "ui/loopcheck/loop_table.h"
#include "ui/loopcheck/loop_texts.h"
#include "ui/loopcheck/prompt_panel.h"
#include "ui/loopcheck/set_aside_menu.h"
#include "ui/report/report_dialog.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"

#include <QApplication>
#include <QGridLayout>
#include <QPushButton>
#include <QTimer>

#include <algorithm>

namespace lc {
namespace {

QPushButton *pageButton(const QString &name, const QString &text, const QString &tip = {})
{
    auto *button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(tip);
    return button;
}

const Demo::Unit *demoUnitOf(const LiveDevice &device, const Demo *demo)
{
    return demo && device.config().simulated() ? demo->unitFor(device.config()) : nullptr;
}

LoopSettings firstSettings(const LiveDevice &device)
{
    // The simulated hand is steadier than a real one, and a demonstration should not drag.
    return device.config().simulated() ? LoopSettings{.settling = 750ms} : LoopSettings();
}

} // namespace

bool LoopCheckPage::suits(const LiveDevice &device)
{
    const std::vector<Series> &all = device.source().series;
    const auto analog = std::ranges::count_if(
        all, [](const Series &series) { return series.point.kind == PointKind::Analog; });
    if (analog * 2 > std::ssize(all))
        return true;
    // Whatever the verdict waits for must be within reach.
    const DeviceRecord record = loopJobOf(device.station()).device(device.config().id);
    return judgeDevice(record).count(Standing::NoLoop) < std::ssize(record.channels);
}

LoopCheckPage::LoopCheckPage(LiveDevice &device, const Demo *demo, AlarmMonitor *alarms,
                             QWidget *parent)
    : QWidget(parent), m_device(device), m_demo(demo),
      m_runner(new LoopRunner(device, alarms, this)), m_channels(new LoopTableModel(this)),
      m_settings(new LoopSettingsBar), m_banner(new Banner), m_table(new LoopTable(m_channels)),
      m_panel(new PromptPanel), m_comment(new CommentField(device)),
      m_menu(new SetAsideMenu(device, this)), m_all(pageButton(u"all"_s, tr("Tick &all"))),
      m_none(pageButton(u"none"_s, tr("Tick &none"))),
      m_repeat(pageButton(u"repeat"_s, tr("&Repeat"),
                          tr("Check the selected channels again. A first result stays as found."))),
      m_setAside(pageButton(u"setAside"_s, tr("Se&t aside"),
                            tr("Mark spares, discard a slip, or leave this device out"))),
      m_report(pageButton(u"report"_s, tr("Rep&ort…"))),
      m_start(pageButton(u"start"_s, tr("&Start the check"))),
      m_take(pageButton(u"take"_s, tr("Take no&w"),
                        tr("Take the steady reading without waiting any longer"))),
      m_skip(
          pageButton(u"skip"_s, tr("Sk&ip"), tr("Go on to the next channel. This one stays due."))),
      m_stop(pageButton(u"stop"_s, tr("&Stop")))
{
    layOut();
    connectParts();
    connectEdits();
    m_settings->setSettings(firstSettings(device));
    m_channels->setSettings(firstSettings(device));
    reload();
}

LoopCheckPage::~LoopCheckPage()
{
    // The runner has its last word after the page's members have gone.
    disconnect(m_documentWatch);
}

bool LoopCheckPage::isChecking() const
{
    return m_runner->check() != nullptr;
}

void LoopCheckPage::layOut()
{
    makePrimary(m_start);
    m_repeat->setIcon(icon("refresh"));
    m_report->setIcon(icon("report"));
    m_setAside->setMenu(m_menu);
    m_table->addActions(m_menu->actions());
    m_comment->setFixedWidth(m_panel->minimumWidth());
    auto *side = new QVBoxLayout;
    side->addWidget(m_panel, 1);
    side->addWidget(m_comment);
    auto *tableButtons = new QHBoxLayout;
    for (QPushButton *button : {m_all, m_none, m_repeat, m_setAside})
        tableButtons->addWidget(button);
    tableButtons->addStretch();
    auto *checkButtons = new QHBoxLayout;
    for (QPushButton *button : {m_start, m_report, m_take, m_skip, m_stop}) {
        // They share the panel's width, so that the table stands still as they come and go.
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        checkButtons->addWidget(button);
    }

    auto *grid = new QGridLayout;
    grid->addWidget(m_table, 0, 0);
    grid->addLayout(tableButtons, 1, 0);
    grid->addLayout(side, 0, 1);
    grid->addLayout(checkButtons, 1, 1);
    grid->setColumnStretch(0, 1);
    auto *column = new QVBoxLayout(this);
    column->setSpacing(8);
    column->addWidget(m_settings);
    column->addWidget(m_banner);
    column->addLayout(grid, 1);
}

void LoopCheckPage::connectParts()
{
    // A page that is out of sight catches up when it is shown.
    const auto refresh = [this] {
        if (isVisible())
            reload();
    };
    connect(&m_device, &LiveDevice::described, this, refresh);
    connect(&m_device, &LiveDevice::configChanged, this, refresh);
    connect(&m_device, &LiveDevice::stateChanged, this, refresh);
    m_documentWatch = connect(&m_device.station(), &Station::documentChanged, this,
                              [refresh](const QString &name) {
                                  if (name == loopDocument.name)
                                      refresh();
                              });
    connect(m_channels, &LoopTableModel::modelReset, this, &LoopCheckPage::showState);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &LoopCheckPage::showState);

    connect(m_all, &QPushButton::clicked, this, [this] { m_channels->tickAll(true); });
    connect(m_none, &QPushButton::clicked, this, [this] { m_channels->tickAll(false); });
    connect(m_start, &QPushButton::clicked, this, [this] { start(m_channels->ticked()); });
    connect(m_repeat, &QPushButton::clicked, this, [this] {
        std::vector<std::size_t> chosen;
        for (const int row : selectedRows()) {
            if (const std::optional<std::size_t> index = m_channels->seriesIndex(row))
                chosen.push_back(*index);
        }
        start(chosen);
    });
    connect(m_report, &QPushButton::clicked, this,
            [this] { openDialog(new ReportDialog(m_device.station(), this)); });
    connect(m_take, &QPushButton::clicked, m_runner, &LoopRunner::takeNow);
    connect(m_skip, &QPushButton::clicked, m_runner, &LoopRunner::skipChannel);
    connect(m_stop, &QPushButton::clicked, m_runner, &LoopRunner::stop);

    connect(m_runner, &LoopRunner::prompted, this, &LoopCheckPage::showPrompt);
    connect(m_runner, &LoopRunner::resultTaken, this, &LoopCheckPage::showResult);
    connect(m_runner, &LoopRunner::ended, this, &LoopCheckPage::showEnd);
    connect(m_runner, &LoopRunner::progressed, this, [this] {
        const LoopCheck &check = *m_runner->check();
        const AlarmLimits limits = m_device.config().points.value(check.series().point.id).limits;
        m_panel->showCheck(check, limits.hasLevels() || limits.watchLoop);
        m_take->setEnabled(check.progress().steady);
    });
}

/// Whatever the user chooses goes into the job at once.
void LoopCheckPage::connectEdits()
{
    connect(m_settings, &LoopSettingsBar::changed, this, [this] {
        const Result<LoopSettings> settings = m_settings->settings();
        if (!settings || !checkLoopSettings(*settings))
            return;
        m_channels->setSettings(*settings);
        m_record.settings = *settings;
        editLoopRecord(m_device, [&](DeviceRecord &record) { record.settings = *settings; });
    });
    connect(m_channels, &LoopTableModel::ticksChosen, this,
            [this](const QMap<QString, bool> &ticks) {
                editLoopRecord(m_device, [&](DeviceRecord &record) {
                    for (const auto &[point, ticked] : ticks.asKeyValueRange())
                        record.channel(point).ticked = ticked;
                });
            });
}

void LoopCheckPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    reload();
}

void LoopCheckPage::reload()
{
    // A device that is being removed has its last word after it has left the station.
    if (!m_device.station().device(m_device.config().id))
        return;
    LoopJob job = loopJobOf(m_device.station());
    const DeviceRecord before = std::exchange(m_record, job.device(m_device.config().id));
    m_verdict = judgeJob(job);
    if (m_record.settings && m_record.settings != before.settings) {
        m_settings->setSettings(*m_record.settings);
        m_channels->setSettings(*m_record.settings);
    }
    m_settings->describe(m_device.source().series);
    m_channels->setDevice(m_record, *m_verdict.find(m_record.id), m_device.source().series);
    showState();
    // An error stays until the user has dealt with it.
    if (!isChecking() && (m_banner->tone() != Tone::Bad || m_banner->text().isEmpty()))
        adviseOnLoops(*m_banner, m_device, m_record);
}

void LoopCheckPage::start(const std::vector<std::size_t> &chosen)
{
    const Result<LoopSettings> settings = m_settings->settings();
    if (!settings) {
        m_banner->showMessage(Tone::Bad, settings.error().message);
        return;
    }
    m_mended.clear();
    for (const ChannelRecord &channel : m_record.channels) {
        if (std::ranges::any_of(channel.runs, &LoopRun::isOver))
            m_mended << channel.point;
    }
    if (const Demo::Unit *unit = demoUnitOf(m_device, m_demo); Calibrator::fits(unit))
        m_calibrator = std::make_unique<Calibrator>(*unit, settings->settling * 2 / 3);
    if (const Status started = m_runner->start(chosen, *settings); !started) {
        m_calibrator.reset();
        m_banner->showMessage(Tone::Bad, started.error().message);
        return;
    }
    m_banner->clear();
    m_table->clearSelection();
    m_stop->setFocus();
}

void LoopCheckPage::showPrompt()
{
    const LoopCheck &check = *m_runner->check();
    const QString &id = check.series().point.id;
    m_channels->setAsked(id, check.run().steps.size());
    showState();
    m_table->scrollTo(m_channels->index(m_channels->rowOf(id), 0));
    QApplication::beep();
    if (m_calibrator) {
        m_calibrator->apply(id, check.run().spec.target(check.prompt().point),
                            m_mended.contains(id) ? Calibrator::Wiring::Mended
                                                  : Calibrator::Wiring::AsFound);
    }
}

void LoopCheckPage::showResult(const LoopRun &run)
{
    // The next prompt beeps once; a second beep tells someone who cannot see the screen to look.
    if (!run.skipped && (run.steps.empty() || run.steps.back().outcome != StepOutcome::Pass ||
                         run.verdict() == Verdict::Bridged))
        QTimer::singleShot(300ms, this, &QApplication::beep);
}

void LoopCheckPage::showEnd(const QString &problem)
{
    const bool hadFocus = m_stop->hasFocus();
    m_calibrator.reset();
    m_channels->setAsked({}, 0);
    m_banner->showMessage(Tone::Bad, problem);
    reload();
    QApplication::beep();
    if (hadFocus)
        m_table->setFocus();
}

QList<int> LoopCheckPage::selectedRows() const
{
    QList<int> rows;
    for (const QModelIndex &index : m_table->selectionModel()->selectedRows())
        rows << index.row();
    std::ranges::sort(rows);
    return rows;
}

void LoopCheckPage::showState()
{
    m_comment->save();
    const bool checking = isChecking();
    const QList<int> rows = checking ? QList<int>() : selectedRows();
    QStringList points;
    for (const int row : rows)
        points << m_channels->channelAt(row).point;
    const ChannelVerdict *only = rows.size() == 1 ? &m_channels->channelAt(rows.front()) : nullptr;
    m_menu->offer(m_record, points);
    m_table->setContextMenuPolicy(checking ? Qt::NoContextMenu : Qt::ActionsContextMenu);
    for (QWidget *part : std::initializer_list<QWidget *>{m_settings, m_all, m_none, m_setAside})
        part->setEnabled(!checking);
    m_repeat->setEnabled(!rows.isEmpty());
    for (QWidget *part : std::initializer_list<QWidget *>{m_start, m_report, m_comment})
        part->setVisible(!checking);
    for (QPushButton *button : {m_take, m_skip, m_stop})
        button->setVisible(checking);

    m_comment->showChannel(only);
    const DeviceVerdict *device = m_verdict.find(m_record.id);
    if (checking || !device)
        return;
    const PanelText shown =
        only ? channelPanelText(*only)
             : summaryPanelText(m_verdict, *device, Calibrator::fits(demoUnitOf(m_device, m_demo)));
    m_panel->showText(shown.tone, shown.title, shown.text);
}

} // namespace lc
