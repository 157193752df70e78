#pragma once

#include "core/base/event.h"
#include "core/recording/live_history.h"
#include "core/site/live_device.h"

#include <QJsonObject>
#include <QTimer>

namespace lc {

class Recorder;
class StayAwake;

/// A running site: its lines, devices, history, event log and recording. It records from the
/// moment that the first device starts. Used from the window's thread.
class Station : public QObject
{
    Q_OBJECT

public:
    /// The event log in memory keeps this many; the recording keeps all.
    static constexpr std::size_t maxEvents = 10'000;

    struct Rules {
        /// Ask each device for its model and versions, which only the window shows.
        bool identify = true;
        /// Each device's readings after this many are dropped.
        std::optional<qint64> readingLimit;
    };

    explicit Station(LinkFactory makeLink = makeRealLink);
    ~Station() override;

    /// For devices that start from now on.
    void setRules(const Rules &rules) { m_rules = rules; }

    const SiteInfo &info() const { return m_info; }
    void setInfo(const SiteInfo &info);
    Site site() const;

    std::vector<LiveDevice *> devices() const;
    LiveDevice *device(const QString &id) const;
    std::vector<LiveDevice *> devicesOn(const LinkAddress &line) const;
    /// Those of every device, in order.
    std::vector<Series> series() const;
    /// The new device is stopped. An empty id or name is filled in.
    Result<LiveDevice *> addDevice(DeviceConfig config);
    void removeDevice(LiveDevice *device);
    /// Removes all devices and closes the recording.
    void clear();
    bool hasSimulatedDevices() const;

    /// The line's session, shared with the devices on it. The port stays open while anyone holds
    /// the session, and until the jobs given to it have run.
    std::shared_ptr<Session> borrowLine(const LinkAddress &line);

    LiveHistory &history() { return m_history; }
    TrafficLog &traffic() const { return *m_traffic; }

    /// Records to this file, where it would otherwise choose one in the Recordings folder.
    Status recordTo(const QString &path);
    /// Closes the recording. Devices that are running go on in a new one.
    Status startNewRecording();
    /// Null while nothing is being recorded.
    Recorder *recorder() const { return m_recorder.get(); }
    /// Why readings are not reaching the disk; empty if they are.
    QString recordingProblem() const { return m_recordingProblem; }

    void log(EventKind kind, const QString &text, const QString &device = {},
             const QString &point = {});
    void log(const Event &entry);
    const std::vector<Event> &events() const { return m_events; }
    /// Keeps a JSON document in the recording, and in any later one of this site.
    void putDocument(const QString &name, const QJsonObject &document);
    QJsonObject document(const QString &name) const { return m_documents.value(name); }

    /// Brackets a write to a device, and logs its outcome.
    void beginWrite();
    void endWrite(const DeviceConfig &device, const ChangeReport &report);
    bool isWriting() const { return m_writes > 0; }

signals:
    void deviceAdded(lc::LiveDevice *device);
    /// The device is no longer listed, and is deleted straight after this.
    void deviceRemoved(lc::LiveDevice *device);
    /// Something that a site file holds has changed.
    void siteChanged();
    void cleared();
    void recordingChanged();
    void eventLogged(const lc::Event &event);
    void writeEnded(const QString &deviceName, const lc::ChangeReport &report);

private:
    friend class LiveDevice;

    Result<std::unique_ptr<Driver>> checkedDriver(const DeviceConfig &config) const;
    std::shared_ptr<Recorder> recorderForReadings();
    void ensureRecording();
    Status closeRecording();
    void setRecordingProblem(const QString &problem);

    LinkFactory m_makeLink;
    std::shared_ptr<TrafficLog> m_traffic;
    LiveHistory m_history;
    Rules m_rules;
    SiteInfo m_info;
    std::vector<Event> m_events;
    QMap<QString, QJsonObject> m_documents;
    std::shared_ptr<Recorder> m_recorder;
    std::unique_ptr<StayAwake> m_stayAwake;
    QString m_recordingProblem;
    QTimer m_recordingRetry;
    int m_writes = 0;
    int m_lastDeviceNumber = 0;
    std::vector<std::weak_ptr<Session>> m_sessions;
    std::vector<std::unique_ptr<LiveDevice>> m_devices;
};

} // namespace lc
