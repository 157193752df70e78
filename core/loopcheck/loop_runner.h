#pragma once

#include "core/loopcheck/loop_check.h"

#include <QObject>

namespace lc {

class LiveDevice;
class Station;

/// The results of all of a station's devices.
LoopResults loopResultsOf(const Station &station);

/// Runs loop checks on a live device, and saves each result in the recording as it is taken.
class LoopRunner : public QObject
{
    Q_OBJECT

public:
    explicit LoopRunner(LiveDevice &device, QObject *parent = nullptr);

    /// `chosen` are indexes of the device's series.
    Status start(const std::vector<std::size_t> &chosen, const LoopSettings &settings);
    void takeNow();
    void skipChannel();
    void stop();

    /// Null while no check runs.
    const LoopCheck *check() const { return m_check.get(); }

signals:
    void prompted();
    void progressed();
    void resultTaken(const lc::ChannelResult &result);
    /// `problem` says why, if the check could not go on.
    void ended(const QString &problem);

private:
    void advance(const std::function<void(LoopCheck &)> &step);
    void save(const Series &series, const LoopRun &run);
    void end(const QString &problem);

    LiveDevice &m_device;
    std::unique_ptr<LoopCheck> m_check;
    LoopResults m_before; ///< As they were when the check began.
};

} // namespace lc
