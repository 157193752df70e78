#pragma once

#include "core/link/ports.h"
#include "core/loopcheck/job_record.h"
#include "core/site/alarm_monitor.h"
#include "core/site/station.h"

#include <QTimer>

namespace lc {

class Demo;
struct Finding;

/// What the window works on: the running site, its file, and the demo. It outlives the window,
/// which is built anew when the language changes.
class Workspace : public QObject
{
    Q_OBJECT

public:
    explicit Workspace(PortLister listPorts = availablePorts);
    ~Workspace() override;

    Station &station() { return m_station; }
    const Station &station() const { return m_station; }
    AlarmMonitor &alarms() { return m_alarms; }
    /// Null unless simulated lines are in use.
    const Demo *demo() const { return m_demo.get(); }
    std::vector<PortInfo> ports() const { return m_listPorts(); }

    /// Each of these closes the site that is open, without asking.
    void startDemo();
    void closeSite();
    /// Starts every device that can be added, and names the first that cannot.
    Status openSite(const Site &site, const QString &path);

    /// Gives every device on a line this state of RTS and DTR, which they cannot but share.
    void setControlLines(const LinkAddress &line);
    /// Adds a device and starts it.
    Result<LiveDevice *> connectDevice(const DeviceConfig &config);
    /// The same for what a scan found, unless the site has that device: then it is started.
    Result<LiveDevice *> connectFinding(const LinkAddress &line, const Finding &finding);

    /// Empty for a site that the user has not saved. Such a site saves itself in the Sites folder.
    QString sitePath() const { return m_sitePath; }
    /// Whether the user's own file lacks changes.
    bool isModified() const;
    Status saveSiteAs(const QString &path);
    /// Saves a site that has no file of the user's. It does so by itself soon after each change.
    void autosave();

    /// Those that still exist, the latest first.
    static QStringList recentSites();

signals:
    /// The site's file, name or saved state, or the demo, has changed.
    void changed();
    void saveFailed(const QString &message);

private:
    void load(const Site &site, Status &firstProblem);

    PortLister m_listPorts;
    std::unique_ptr<Demo> m_demo;
    Station m_station;
    AlarmMonitor m_alarms{m_station};
    JobRecorder m_jobRecorder{m_station};
    QString m_sitePath;
    QString m_autosavePath;
    Site m_saved;
    QTimer m_autosave;
};

} // namespace lc
