#include "ui/shell/window_actions.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/base/whole_file.h"
#include "core/site/site_recording.h"
#include "ui/find/find_dialog.h"
#include "ui/help/diagnostics.h"
#include "ui/live/live_page.h"
#include "ui/report/report_dialog.h"
#include "ui/review/review_page.h"
#include "ui/setup/device_dialog.h"
#include "ui/shell/device_list.h"
#include "ui/shell/main_window.h"
#include "ui/shell/page_stack.h"
#include "ui/shell/start_page.h"
#include "ui/site/site_files.h"
#include "ui/site/unsaved_readings.h"
#include "ui/site/workspace.h"
#include "ui/trend/trend_pane.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"

#include <QAction>
#include <QFileDialog>
#include <QInputDialog>
#include <QLineEdit>

#include <algorithm>

namespace lc {

WindowActions::WindowActions(MainWindow &window)
    : QObject(&window), m_window(window), m_workspace(window.workspace())
{
    buildFileMenu();
    buildDevicesMenu();
    buildViewMenu();
    buildHelpMenu();
    buildToolbar();

    const StartPage *start = window.pages().start();
    connect(start, &StartPage::findRequested, this, &WindowActions::findDevices);
    connect(start, &StartPage::addRequested, this, &WindowActions::addDevice);
    connect(start, &StartPage::demoRequested, this, &WindowActions::startDemo);
    connect(start, &StartPage::toolRequested, this,
            [this](const DeviceTool &tool) { tool.open(m_workspace, nullptr, &m_window); });
    connect(start, &StartPage::fileRequested, &window, &MainWindow::openFile);

    const Station &station = m_workspace.station();
    const auto follow = [this](const LiveDevice *device) {
        connect(device, &LiveDevice::stateChanged, this, &WindowActions::showStates);
    };
    std::ranges::for_each(station.devices(), follow);
    connect(&station, &Station::deviceAdded, this, follow);
    connect(&station, &Station::siteChanged, this, &WindowActions::showStates);
    connect(&station.recording(), &SiteRecording::changed, this, &WindowActions::showStates);
    connect(&m_workspace.job(), &JobKeeper::changed, this, &WindowActions::showStates);
    connect(&window.devices(), &QListWidget::currentRowChanged, this, &WindowActions::showStates);
    connect(&window.pages(), &PageStack::reviewOpened, this, &WindowActions::showStates);
    connect(&window.pages(), &QStackedWidget::currentChanged, this, &WindowActions::showStates);
    showStates();
}

bool WindowActions::isMet(Needs needs) const
{
    const Station &station = m_workspace.station();
    const ReviewPage *review = m_window.pages().currentReview();
    const bool reviewing = review != nullptr && !review->path().isEmpty();
    switch (needs) {
    case Needs::Nothing:
        break;
    case Needs::Site:
        return !station.devices().empty();
    case Needs::Job:
        return m_workspace.job().hasBegun();
    case Needs::Device:
        return m_window.devices().currentDevice() != nullptr;
    case Needs::Recording:
        return station.recorder() != nullptr;
    case Needs::Readings:
        return reviewing ||
               (station.recorder() != nullptr && m_window.pages().currentLive() != nullptr);
    case Needs::Report:
        return review != nullptr ? reviewing : m_workspace.job().hasBegun();
    }
    return true;
}

void WindowActions::showStates()
{
    for (const auto &[conditional, needs] : m_conditional)
        conditional->setEnabled(isMet(needs));
    m_recordings->setChecked(m_window.pages().showsRecordings());

    const bool running = anyDeviceRuns();
    m_toggleAll->setText(running ? tr("&Disconnect all") : tr("&Connect all"));
    m_toggleAll->setIconText(running ? tr("Disconnect") : tr("Connect"));
    m_toggleAll->setIcon(icon(running ? "disconnect" : "connect"));
    const LiveDevice *device = m_window.devices().currentDevice();
    const bool stopped = device == nullptr || device->state() == DeviceState::Stopped;
    m_toggleDevice->setText(stopped ? tr("Connect &this device") : tr("Disconnect &this device"));
}

bool WindowActions::anyDeviceRuns() const
{
    return std::ranges::any_of(m_workspace.station().devices(), [](const LiveDevice *device) {
        return device->state() != DeviceState::Stopped;
    });
}

void WindowActions::chooseFile()
{
    const QString path =
        QFileDialog::getOpenFileName(&m_window, tr("Open"), userFolder({}),
                                     tr("Jobs, sites, recordings, captures and CSV files (*.lcjob "
                                        "*.lcsite *.lcrec *.lccap *.csv)"));
    if (!path.isEmpty())
        m_window.openFile(path);
}

void WindowActions::chooseJob()
{
    const QString path = QFileDialog::getOpenFileName(
        &m_window, tr("Open a job"), userFolder(u"Jobs"_s), tr("Job files (*.lcjob)"));
    if (!path.isEmpty())
        m_window.openFile(path);
}

void WindowActions::addRecording()
{
    const ReviewPage *review = m_window.pages().currentReview();
    const QString path = QFileDialog::getOpenFileName(
        &m_window, tr("Add a recording to the job"),
        review != nullptr ? review->path() : userFolder(u"Recordings"_s),
        tr("Recordings (*.lcrec)"));
    if (!path.isEmpty())
        m_window.siteFiles().addRecording(path);
}

void WindowActions::startDemo()
{
    const auto start = [this] {
        if (m_window.siteFiles().mayClose())
            m_workspace.startDemo();
    };
    const Site site = m_workspace.station().site();
    if (std::ranges::all_of(site.devices, &DeviceConfig::simulated))
        start();
    else
        askFirst(
            &m_window,
            tr("The demo closes this site and ends its recording. You can continue its job later."),
            tr("Start the demo"), start);
}

void WindowActions::startNewRecording()
{
    Station &station = m_workspace.station();
    if (!mayCloseRecording(m_workspace, &m_window))
        return;
    if (const Status started = station.startNewRecording(); !started)
        m_window.showError(started.error().message);
}

void WindowActions::findDevices()
{
    connect(openDialog(new FindDialog(m_workspace, &m_window)), &FindDialog::added, &m_window,
            &MainWindow::showDevice);
}

void WindowActions::addDevice()
{
    connect(openDialog(new DeviceDialog(m_workspace, std::nullopt, &m_window)),
            &DeviceDialog::added, &m_window, &MainWindow::showDevice);
}

void WindowActions::removeDevice()
{
    const QPointer<LiveDevice> device = m_window.devices().currentDevice();
    askFirst(&m_window,
             tr("Remove %1, with its names, scales and limits? Its readings stay in the recording.")
                 .arg(device->config().name),
             tr("Remove"), [this, device] {
                 if (device)
                     m_workspace.station().removeDevice(device);
             });
}

void WindowActions::toggleConnection()
{
    std::ranges::for_each(m_workspace.station().devices(),
                          anyDeviceRuns() ? &LiveDevice::stop : &LiveDevice::start);
}

void WindowActions::exportCsv()
{
    if (const ReviewPage *review = m_window.pages().currentReview())
        emit review->pane()->exportRequested(review->pane()->cursorSpan());
    else if (LivePage *live = m_window.pages().currentLive())
        live->exportCsv();
}

void WindowActions::makeReport()
{
    if (const ReviewPage *review = m_window.pages().currentReview())
        openDialog(new ReportDialog(review->recordingPath(), &m_window));
    else
        openDialog(new ReportDialog(m_workspace.station(), &m_window));
}

void WindowActions::nameSite()
{
    auto *dialog = new QInputDialog(&m_window);
    dialog->setWindowTitle(tr("Name the site"));
    dialog->setLabelText(tr("The name for the start page, the report and new recordings:"));
    dialog->setTextValue(m_workspace.station().info().name);
    dialog->findChild<QLineEdit *>()->setMaxLength(200);
    connect(openDialog(dialog), &QInputDialog::textValueSelected, this,
            [this](const QString &name) {
                Station &station = m_workspace.station();
                station.setInfo({name.simplified(), station.info().technician});
            });
}

void WindowActions::addNote()
{
    // The note belongs to the moment at which it was begun, not to the one at which it was typed.
    const Timestamp moment = utcNow();
    auto *dialog = new QInputDialog(&m_window);
    dialog->setWindowTitle(tr("Add a note"));
    dialog->setLabelText(tr("What happened at %1?").arg(toLocalTime(moment).toString(u"HH:mm:ss")));
    dialog->resize(460, dialog->sizeHint().height());
    connect(openDialog(dialog), &QInputDialog::textValueSelected, this,
            [this, moment](const QString &text) {
                if (!text.trimmed().isEmpty())
                    m_workspace.station().log(
                        {.time = moment, .kind = EventKind::Note, .text = text.trimmed()});
            });
}

void WindowActions::saveDiagnostics()
{
    const QString text = diagnosticsText(m_workspace);
    const QString path = QFileDialog::getSaveFileName(
        &m_window, tr("Save diagnostics"), unusedPath(userFolder({}), u"diagnostics"_s, u"txt"_s),
        tr("Text files (*.txt)"));
    if (path.isEmpty())
        return;
    if (const Status saved = writeWholeFile(path, text.toUtf8()); !saved)
        m_window.showError(saved.error().message);
}

} // namespace lc
