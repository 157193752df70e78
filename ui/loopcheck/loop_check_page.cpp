#include "ui/loopcheck/loop_check_page.h"

#include "core/base/text.h"
#include "core/loopcheck/loop_document.h"
#include "core/loopcheck/loop_edits.h"
#include "core/loopcheck/loop_runner.h"
#include "core/loopcheck/loop_scope.h"
#include "core/models/loop_table_model.h"
#include "core/simulator/calibrator.h"
#include "core/site/station.h"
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
#include <QLineEdit>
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
      m_panel(new PromptPanel), m_comment(new QLineEdit), m_menu(new SetAsideMenu(device, this)),
      m_all(pageButton(u"all"_s, tr("Tick &all"))), m_none(pageButton(u"none"_s, tr("Tick &none"))),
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
    // The runner and the field have their last word after the page's members have gone.
    disconnect(m_documentWatch);
    m_comment->disconnect(this);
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
    m_comment->setObjectName(u"comment"_s);
    m_comment->setAccessibleName(tr("Comment"));
    m_comment->setMaxLength(longestLoopNote);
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
    m_typing.setSingleShot(true);
    m_typing.callOnTimeout(this, &LoopCheckPage::saveComment);
    connect(m_comment, &QLineEdit::textEdited, this, [this] {
        if (!m_typing.isActive())
            m_typing.start(500ms);
    });
    connect(m_comment, &QLineEdit::editingFinished, this, [this] {
        if (m_typing.isActive())
            saveComment();
    });
}

void LoopCheckPage::saveComment()
{
    m_typing.stop();
    if (!m_device.station().device(m_device.config().id))
        return;
    editLoopRecord(m_device, [this](DeviceRecord &record) {
        record.channel(m_commented).comment = m_comment->text().trimmed();
    });
}

void LoopCheckPage::hideEvent(QHideEvent *event)
{
    if (m_typing.isActive())
        saveComment();
    QWidget::hideEvent(event);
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
    m_channels->setDevice(m_record, m_device.source().series);
    showState();
    advise();
}

/// Says what stands in the way of a good check, before anyone walks to the cabinet.
void LoopCheckPage::advise()
{
    if (isChecking() || (m_banner->tone() == Tone::Bad && !m_banner->text().isEmpty()))
        return;
    if (const Status readable = checkLoopJob(m_device.station()); !readable) {
        m_banner->showMessage(Tone::Warning, readable.error().message);
    } else if (m_record.leftOut) {
        m_banner->showMessage(Tone::Info,
                              tr("This device is left out of the loop check. Reason: %1")
                                  .arg(m_record.leftOut->reason));
        m_banner->addButton(tr("Take it back in"), [this] { takeBackIn(m_device); });
    } else if (const std::optional<LinkAddress> former = formerPort(m_record)) {
        m_banner->showMessage(Tone::Warning,
                              tr("Results taken on %1 do not count on %2, unless "
                                 "both ports lead to the same wires.")
                                  .arg(former->text(), m_device.config().link.text()));
        m_banner->addButton(tr("It is the same line"),
                            [this, former] { confirmSameLine(m_device, *former); });
    } else {
        adviseOnPolling();
    }
}

void LoopCheckPage::adviseOnPolling()
{
    if (std::ranges::none_of(m_device.source().series,
                             [](const Series &series) { return ownSpan(series).has_value(); })) {
        m_banner->showMessage(Tone::Warning,
                              tr("The input range is not known. Choose it under Devices, "
                                 "Connection and name, or type both ends of the span above."));
    } else if (m_device.config().interval > 1s && !m_device.sendsUnasked() &&
               !m_device.config().passive) {
        m_banner->showMessage(Tone::Info, tr("Each point takes at least three readings, and this "
                                             "device is read less than once a second."));
        m_banner->addButton(tr("Read it twice a second"), [this] {
            DeviceConfig config = m_device.config();
            config.interval = 500ms;
            if (const Status done = m_device.reconfigure(config); !done)
                m_banner->showMessage(Tone::Bad, done.error().message);
        });
    } else {
        m_banner->clear();
    }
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
    if (m_typing.isActive())
        saveComment();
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

    m_commented = only ? only->point : QString();
    m_comment->setEnabled(only);
    m_comment->setPlaceholderText(only ? tr("Comment on %1, for the report").arg(only->point)
                                       : tr("Select a channel to comment on it"));
    if (const QString comment = only ? only->comment : QString();
        m_comment->text().trimmed() != comment) {
        m_comment->setText(comment);
        m_comment->setCursorPosition(0);
    }
    const DeviceVerdict *device = m_verdict.find(m_record.id);
    if (checking || !device)
        return;
    const PanelText shown =
        only ? channelPanelText(*only)
             : summaryPanelText(m_verdict, *device, Calibrator::fits(demoUnitOf(m_device, m_demo)));
    m_panel->showText(shown.tone, shown.title, shown.text);
}

} // namespace lc
