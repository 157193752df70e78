#pragma once

#include "core/alarms/alarm.h"
#include "core/base/event.h"

#include <QObject>

#include <map>
#include <set>
#include <tuple>

namespace lc {

class LiveDevice;
class Station;

enum class AlarmState {
    Standing,
    Cleared,
    Unwatched, ///< Its device was disconnected while it stood.
    Shelved,   ///< A loop check took its point.
};

/// An alarm that stands, or that has ended and waits to be acknowledged (ISA-18.2).
struct Alarm {
    QString device;  ///< Its id.
    QString point;   ///< Its id; empty if the device itself is lost.
    QString subject; ///< The names of both, for people.
    QString text;
    Timestamp since;
    bool acknowledged = false;
    AlarmState state = AlarmState::Standing;

    bool stands() const { return state == AlarmState::Standing; }
    /// The text, and how it ended if it has.
    QString fullText() const;
};

/// Watches every device of a station, and logs each alarm as it is raised, acknowledged and
/// cleared. The station must outlive it.
class AlarmMonitor : public QObject
{
    Q_OBJECT

public:
    explicit AlarmMonitor(Station &station);

    /// Those not yet acknowledged come first, then those that stand, then the newest.
    std::vector<Alarm> alarms() const;
    /// The most telling of the point's own alarms and its device's; a standing one if there is any.
    std::optional<Alarm> alarmFor(const SeriesKey &key) const;
    /// None while they are for another unit than the series shows.
    AlarmLimits limitsFor(const Series &series) const;
    bool needsAcknowledging() const;
    void acknowledgeAll();

    /// While a calibrator drives a point, its limits, loop and range raise nothing. The loss of its
    /// readings still does. Both calls are logged, unless the point has nothing to shelve.
    void shelve(const LiveDevice &device, const QString &point);
    void unshelve(const LiveDevice &device, const QString &point);
    bool isShelved(const QString &device, const QString &point) const;

signals:
    /// An alarm or a limit has changed.
    void changed();

private:
    struct Watch {
        CommunicationAlarm communication;
        std::map<QString, std::pair<QString, PointAlarm>> points; ///< By id, with their units.
    };
    /// The ids of a device and a point, and the kind. A lost device has no point, and is Silent.
    using Place = std::tuple<QString, QString, AlarmKind>;

    void follow(LiveDevice *device);
    void forget(const LiveDevice *device);
    bool evaluate(const LiveDevice &device, const Reading &reading);
    bool raise(const Place &place, const Alarm &now, const QString &detail);
    bool endOthers(const LiveDevice &device, const std::set<Place> &standing, AlarmState state);
    void log(EventKind kind, const Alarm &alarm, const QString &text, const QString &detail);

    Station &m_station;
    std::map<QString, Watch> m_watches;
    std::map<Place, Alarm> m_alarms;
    /// By the ids of device and point: what stands in for their alarms.
    std::map<std::pair<QString, QString>, Alarm> m_shelved;
};

} // namespace lc
