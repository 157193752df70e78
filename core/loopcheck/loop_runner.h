#pragma once

#include "core/loopcheck/loop_check.h"

#include <QObject>
#include <QPointer>
#include <QStringList>

#include <map>

namespace lc {

class AlarmMonitor;
class LiveDevice;
class Station;
struct LoopJob;

/// Runs loop checks on a live device, and saves and logs each result as it is taken. A station has
/// one check at a time, since a second calibrator would look like a bridge.
class LoopRunner : public QObject
{
    Q_OBJECT

public:
    /// The channel under test has its process alarms shelved in `alarms`, which may be null.
    LoopRunner(LiveDevice &device, AlarmMonitor *alarms, QObject *parent = nullptr);
    ~LoopRunner() override;

    /// `chosen` are indexes of the device's series.
    Status start(const std::vector<std::size_t> &chosen, const LoopSettings &settings);
    void takeNow();
    void skipChannel();
    void stop();

    /// The name of the device on which the station's check runs, if one does.
    static std::optional<QString> deviceUnderTest(const Station &station);

    /// Null while no check runs.
    const LoopCheck *check() const { return m_check.get(); }

signals:
    void prompted();
    void progressed();
    /// Of the channel under test.
    void resultTaken(const lc::LoopRun &run);
    /// `problem` says why, if the check could not go on.
    void ended(const QString &problem);

private:
    Status checkReady() const;
    /// Returns their last readings, by the first of their series.
    std::map<std::size_t, Reading> watchOthers(LoopPlan &plan, const LoopJob &job);
    void advance(const std::function<void(LoopCheck &)> &step);
    void save(const Series &series, LoopRun run);
    void shelve(const QStringList &points);
    void end(const QString &problem);

    QPointer<LiveDevice> m_device;
    QPointer<AlarmMonitor> m_alarms;
    std::unique_ptr<LoopCheck> m_check;
    /// A child of the station while a check runs. It also holds the connections to other devices.
    QPointer<QObject> m_turn;
    DevicePlace m_place;
    LoopSettings m_settings;
    /// When the run that is still growing had its first result, which tells it from the others.
    std::optional<Timestamp> m_growing;
    /// The channel before, until the next has a result: the calibrator is still on it at first.
    QString m_justLeft;
    QStringList m_shelved;
};

} // namespace lc
