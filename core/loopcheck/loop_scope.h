#pragma once

#include "core/base/result.h"
#include "core/loopcheck/loop_job.h"

#include <QObject>
#include <QTimer>

class QJsonObject;

namespace lc {

class LiveDevice;
class Station;

/// The station's loop-check document, with its devices as they are now.
LoopJob loopJobOf(const Station &station);

/// For a past job. A recording's `sources` stand in for devices that the document does not
/// describe, as one of version 1 does not.
Result<LoopJob> loopJobOf(const QJsonObject &document, const std::vector<Source> &sources);

/// Refuses a document that is damaged or from a newer version. It is then never written over.
Status checkLoopJob(const Station &station);
void saveLoopJob(Station &station, const LoopJob &job);

DevicePlace placeOf(const LiveDevice &device);

/// Keeps the devices in the loop-check document up to date, once there is one, so that a recording
/// alone gives the verdict. The station must outlive it.
class LoopScopeRecorder : public QObject
{
    Q_OBJECT

public:
    explicit LoopScopeRecorder(Station &station);

private:
    bool isWanted() const;
    void follow(LiveDevice *device);

    Station &m_station;
    QTimer m_timer;
};

} // namespace lc
