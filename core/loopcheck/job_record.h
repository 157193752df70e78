#pragma once

#include "core/loopcheck/job.h"
#include "core/loopcheck/loop_scope.h"

#include <QObject>
#include <QTimer>

namespace lc {

class LiveDevice;
class Station;

/// Describes the station's devices in its recording, and returns that. Devices that have been
/// removed stay described, and the details stay unless new ones are given.
Job recordJob(Station &station, const std::optional<JobDetails> &details = {});

/// Calls recordJob() whenever there is news, so that any recording can yield a report, even one
/// that a crash left behind. The station must outlive it.
class JobRecorder : public QObject
{
    Q_OBJECT

public:
    explicit JobRecorder(Station &station);

private:
    void follow(LiveDevice *device);
    void recordSoon();

    Station &m_station;
    QTimer m_timer;
    LoopScopeRecorder m_scope{m_station};
};

} // namespace lc
