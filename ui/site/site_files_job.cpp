#include "ui/site/site_files.h"

#include "core/base/text.h"
#include "core/jobs/job_copy.h"
#include "core/jobs/take_in.h"
#include "core/recording/recorder.h"
#include "core/site/site_recording.h"
#include "ui/site/unsaved_readings.h"
#include "ui/site/workspace.h"
#include "ui/widgets/background_task.h"
#include "ui/widgets/dialogs.h"

#include <QDir>
#include <QFileInfo>

namespace lc {

void SiteFiles::startNewJob()
{
    askFirst(m_window,
             tr("The new job has this site's devices, names, scales and limits, and no results, "
                "writes or notes. The job so far is kept, and can be opened again."),
             tr("Start a new job"), [this] {
                 if (!mayStop() || !mayCloseRecording(m_workspace, m_window))
                     return;
                 if (const Status started = m_workspace.startNewJob(); !started)
                     emit failed(started.error().message);
                 else
                     emit succeeded(tr("A new job has begun."));
             });
}

void SiteFiles::copyJob()
{
    const QString parent = askForFolder(m_window, tr("Copy the job into"));
    if (parent.isEmpty())
        return;
    Station &station = m_workspace.station();
    recordJob(station);
    if (const Status saved = station.recording().save(); !saved) {
        emit failed(tr("The job cannot be copied while its readings are not being saved. %1")
                        .arg(saved.error().message));
        return;
    }
    const QString running = station.recorder() ? station.recorder()->path() : QString();
    BackgroundTask::run(
        m_window, tr("Copying the job…"),
        [job = m_workspace.job().snapshot(), running, parent](const Progress &progress) {
            return lc::copyJob(job, running, parent, progress);
        },
        [this](const Result<JobCopy> &copy) {
            if (!copy) {
                if (!copy.failedWith(ErrorKind::Cancelled))
                    emit failed(copy.error().message);
                return;
            }
            const QString done = tr("The job so far has been copied to %1.")
                                     .arg(QDir::toNativeSeparators(QFileInfo(copy->path).path()));
            if (copy->missing.isEmpty())
                emit succeeded(done);
            else
                emit warned(done + u' ' +
                            tr("These of its recordings were not found: %1.")
                                .arg(copy->missing.join(u", "_s)));
        });
}

void SiteFiles::addRecording(const QString &path)
{
    JobKeeper &keeper = m_workspace.job();
    if (!keeper.hasBegun()) {
        emit failed(
            tr("There is no job to add it to. Open its site or connect its devices first."));
        return;
    }
    if (const Status saved = keeper.save(); !saved) {
        emit failed(saved.error().message);
        return;
    }
    const QString jobPath = keeper.path();
    BackgroundTask::run(
        m_window, tr("Adding the recording…"),
        [path, job = keeper.snapshot(), jobPath](const Progress &progress) {
            return prepareIntake(path, job, QFileInfo(jobPath).path(), progress);
        },
        [this, jobPath](const Result<Intake> &intake) {
            if (intake && m_workspace.isJobInHand(jobPath))
                tellOf(takeIn(m_workspace.station(), *intake));
            else if (intake)
                emit failed(tr("The recording was not added, since its job has been closed."));
            else if (!intake.failedWith(ErrorKind::Cancelled))
                emit failed(intake.error().message);
        });
}

void SiteFiles::tellOf(const IntakeCounts &counts)
{
    const QString done =
        tr("The recording is part of the job. New results: %1. New writes: %2. New notes: %3.")
            .arg(counts.results)
            .arg(counts.writes)
            .arg(counts.notes);
    if (counts.strangers.isEmpty()) {
        emit succeeded(done);
        return;
    }
    emit warned(done + u' ' +
                tr("The site has no device with the model, line and address of: %1. If you add "
                   "one, add the recording again.")
                    .arg(counts.strangers.join(u", "_s)));
}

} // namespace lc
