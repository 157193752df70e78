#pragma once

#include "core/jobs/job_keeper.h"
#include "core/link/ports.h"
#include "core/loopcheck/job_record.h"
#include "core/site/alarm_monitor.h"
#include "core/site/station.h"

namespace lc {

class Demo;
struct Finding;

/// What the window works on: the running site, its file, its job, and the demo. It outlives the
/// window, which is built anew when the language changes.
class Workspace : public QObject
{
    Q_OBJECT

public:
    explicit Workspace(PortLister listPorts = availablePorts);
    ~Workspace() override;

    Station &station() { return m_station; }
    const Station &station() const { return m_station; }
    AlarmMonitor &alarms() { return m_alarms; }
    JobKeeper &job() { return m_job; }
    const JobKeeper &job() const { return m_job; }
    /// Null unless simulated lines are in use.
    Demo *demo() const { return m_demo.get(); }
    std::vector<PortInfo> ports() const { return m_listPorts(); }

    /// Each of these closes the site and the job that are open, without asking.
    void startDemo();
    void closeSite();
    /// Begins a job. Starts every device that can be added, and names the first that cannot.
    Status openSite(const Site &site, const QString &path);
    /// The same for a job that goes on. The site is the job's own, or what the user made of it.
    Status continueJob(const ClaimedJob &claimed, const Site &site);
    /// Keeps the site and its file, and nothing else.
    Status startNewJob();

    /// Closes the job in hand if it is that one.
    Result<ClaimedJob> claim(const QString &jobPath);
    bool isJobInHand(const QString &jobPath) const;

    /// Gives every device on a line this state of RTS and DTR, which they cannot but share.
    void setControlLines(const LinkAddress &line);
    /// Adds a device and starts it.
    Result<LiveDevice *> connectDevice(const DeviceConfig &config);
    /// The same for what a scan found, unless the site has that device: then it is started.
    Result<LiveDevice *> connectFinding(const LinkAddress &line, const Finding &finding);

    /// Empty for a site that the user has not saved. Its job keeps it all the same.
    QString sitePath() const { return m_sitePath; }
    /// Whether the user's own file lacks changes.
    bool isModified() const;
    Status saveSiteAs(const QString &path);

signals:
    /// The site's file, name or saved state, or the demo, has changed.
    void changed();

private:
    void unload();
    Status load(const Site &site, const SiteOrigin &origin);
    void remember(const JobFile &saved);

    PortLister m_listPorts;
    std::unique_ptr<Demo> m_demo;
    Station m_station;
    AlarmMonitor m_alarms{m_station};
    JobRecorder m_jobRecorder{m_station};
    QString m_sitePath;
    std::optional<Site> m_saved; ///< What the site file holds, if that is known.
    QString m_jobPath;           ///< Where the job was when it was last saved.
    bool m_jobRemembered = false;
    JobKeeper m_job{m_station};
};

} // namespace lc
