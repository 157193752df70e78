#include "ui/shell/window_actions.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "ui/devices/device_ui.h"
#include "ui/help/adapter_dialog.h"
#include "ui/help/help_dialog.h"
#include "ui/help/latency_hint.h"
#include "ui/live/device_page.h"
#include "ui/shell/device_list.h"
#include "ui/shell/main_window.h"
#include "ui/shell/page_stack.h"
#include "ui/shell/preferences.h"
#include "ui/site/channel_list_dialog.h"
#include "ui/site/recent_files.h"
#include "ui/site/site_files.h"
#include "ui/site/workspace.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"

#include <QActionGroup>
#include <QDir>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>

namespace lc {
namespace {

/// The tick follows `present`, so `choose` may decline.
template <typename Value>
void addChoices(QMenu *menu, const std::vector<std::pair<Value, QString>> &choices,
                Value (*present)(), const std::function<void(Value)> &choose)
{
    auto *group = new QActionGroup(menu);
    for (const auto &[value, text] : choices) {
        QAction *choice = group->addAction(text);
        choice->setCheckable(true);
        QObject::connect(menu, &QMenu::aboutToShow, choice,
                         [=, own = value] { choice->setChecked(own == present()); });
        QObject::connect(choice, &QAction::triggered, menu, [=, own = value] {
            if (own != present())
                choose(own);
        });
    }
    menu->addActions(group->actions());
}

void showHelp(HelpDialog::Topic topic, QWidget *parent)
{
    auto *dialog = new HelpDialog(topic, parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    fitToScreen(dialog);
    dialog->show();
}

} // namespace

QAction *WindowActions::add(QMenu *menu, const Entry &entry, const std::function<void()> &run)
{
    QAction *added = menu->addAction(entry.text);
    added->setObjectName(QLatin1StringView(entry.name));
    added->setShortcut(entry.shortcut);
    if (entry.icon != nullptr)
        added->setIcon(icon(entry.icon));
    connect(added, &QAction::triggered, this, run);
    if (entry.needs != Needs::Nothing)
        m_conditional.emplace_back(added, entry.needs);
    return added;
}

void WindowActions::buildFileMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&File"));
    add(menu, {"open", tr("&Open…"), "folder", QKeySequence::Open}, [this] { chooseFile(); });
    addJobEntries(menu);
    menu->addSeparator();
    addRecent(menu, tr("Recen&t sites"), recentSites, siteLabel);
    add(menu, {"nameSite", tr("Na&me the site…"), nullptr, {}, Needs::Job}, [this] { nameSite(); });
    add(menu, {"saveSite", tr("&Save site"), "save", QKeySequence::Save, Needs::Site},
        [this] { m_window.siteFiles().save(); });
    add(menu, {"saveSiteAs", tr("Save site &as…"), nullptr, QKeySequence::SaveAs, Needs::Site},
        [this] { m_window.siteFiles().saveAs(); });
    add(menu, {"closeSite", tr("&Close site"), nullptr, {}, Needs::Job}, [this] {
        if (m_window.siteFiles().mayClose())
            m_workspace.closeSite();
    });
    menu->addSeparator();
    m_exportCsv = add(
        menu, {"exportCsv", tr("&Export CSV…"), "export", Qt::CTRL | Qt::Key_E, Needs::Readings},
        [this] { exportCsv(); });
    m_makeReport =
        add(menu, {"makeReport", tr("Re&port…"), "report", Qt::CTRL | Qt::Key_P, Needs::Report},
            [this] { makeReport(); });
    m_addNote =
        add(menu, {"addNote", tr("Add a &note…"), "note", Qt::CTRL | Qt::Key_M, Needs::Recording},
            [this] { addNote(); });
    add(menu, {"newRecording", tr("Start a ne&w recording"), nullptr, {}, Needs::Recording},
        [this] { startNewRecording(); });
    m_recordings =
        add(menu, {"recordings", tr("&Recordings"), "trend", Qt::CTRL | Qt::Key_R}, [this] {
            const std::vector<LiveDevice *> devices = m_workspace.station().devices();
            if (m_window.pages().showsRecordings())
                m_window.showDevice(devices.empty() ? nullptr : devices.front());
            else
                m_window.showRecordings();
        });
    m_recordings->setCheckable(true);
    menu->addSeparator();
    add(menu, {"quit", tr("&Quit"), nullptr, Qt::CTRL | Qt::Key_Q}, [this] {
        m_window.close();
    })->setMenuRole(QAction::QuitRole);
}

void WindowActions::addJobEntries(QMenu *menu)
{
    add(menu, {"openJob", tr("Open &job…")}, [this] { chooseJob(); });
    addRecent(menu, tr("Recent jo&bs"), recentJobs, jobLabel);
    add(menu, {"newJob", tr("New job on t&his site…"), nullptr, {}, Needs::Site},
        [this] { m_window.siteFiles().startNewJob(); });
    add(menu, {"copyJob", tr("Cop&y job to…"), "copy", {}, Needs::Job},
        [this] { m_window.siteFiles().copyJob(); });
    add(menu, {"addRecording", tr("A&dd a recording to the job…"), nullptr, {}, Needs::Job},
        [this] { addRecording(); });
}

void WindowActions::addRecent(QMenu *menu, const QString &title, QStringList (*paths)(),
                              QString (*label)(const QString &))
{
    QMenu *recent = menu->addMenu(title);
    recent->setToolTipsVisible(true);
    connect(menu, &QMenu::aboutToShow, this,
            [recent, paths] { recent->setEnabled(!paths().isEmpty()); });
    connect(recent, &QMenu::aboutToShow, this, [this, recent, paths, label] {
        recent->clear();
        for (const QString &path : paths()) {
            const QString text =
                recent->fontMetrics().elidedText(label(path), Qt::ElideMiddle, 520);
            recent
                ->addAction(QString(text).replace(u'&', u"&&"_s), this,
                            [this, path] { m_window.openFile(path); })
                ->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        }
    });
}

void WindowActions::buildDevicesMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&Devices"));
    m_findDevices = add(menu, {"findDevices", tr("&Find devices…"), "search", Qt::Key_F3},
                        [this] { findDevices(); });
    m_addDevice = add(menu, {"addDevice", tr("&Add a device…"), "add", Qt::CTRL | Qt::Key_N},
                      [this] { addDevice(); });
    for (const DeviceUi &ui : deviceUis()) {
        for (const DeviceTool &tool : ui.tools)
            add(menu, {"deviceTool", tool.title, "settings"},
                [this, tool] { tool.open(m_workspace, nullptr, &m_window); });
    }
    add(menu, {"startDemo", tr("Try the de&mo"), "demo"}, [this] { startDemo(); });
    menu->addSeparator();
    m_toggleAll = add(menu, {"toggleAll", {}, nullptr, Qt::CTRL | Qt::Key_K, Needs::Site},
                      [this] { toggleConnection(); });
    menu->addSeparator();

    DeviceList &list = m_window.devices();
    list.setContextMenuPolicy(Qt::ActionsContextMenu);
    list.addAction(add(
        menu,
        {"editDevice", tr("C&onnection and name…"), "edit", Qt::CTRL | Qt::Key_I, Needs::Device},
        [this, &list] { m_window.pages().pageOf(*list.currentDevice())->editConnection(); }));
    list.addAction(add(
        menu, {"channelList", tr("Channel &list…"), "import", Qt::CTRL | Qt::Key_L, Needs::Device},
        [this, &list] { openDialog(new ChannelListDialog(*list.currentDevice(), &m_window)); }));
    m_toggleDevice = add(menu, {"toggleDevice", {}, nullptr, {}, Needs::Device}, [&list] {
        LiveDevice *device = list.currentDevice();
        if (device->state() == DeviceState::Stopped)
            device->start();
        else
            device->stop();
    });
    list.addAction(m_toggleDevice);
    list.addAction(add(menu,
                       {"removeDevice", tr("&Remove from the site…"), "remove", {}, Needs::Device},
                       [this] { removeDevice(); }));
}

void WindowActions::buildViewMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&View"));
    const auto addDock = [&](QDockWidget &dock, const char *iconName,
                             const QKeySequence &shortcut) {
        QAction *toggle = dock.toggleViewAction();
        toggle->setIcon(icon(iconName));
        toggle->setShortcut(shortcut);
        connect(toggle, &QAction::triggered, &dock, &QWidget::raise);
        menu->addAction(toggle);
    };
    addDock(m_window.trafficDock(), "traffic", Qt::CTRL | Qt::Key_T);
    addDock(m_window.eventsDock(), "bell", Qt::CTRL | Qt::Key_G);
    add(menu, {"focusDevices", tr("Go to the &device list"), nullptr, Qt::Key_F6, Needs::Site},
        [this] { m_window.devices().setFocus(); });
    menu->addSeparator();

    addChoices<ThemeChoice>(menu->addMenu(tr("&Theme")),
                            {{ThemeChoice::System, tr("As the system")},
                             {ThemeChoice::Light, tr("Light")},
                             {ThemeChoice::Dark, tr("Dark")}},
                            savedTheme, [](ThemeChoice theme) {
                                saveTheme(theme);
                                applyTheme(theme);
                            });
    // Each language is named in itself, so that it can be found from the other.
    addChoices<Language>(menu->addMenu(u"&Language / 语言"_s),
                         {{Language::System, tr("As the system")},
                          {Language::English, u"English"_s},
                          {Language::Chinese, u"简体中文"_s}},
                         savedLanguage, [this](Language language) {
                             if (!m_window.siteFiles().mayStop())
                                 return;
                             saveLanguage(language);
                             emit m_window.languageChosen();
                         });
}

void WindowActions::buildHelpMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&Help"));
    const auto showChecklist = [this] { showHelp(HelpDialog::Topic::NoReply, &m_window); };
    add(menu, {"guide", tr("&Guide"), "help", Qt::Key_F1},
        [this] { showHelp(HelpDialog::Topic::FirstSteps, &m_window); });
    add(menu, {"checklist", tr("&No reply: a checklist")}, showChecklist);
    connect(&m_window.pages(), &PageStack::checklistWanted, this, showChecklist);
    add(menu, {"testAdapter", tr("&Test the adapter…")},
        [this] { openDialog(new AdapterDialog(m_workspace, &m_window)); });
    connect(new LatencyHint(m_workspace, this), &LatencyHint::noticed, &m_window,
            &MainWindow::showHint);
    add(menu, {"diagnostics", tr("Save &diagnostics…")}, [this] { saveDiagnostics(); });
    menu->addSeparator();
    add(menu, {"about", tr("&About Loopcheck")}, [this] {
        QMessageBox::about(&m_window, tr("About Loopcheck"),
                           tr("Loopcheck %1, built with Qt %2.\n\nFree software under the GNU "
                              "General Public License, "
                              "version 3, with no warranty.\n\nIt was written from the makers' "
                              "manuals and has not been "
                              "tried on real hardware.")
                               .arg(programVersion(), QString::fromLatin1(qVersion())));
    })->setMenuRole(QAction::AboutRole);
}

void WindowActions::buildToolbar()
{
    QToolBar *bar = m_window.addToolBar(tr("Toolbar"));
    bar->setObjectName(u"toolbar"_s);
    bar->setMovable(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setIconSize({18, 18});
    bar->toggleViewAction()->setVisible(false);
    const auto addGroup = [&](std::initializer_list<std::pair<QAction *, QString>> group) {
        for (const auto &[action, shortText] : group) {
            action->setIconText(shortText);
            bar->addAction(action);
        }
    };
    addGroup({{m_findDevices, tr("Find devices")},
              {m_addDevice, tr("Add a device")},
              {m_toggleAll, {}}});
    bar->addSeparator();
    addGroup(
        {{m_addNote, tr("Note")}, {m_exportCsv, tr("Export CSV")}, {m_makeReport, tr("Report")}});
    auto *gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    addGroup({{m_recordings, tr("Recordings")}});
    bar->addActions(
        {m_window.eventsDock().toggleViewAction(), m_window.trafficDock().toggleViewAction()});
}

} // namespace lc
