#pragma once

#include "core/base/progress.h"
#include "core/jobs/job_file.h"

namespace lc {

struct JobCopy {
    QString path;        ///< Of its job file.
    QStringList missing; ///< The names of the recordings that were not there to be copied.
};

/// Makes a new folder inside `parent` with the job and all its recordings, wherever they are now.
/// `running` is the one that is being written. On an error nothing is left. Any thread may call it.
Result<JobCopy> copyJob(JobFile job, const QString &running, const QString &parent,
                        const Progress &progress = {});

/// A path in the folder for a copy of this recording, with its name if that is free.
QString placeForRecording(const QString &recording, const QString &folder);

} // namespace lc
