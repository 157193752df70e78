#include "core/jobs/job_copy.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/base/whole_file.h"
#include "core/recording/recording_copy.h"

#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>

namespace lc {

QString placeForRecording(const QString &recording, const QString &folder)
{
    const QFileInfo file(recording);
    const QString same = QDir(folder).absoluteFilePath(file.completeBaseName() + u".lcrec"_s);
    return QFileInfo::exists(same) ? unusedPath(folder, file.completeBaseName(), u"lcrec"_s) : same;
}

Result<JobCopy> copyJob(JobFile job, const QString &running, const QString &parent,
                        const Progress &progress)
{
    const Result<QString> path = makeJobFolder(parent, job);
    if (!path)
        return path.error();
    const QString folder = QFileInfo(*path).absolutePath();
    auto tidy = qScopeGuard([&] { QDir(folder).removeRecursively(); });

    JobCopy copy{*path};
    double done = 0;
    const Progress step = [&](double fraction) {
        return !progress ||
               progress((done + fraction) / static_cast<double>(job.recordings.size()));
    };
    for (QString &recording : job.recordings) {
        if (!step(0))
            return Error{ErrorKind::Cancelled, {}};
        // One that is missing stays named, so that the copy's report says so too.
        if (QFileInfo(recording).isFile()) {
            const QString target = placeForRecording(recording, folder);
            const Status copied = recording == running ? copyRunningRecording(recording, target)
                                                       : copyRecording(recording, target, step);
            if (!copied)
                return copied.error();
            recording = target;
        } else {
            copy.missing << QFileInfo(recording).fileName();
        }
        ++done;
    }
    // The job file comes last, so that half a copy is no job.
    const Result<QByteArray> bytes = jobFileBytes(job, *path);
    if (const Status written = bytes ? writeWholeFile(*path, *bytes) : bytes.error(); !written)
        return written.error();
    tidy.dismiss();
    return copy;
}

} // namespace lc
