#pragma once

#include "core/base/event.h"
#include "core/recording/live_history.h"
#include "core/site/live_device.h"

#include <QJsonObject>
#include <QMap>
#include <QTimer>

namespace lc {

class Recorder;
class SiteRecording;

/// Whether an event is the technician's work, such as a write or a note, which a job keeps for
/// good. The others tell what the plant did, and may come without end.
bool isJournalEntry(const Event &event);

constexpr int maxDeviceNumber = 1'000'000'000;
/// The 3 of "device3"; 0 for an id that a station would never give.
int deviceNumberOf(const QString &id);

/// A running site: its lines, devices, history, event log and recording. It records from the
/// moment that the first device starts. Used from the window's thread.
class Station : public QObject
{
    Q_OBJECT

public:
    /// The event log in memory keeps this many, and every journal entry; the recording keeps all.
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
    const Rules &rules() const { return m_rules; }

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
    /// One that no device has had since the station was cleared, nor in the job that it resumed.
    QString newDeviceId();
    int lastDeviceNumber() const { return m_lastDeviceNumber; }
    /// Makes the driver for a set-up, unless that is invalid or cannot share its line.
    Result<std::unique_ptr<Driver>> checkedDriver(const DeviceConfig &config) const;
    /// Removes all devices and closes the recording.
    void clear();
    /// Lets writes end, stops the devices and closes the recording, without an event loop.
    void shutDown();
    bool hasSimulatedDevices() const;

    /// The line's session, shared with the devices on it. The port stays open while anyone holds
    /// the session, and until the jobs given to it have run.
    std::shared_ptr<Session> borrowLine(const LinkAddress &line);

    /// Whether it has a passive device, running or not. Its session then sends nothing.
    bool isListenOnly(const LinkAddress &line) const;

    LiveHistory &history() { return m_history; }
    TrafficLog &traffic() const { return *m_traffic; }

    SiteRecording &recording() const { return *m_recording; }
    /// Closes the recording. Devices that are running go on in a new one.
    Status startNewRecording();
    /// Null while nothing is being recorded.
    Recorder *recorder() const;

    void log(EventKind kind, const QString &text, const QString &device = {},
             const QString &point = {});
    void log(const Event &entry);
    const std::vector<Event> &events() const { return m_events; }
    /// Takes in events of the past, apart from those that it has. They are not recorded again.
    /// Returns those that were new.
    std::vector<Event> mergeEvents(const std::vector<Event> &events);
    /// Keeps a JSON document in the job, in the recording, and in any later one of this site.
    void putDocument(const QString &name, const QJsonObject &document);
    QJsonObject document(const QString &name) const;
    /// Goes on from an earlier run of the program. Call it before any device is added.
    void resume(const std::vector<Event> &events, const QMap<QString, QJsonObject> &documents,
                int deviceNumber);

    /// Runs a job that writes, as Session::run() does. Its result is a ChangeReport or derives from
    /// one, and is logged even if the guard finds it stale. `intent` lists what is to be written,
    /// for the record in case the program does not live to see the result.
    template <typename Job, typename Done>
    void runWrite(Session &session, const DeviceConfig &device, const JobGuard &guard,
                  const Job &job, const Done &done, const QStringList &intent = {})
    {
        const Event begun = beginWrite(device, intent);
        session.run(this, job, [this, begun, device, guard, done](const auto &report) {
            endWrite(begun, device, report);
            if (guard.isCurrent())
                done(report);
        });
    }
    bool isWriting() const { return !m_writes.empty(); }
    /// Returns when no write is under way, or after half a minute. Needs no event loop.
    void awaitWrites();

signals:
    void deviceAdded(lc::LiveDevice *device);
    /// The device is no longer listed, and is deleted straight after this.
    void deviceRemoved(lc::LiveDevice *device);
    /// Something that a site file holds has changed.
    void siteChanged();
    void cleared();
    void eventLogged(const lc::Event &event);
    /// The log has changed other than at its end.
    void eventsReplaced();
    void documentChanged(const QString &name);
    void writeEnded(const QString &deviceName, const lc::ChangeReport &report);

private:
    void guardLines();
    Event beginWrite(const DeviceConfig &device, const QStringList &intent);
    void endWrite(const Event &begun, const DeviceConfig &device, const ChangeReport &report);

    LinkFactory m_makeLink;
    std::shared_ptr<TrafficLog> m_traffic;
    LiveHistory m_history;
    Rules m_rules;
    SiteInfo m_info;
    std::vector<Event> m_events;
    std::unique_ptr<SiteRecording> m_recording;
    std::vector<Event> m_writes; ///< Those under way, each as it is logged if it never ends.
    int m_lastDeviceNumber = 0;
    std::vector<std::weak_ptr<Session>> m_sessions;
    std::vector<std::unique_ptr<LiveDevice>> m_devices;
};

} // namespace lc
