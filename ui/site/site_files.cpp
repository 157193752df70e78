#include "ui/site/site_files.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/loopcheck/loop_runner.h"
#include "core/models/parameter_model.h"
#include "core/site/site_file.h"
#include "ui/settings/parameter_page.h"
#include "ui/site/ports_dialog.h"
#include "ui/site/recent_files.h"
#include "ui/site/unsaved_readings.h"
#include "ui/site/workspace.h"
#include "ui/widgets/dialogs.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

#include <algorithm>
#include <map>

namespace lc {
namespace {

enum class SiteChoice { JobsSetup, FilesSetup, NewJob, Cancel };

SiteChoice askWhichSetup(const JobFile &job, const QString &path, QWidget *parent)
{
    QMessageBox question(
        QMessageBox::Question, SiteFiles::tr("This site has a job"),
        SiteFiles::tr("This site has a job with results, writes or notes, begun on %1. The job's "
                      "devices, names or scales may differ from those in %2.\n\nWith which set-up "
                      "do you want to continue it?")
            .arg(toLocalTime(job.began).toString(u"yyyy-MM-dd HH:mm"), QFileInfo(path).fileName()),
        QMessageBox::Cancel, parent);
    question.setTextFormat(Qt::PlainText);
    std::map<const QAbstractButton *, SiteChoice> choices;
    const auto offer = [&](SiteChoice choice, const QString &name, const QString &text) {
        QPushButton *button = question.addButton(text, QMessageBox::AcceptRole);
        button->setObjectName(name);
        choices[button] = choice;
        return button;
    };
    question.setDefaultButton(
        offer(SiteChoice::JobsSetup, u"jobsSetup"_s, SiteFiles::tr("The &job's set-up")));
    offer(SiteChoice::FilesSetup, u"filesSetup"_s, SiteFiles::tr("The &file's set-up"));
    offer(SiteChoice::NewJob, u"newJob"_s, SiteFiles::tr("Start a &new job"));
    question.exec();
    const auto chosen = choices.find(question.clickedButton());
    return chosen == choices.end() ? SiteChoice::Cancel : chosen->second;
}

/// A file that was edited may give a device the id that another one has had in the job.
Site withoutReusedIds(Site site, const JobFile &job)
{
    int last = job.lastDeviceNumber;
    for (const DeviceConfig &device : site.devices)
        last = std::max(last, deviceNumberOf(device.id));
    for (DeviceConfig &device : site.devices) {
        const auto known = std::ranges::find(job.site.devices, device.id, &DeviceConfig::id);
        const bool same =
            known != job.site.devices.end() && known->type == device.type &&
            (known->name == device.name || known->endpoint.sameDevice(device.endpoint));
        if (!same && deviceNumberOf(device.id) <= job.lastDeviceNumber)
            device.id = u"device%1"_s.arg(++last);
    }
    return site;
}

} // namespace

SiteFiles::SiteFiles(Workspace &workspace, QWidget *window)
    : QObject(window), m_workspace(workspace), m_window(window)
{
}

bool SiteFiles::mayClose()
{
    return mayStop() && mayDropSiteChanges() && mayCloseRecording(m_workspace, m_window);
}

bool SiteFiles::mayStop()
{
    if (m_workspace.station().isWriting()) {
        emit failed(tr("A device is being written to. Wait until that has ended."));
        return false;
    }
    if (!mayStopLoopCheck())
        return false;
    const auto hasEdits = [](const ParameterPage *page) {
        return !page->model().pending().isEmpty();
    };
    return std::ranges::none_of(m_window->findChildren<ParameterPage *>(), hasEdits) ||
           QMessageBox::question(
               m_window, tr("Unsaved changes"),
               tr("Some edited values have not been written to their device. Discard them?"),
               QMessageBox::Discard | QMessageBox::Cancel,
               QMessageBox::Cancel) == QMessageBox::Discard;
}

bool SiteFiles::mayStopLoopCheck()
{
    const std::optional<QString> device = LoopRunner::deviceUnderTest(m_workspace.station());
    if (!device)
        return true;
    QMessageBox question(
        QMessageBox::Question, tr("Loop check"),
        tr("This stops the loop check on %1. The results so far are kept.").arg(*device),
        QMessageBox::Cancel, m_window);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::Cancel);
    QPushButton *stop = question.addButton(tr("&Stop the check"), QMessageBox::AcceptRole);
    stop->setObjectName(u"stop"_s);
    question.exec();
    return question.clickedButton() == stop;
}

bool SiteFiles::mayDropSiteChanges()
{
    if (!m_workspace.isModified())
        return true;
    QMessageBox question(
        QMessageBox::Question, tr("Unsaved changes"),
        tr("Save the changes to %1?").arg(QFileInfo(m_workspace.sitePath()).fileName()),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void SiteFiles::open(const QString &path)
{
    // Closing may save this very file, so it is read again afterwards.
    Result<Site> site = loadSite(path);
    if (site && !mayClose())
        return;
    site = site ? loadSite(path) : site;
    if (!site) {
        emit failed(site.error().message);
        return;
    }
    const QString jobPath = jobOfSite(path);
    const Result<JobFile> job = jobPath.isEmpty() ? Result<JobFile>(JobFile()) : peek(jobPath);
    if (!job)
        emit warned(tr("The site's last job cannot go on, so a new one begins. %1")
                        .arg(job.error().message));
    if (job && QFileInfo(job->origin.path) == QFileInfo(path))
        openInItsJob(*site, path, *job);
    else
        openInNewJob(*site, path);
}

void SiteFiles::openInNewJob(const Site &site, const QString &path)
{
    withPorts(site, [this, path](const Site &chosen) {
        if (const Status opened = m_workspace.openSite(chosen, path); !opened)
            emit failed(opened.error().message);
    });
}

void SiteFiles::openInItsJob(const Site &site, const QString &path, const JobFile &job)
{
    SiteOrigin origin{job.origin.path, fileDigest(path)};
    const bool edited = origin.digest != job.origin.digest;
    SiteChoice choice = SiteChoice::JobsSetup;
    if (edited || job.origin.behind)
        choice = job.hasWork() ? askWhichSetup(job, path, m_window) : SiteChoice::NewJob;
    if (choice == SiteChoice::NewJob)
        openInNewJob(site, path);
    if (choice == SiteChoice::NewJob || choice == SiteChoice::Cancel)
        return;

    Site wanted = job.site;
    if (choice == SiteChoice::FilesSetup)
        wanted = edited ? withoutReusedIds(site, job) : site;
    origin.behind = (edited || job.origin.behind) && wanted != site;
    withPorts(wanted, [this, path, origin, jobPath = jobOfSite(path)](const Site &chosen) {
        Result<ClaimedJob> claimed = m_workspace.claim(jobPath);
        if (claimed)
            claimed->job.origin = origin;
        const Status opened = claimed ? m_workspace.continueJob(*claimed, chosen)
                                      : m_workspace.openSite(chosen, path);
        rememberSite(path);
        rememberJobOfSite(path, jobPath);
        if (!opened) {
            emit failed(opened.error().message);
        } else if (!claimed) {
            emit warned(tr("The site's last job cannot go on, so a new one begins. %1")
                            .arg(claimed.error().message));
        } else if (claimed->job.hasWork()) {
            emit jobContinued(
                tr("The job begun on %1 goes on, with its results, writes and notes.")
                    .arg(toLocalTime(claimed->job.began).toString(u"yyyy-MM-dd HH:mm")));
        }
    });
}

void SiteFiles::openJob(const QString &path)
{
    if (m_workspace.isJobInHand(path)) {
        emit succeeded(tr("That is the job in hand."));
        return;
    }
    const Result<ClaimedJob> claimed = claimJob(path);
    if (!claimed) {
        emit failed(claimed.error().message);
        return;
    }
    if (!mayClose())
        return;
    withPorts(claimed->job.site, [this, taken = *claimed](const Site &chosen) {
        if (const Status opened = m_workspace.continueJob(taken, chosen); !opened)
            emit failed(opened.error().message);
        else if (chosen.devices.empty())
            emit succeeded(
                tr("The job is open. It has no devices yet: add one, or make its report."));
    });
}

Result<JobFile> SiteFiles::peek(const QString &jobPath) const
{
    return m_workspace.isJobInHand(jobPath) ? m_workspace.job().snapshot() : loadJobFile(jobPath);
}

void SiteFiles::withPorts(const Site &site, const std::function<void(const Site &)> &start)
{
    if (missingLines(site, m_workspace.ports()).empty()) {
        start(site);
        return;
    }
    auto *dialog = openDialog(new PortsDialog(m_workspace, site, m_window));
    connect(dialog, &QDialog::accepted, this, [start, dialog] { start(dialog->site()); });
}

bool SiteFiles::save()
{
    return m_workspace.sitePath().isEmpty() ? saveAs() : saveTo(m_workspace.sitePath());
}

bool SiteFiles::saveAs()
{
    const QString name = m_workspace.station().info().name;
    QFileDialog dialog(m_window, tr("Save the site"), {}, tr("Site files (*.lcsite)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(siteSuffix.toString());
    dialog.selectFile(m_workspace.sitePath().isEmpty()
                          ? unusedPath(userFolder(u"Sites"_s), name.isEmpty() ? tr("Site") : name,
                                       siteSuffix.toString())
                          : m_workspace.sitePath());
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().value(0));
}

bool SiteFiles::saveTo(const QString &path)
{
    const Status saved = m_workspace.saveSiteAs(path);
    if (!saved)
        emit failed(saved.error().message);
    return saved.ok();
}

} // namespace lc
