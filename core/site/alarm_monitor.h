#pragma once

#include "core/alarms/alarm.h"

#include <QObject>

#include <map>

namespace lc {

class LiveDevice;
class Station;

/// An alarm that stands now.
struct Alarm {
    QString device;  ///< Its id.
    QString point;   ///< Its id; empty if the device itself is lost.
    QString subject; ///< The names of both, for people.
    QString text;
    Timestamp since;
    bool acknowledged = false;
};

/// Watches every device of a station, and logs each alarm as it is raised, acknowledged and
/// cleared. The station must outlive it.
class AlarmMonitor : public QObject
{
    Q_OBJECT

public:
    explicit AlarmMonitor(Station &station);

    /// Those not yet acknowledged come first, and the newest first among equals.
    std::vector<Alarm> alarms() const;
    /// The point's own alarm, else its device's.
    std::optional<Alarm> alarmFor(const SeriesKey &key) const;
    AlarmLimits limitsFor(const SeriesKey &key) const;
    bool needsAcknowledging() const;
    void acknowledgeAll();

signals:
    /// An alarm or a limit has changed.
    void changed();

private:
    struct Watch {
        CommunicationAlarm communication;
        std::vector<PointAlarm> points;
    };
    using Place = std::pair<QString, QString>; ///< The ids of a device and a point.

    void follow(LiveDevice *device);
    bool evaluate(const LiveDevice &device, const Reading &reading);
    bool settle(const Alarm &now, const QString &detail);
    void release(const LiveDevice &device);

    Station &m_station;
    std::map<QString, Watch> m_watches;
    std::map<Place, Alarm> m_alarms;
};

} // namespace lc
