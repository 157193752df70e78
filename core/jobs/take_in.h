#pragma once

#include "core/base/progress.h"
#include "core/jobs/job_file.h"
#include "core/loopcheck/job.h"
#include "core/loopcheck/loop_job.h"

namespace lc {

class Station;

/// What a recording from outside a job brings into it. Its device ids are still its own.
struct Intake {
    QString path; ///< Of its copy in the job's folder; empty if the job has such a copy already.
    QString key;  ///< See recordingKey().
    std::vector<DeviceSheet> sheets;
    LoopJob loops;
    std::vector<Event> events;
};

/// Reads a recording and copies it into the job's folder. The original stays as it is. Simulated
/// and real work are never mixed. Any thread may call it.
Result<Intake> prepareIntake(const QString &path, const JobFile &job, const QString &folder,
                             const Progress &progress = {});

/// What was new to the job.
struct IntakeCounts {
    int results = 0;
    int writes = 0;
    int notes = 0;
    QStringList strangers; ///< The names of its devices that are none of the site's.
};

/// Adds what the job lacks. A result goes to a device of the job only if that is surely the same.
IntakeCounts takeIn(Station &station, const Intake &intake);

} // namespace lc
