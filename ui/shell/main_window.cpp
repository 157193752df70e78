#include "ui/shell/main_window.h"

#include "core/base/text.h"
#include "core/listen/capture.h"
#include "core/site/site_file.h"
#include "core/site/site_recording.h"
#include "ui/alarms/alarm_bar.h"
#include "ui/listen/listen_dialog.h"
#include "ui/live/live_page.h"
#include "ui/shell/demo_panel.h"
#include "ui/shell/device_list.h"
#include "ui/shell/events_dock.h"
#include "ui/shell/page_stack.h"
#include "ui/shell/status_line.h"
#include "ui/shell/window_actions.h"
#include "ui/site/site_files.h"
#include "ui/site/unsaved_readings.h"
#include "ui/site/workspace.h"
#include "ui/traffic/console_row.h"
#include "ui/traffic/traffic_dock.h"
#include "ui/trend/trend_pane.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/banner_shelf.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QTabBar>
#include <QTimer>
#include <QVBoxLayout>

namespace lc {
namespace {

constexpr QLatin1StringView geometryKey("window/geometry");
constexpr QLatin1StringView docksKey("window/docks");
constexpr QLatin1StringView splitKey("window/split");

QString droppedFile(const QDropEvent *event)
{
    return event->mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(Workspace &workspace)
    : m_workspace(workspace), m_siteFiles(new SiteFiles(workspace, this)),
      m_pages(new PageStack(workspace)), m_devices(new DeviceList(workspace.station())),
      m_sidebar(new QWidget), m_message(new Banner), m_recordingProblem(new Banner),
      m_traffic(new TrafficDock(workspace.station())), m_events(new EventsDock(workspace.station()))
{
    setAcceptDrops(true);
    layOut();
    addDocks();
    setStatusBar(new StatusLine(workspace.station()));
    new WindowActions(*this);
    followStation();
    followFiles();
    connect(m_pages, &PageStack::listeningWanted, this, [this](const LiveDevice *device) {
        connect(ListenDialog::openOn(m_workspace, device->config().link, this),
                &ListenDialog::added, this, &MainWindow::showDevice);
    });
    restoreLayout();

    const std::vector<LiveDevice *> present = workspace.station().devices();
    showDevice(present.empty() ? nullptr : present.front());
    showTitle();
    showRecordingProblem();
}

MainWindow::~MainWindow()
{
    // Pages that are going must not call back into a window that is half gone.
    m_devices->disconnect(this);
    m_workspace.disconnect(this);
    m_workspace.job().disconnect(this);
    m_workspace.station().disconnect(this);
    m_workspace.station().recording().disconnect(this);
}

void MainWindow::layOut()
{
    auto *demo = new DemoPanel(m_workspace);
    connect(demo, &DemoPanel::leaveRequested, this, [this] {
        if (m_siteFiles->mayClose())
            m_workspace.closeSite();
    });
    auto *side = new QVBoxLayout(m_sidebar);
    side->setContentsMargins(0, 4, 0, 0);
    side->addWidget(m_devices, 1);
    m_devices->setMinimumHeight(40); // On a small screen, a dock needs the rest.
    side->addWidget(demo);

    auto *split = new QSplitter;
    split->setObjectName(u"sidebarSplit"_s);
    split->addWidget(m_sidebar);
    split->addWidget(m_pages);
    split->setStretchFactor(1, 1);
    split->setCollapsible(1, false);

    m_message->setObjectName(u"message"_s);
    m_recordingProblem->setObjectName(u"recordingProblem"_s);
    m_recordingProblem->setClosable(false);
    auto *column = new QVBoxLayout(new QWidget);
    column->setContentsMargins({});
    column->setSpacing(2);
    auto *alarms = new AlarmBar(m_workspace.alarms());
    if (menuBar()->isNativeMenuBar())
        column->addWidget(alarms);
    else
        alarms->sitIn(menuBar());
    column->addWidget(split, 1);
    new BannerShelf(column->parentWidget(), BannerShelf::Place::AtFoot,
                    {m_recordingProblem, m_message});
    setCentralWidget(column->parentWidget());
}

void MainWindow::addDocks()
{
    for (QDockWidget *dock : {&trafficDock(), m_events}) {
        addDockWidget(Qt::BottomDockWidgetArea, dock);
        dock->hide();
    }
    tabifyDockWidget(m_traffic, m_events);
    connect(static_cast<EventsDock *>(m_events), &EventsDock::eventActivated, this,
            [this](const Event &chosen) {
                if (LiveDevice *device = m_workspace.station().device(chosen.device))
                    showDevice(device);
                if (const LivePage *live = m_pages->currentLive())
                    live->pane()->jumpTo(chosen.time);
            });
}

void MainWindow::followStation()
{
    Station &station = m_workspace.station();
    connect(m_devices, &QListWidget::currentRowChanged, this, &MainWindow::showChoice);
    connect(&station, &Station::deviceAdded, this, [this, &station](const LiveDevice *device) {
        // One that a dialog adds is the one that the user wants to see.
        if (station.devices().size() == 1 || QApplication::activeModalWidget() != nullptr)
            showDevice(device);
    });
    connect(&station, &Station::deviceRemoved, this, [this, &station] {
        if (station.devices().size() < 2)
            showDevice(station.devices().empty() ? nullptr : station.devices().front());
    });
    connect(&station, &Station::cleared, this, &MainWindow::showChoice);
    connect(&station.recording(), &SiteRecording::changed, this, &MainWindow::showRecordingProblem);
    connect(&station.recording(), &SiteRecording::moved, this, &MainWindow::showWarning);
    connect(&station.recording(), &SiteRecording::closedBadly, this, &MainWindow::showError);
    connect(&station, &Station::writeEnded, this,
            [this](const QString &name, const ChangeReport &report) {
                // A dialog that is open gives the report itself.
                const bool closing = std::exchange(m_closeAfterWrite, false);
                if (!report.succeeded() &&
                    (closing || QApplication::activeModalWidget() == nullptr))
                    showError(u"%1: %2"_s.arg(name, report.summary()));
                else if (closing)
                    QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
            });
}

void MainWindow::followFiles()
{
    connect(&m_workspace, &Workspace::changed, this, &MainWindow::showTitle);
    connect(&m_workspace.job(), &JobKeeper::changed, this, &MainWindow::showRecordingProblem);
    connect(&m_workspace.job(), &JobKeeper::moved, this, &MainWindow::showWarning);
    connect(&m_workspace.job(), &JobKeeper::closedBadly, this, &MainWindow::showError);
    connect(m_siteFiles, &SiteFiles::failed, this, &MainWindow::showError);
    connect(m_siteFiles, &SiteFiles::warned, this, &MainWindow::showWarning);
    connect(m_siteFiles, &SiteFiles::succeeded, this, [this](const QString &text) {
        m_message->showMessage(Tone::Good, text);
        // It lies over the foot of the page, and good news needs no answer.
        QTimer::singleShot(8s, this, [this, text] {
            if (m_message->text() == text && !m_message->underMouse())
                m_message->clear();
        });
    });
    connect(m_siteFiles, &SiteFiles::jobContinued, this, [this](const QString &text) {
        m_message->showMessage(Tone::Info, text);
        m_message->addButton(tr("New job…"), [this] { m_siteFiles->startNewJob(); });
    });
    // What was said of one job's results must not stand over the next.
    connect(&m_workspace.station(), &Station::cleared, this, [this] {
        if (m_message->tone() == Tone::Info || m_message->tone() == Tone::Good)
            m_message->clear();
    });
    connect(m_pages, &PageStack::additionWanted, m_siteFiles, &SiteFiles::addRecording);
    connect(m_pages, &PageStack::jobWanted, this, &MainWindow::openFile, Qt::QueuedConnection);
}

void MainWindow::openFile(const QString &path)
{
    m_message->clear();
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == jobSuffix || QFileInfo(path).isDir()) {
        m_siteFiles->openJob(jobFileAt(path));
        return;
    }
    if (suffix == siteSuffix || suffix == u"json") {
        m_siteFiles->open(path);
        return;
    }
    if (suffix == Capture::suffix) {
        m_traffic->openCapture(path);
        return;
    }
    m_devices->setCurrentItem(nullptr);
    m_pages->review(path);
}

void MainWindow::showDevice(const LiveDevice *device)
{
    m_devices->choose(device);
    showChoice();
}

void MainWindow::showRecordings()
{
    m_devices->setCurrentItem(nullptr);
    m_pages->showRecordings();
}

void MainWindow::showChoice()
{
    const bool empty = m_workspace.station().devices().empty();
    m_sidebar->setHidden(empty && m_workspace.demo() == nullptr);
    if (m_devices->currentItem() == nullptr && !empty)
        return;
    LiveDevice *device = m_devices->currentDevice();
    m_pages->showDevice(device);
    if (device != nullptr)
        m_traffic->console()->chooseDevice(*device);
}

void MainWindow::showHint(const QString &message)
{
    m_workspace.station().log(EventKind::Connection, message);
    // An error that is on show matters more.
    if (m_message->text().isEmpty())
        m_message->showMessage(Tone::Info, message);
}

void MainWindow::showError(const QString &message)
{
    m_message->showMessage(Tone::Bad, message);
}

void MainWindow::showWarning(const QString &message)
{
    m_message->showMessage(Tone::Warning, message);
}

QDockWidget &MainWindow::trafficDock() const
{
    return *m_traffic;
}

void MainWindow::showTitle()
{
    QString name = m_workspace.station().info().name;
    if (name.isEmpty())
        name = QFileInfo(m_workspace.sitePath()).completeBaseName();
    setWindowTitle(name.isEmpty() ? u"Loopcheck[*]"_s
                                  : name.replace(u"[*]"_s, u"[*][*]"_s) + u"[*] — Loopcheck"_s);
    setWindowModified(m_workspace.isModified());
    m_sidebar->setHidden(m_workspace.station().devices().empty() && m_workspace.demo() == nullptr);
}

void MainWindow::showRecordingProblem()
{
    const QString problem = m_workspace.station().recording().problem();
    const QString jobProblem = m_workspace.job().problem();
    if (problem.isEmpty() && jobProblem.isEmpty()) {
        m_recordingProblem->clear();
        return;
    }
    m_recordingProblem->showMessage(
        Tone::Bad,
        problem.isEmpty()
            ? tr("The job is not being saved. Loopcheck keeps trying. %1").arg(jobProblem)
            : tr("Readings are not being saved, and wait in memory. %1").arg(problem));
    const auto moveIt = [this] {
        const Status moved = saveElsewhere(m_workspace, this);
        if (!moved && !moved.failedWith(ErrorKind::Cancelled))
            showError(moved.error().message);
    };
    // Queued, since the button may be gone by the time that the dialog closes.
    m_recordingProblem
        ->addButton(
            tr("Save in another folder…"),
            [this, moveIt] { QMetaObject::invokeMethod(this, moveIt, Qt::QueuedConnection); })
        ->setObjectName(u"moveRecording"_s);
}

void MainWindow::restoreLayout()
{
    const QSettings settings;
    if (!restoreGeometry(settings.value(geometryKey).toByteArray())) {
        const QSize wanted(1366, 740);
        const QSize room = screen()->availableSize();
        resize(wanted.boundedTo(room));
        if (room.width() <= wanted.width() || room.height() <= wanted.height())
            setWindowState(Qt::WindowMaximized);
    }
    restoreState(settings.value(docksKey).toByteArray());
    findChild<QSplitter *>(u"sidebarSplit"_s)->restoreState(settings.value(splitKey).toByteArray());
}

void MainWindow::saveLayout()
{
    QSettings settings;
    settings.setValue(geometryKey, saveGeometry());
    settings.setValue(docksKey, saveState());
    if (m_sidebar->isVisible())
        settings.setValue(splitKey, findChild<QSplitter *>(u"sidebarSplit"_s)->saveState());
}

void MainWindow::childEvent(QChildEvent *event)
{
    // Qt parks the docks' tab bar off screen, where Tab would stop. Each dock has its own key.
    if (auto *tabs = qobject_cast<QTabBar *>(event->child()); tabs != nullptr && event->polished())
        tabs->setFocusPolicy(Qt::NoFocus);
    QMainWindow::childEvent(event);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (m_workspace.station().isWriting()) {
        m_closeAfterWrite = true;
        m_message->showMessage(
            Tone::Info, tr("Loopcheck closes as soon as the write to the device has ended."));
        event->ignore();
        return;
    }
    event->setAccepted(m_siteFiles->mayClose());
    if (event->isAccepted())
        saveLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    event->setAccepted(!droppedFile(event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent *event)
{
    QMetaObject::invokeMethod(
        this, [this, path = droppedFile(event)] { openFile(path); }, Qt::QueuedConnection);
}

} // namespace lc
