#pragma once

#include "core/loopcheck/job.h"

#include <QObject>
#include <QTimer>

namespace lc {

class LiveDevice;
class Station;

/// Describes the station's devices in its recording, and returns that. Devices that have been
/// removed stay described.
Job recordJob(Station &station);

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
};

} // namespace lc
