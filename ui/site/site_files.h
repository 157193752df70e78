#pragma once

#include "core/jobs/job_file.h"

#include <QObject>

#include <functional>

class QWidget;

namespace lc {

class Workspace;
struct IntakeCounts;

/// The questions around opening, saving and closing a site and its job.
class SiteFiles : public QObject
{
    Q_OBJECT

public:
    SiteFiles(Workspace &workspace, QWidget *window);

    /// Asks what to do with unsaved changes and readings. False if the site must stay open.
    bool mayClose();
    /// The same for what the pages are in the middle of: a write, unwritten edits, a loop check.
    bool mayStop();
    /// Goes on with the site's last job, if it has one. Both ask for other ports where this
    /// computer lacks those of the file.
    void open(const QString &path);
    void openJob(const QString &path);
    bool save();
    bool saveAs();
    void startNewJob();
    /// Asks for a folder, and copies the job there in the background.
    void copyJob();
    /// Copies it into the job in the background, and then adds its results, writes and notes.
    void addRecording(const QString &path);

signals:
    void failed(const QString &message);
    void warned(const QString &message);
    void succeeded(const QString &message);
    /// Opening a site file has brought back the results, writes and notes of its job.
    void jobContinued(const QString &message);

private:
    void tellOf(const IntakeCounts &counts);
    bool mayStopLoopCheck();
    bool mayDropSiteChanges();
    bool saveTo(const QString &path);
    void withPorts(const Site &site, const std::function<void(const Site &)> &start);
    Result<JobFile> peek(const QString &jobPath) const;
    void openInNewJob(const Site &site, const QString &path);
    void openInItsJob(const Site &site, const QString &path, const JobFile &job);

    Workspace &m_workspace;
    QWidget *m_window;
};

} // namespace lc
