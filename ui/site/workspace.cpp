#include "ui/site/workspace.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/devices/registry.h"
#include "core/scan/scanner.h"
#include "core/simulator/demo.h"
#include "core/site/site_file.h"
#include "ui/site/recent_files.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace lc {
namespace {

/// Before there were jobs, a site that the user had not saved kept itself in a folder of its own.
bool keptItself(const QString &sitePath)
{
    return QFileInfo(sitePath).absoluteDir() ==
           QDir(QDir(userFolder({})).filePath(u"Sites/Unsaved"_s));
}

SiteOrigin originAt(const QString &sitePath)
{
    return {QFileInfo(sitePath).absoluteFilePath(), fileDigest(sitePath)};
}

} // namespace

Workspace::Workspace(PortLister listPorts)
    : m_listPorts(std::move(listPorts)),
      // Called on a session's thread, while the demo stays as it is: clearing ends all sessions.
      m_station([this](const LinkAddress &line) {
          return m_demo ? m_demo->linkFactory()(line) : makeRealLink(line);
      })
{
    connect(&m_job, &JobKeeper::saved, this, &Workspace::remember);
    connect(&m_station, &Station::siteChanged, this, [this] {
        if (!m_sitePath.isEmpty())
            m_job.setOrigin({m_job.origin().path, m_job.origin().digest, isModified()});
        emit changed();
    });
    m_job.start(false);
}

Workspace::~Workspace()
{
    m_station.shutDown();
    m_job.close();
}

void Workspace::startDemo()
{
    unload();
    m_demo = std::make_unique<Demo>();
    Site site = m_demo->site();
    site.info.technician = m_station.info().technician;
    std::ignore = load(site, {});
}

void Workspace::closeSite()
{
    unload();
    m_job.start(false);
    emit changed();
}

void Workspace::unload()
{
    // The job must hear the end of each write, and must not see its devices go.
    m_station.shutDown();
    m_job.close();
    m_sitePath.clear();
    m_saved.reset();
    m_jobPath.clear();
    m_jobRemembered = false;
    m_station.clear();
    m_demo.reset();
}

Status Workspace::openSite(const Site &site, const QString &path)
{
    unload();
    rememberSite(path);
    return load(site, originAt(path));
}

bool Workspace::isJobInHand(const QString &jobPath) const
{
    return !m_job.path().isEmpty() && QFileInfo(jobPath) == QFileInfo(m_job.path());
}

Result<ClaimedJob> Workspace::claim(const QString &jobPath)
{
    if (isJobInHand(jobPath))
        closeSite();
    return claimJob(jobPath);
}

Status Workspace::continueJob(const ClaimedJob &claimed, const Site &site)
{
    unload();
    if (claimed.job.demo)
        m_demo = std::make_unique<Demo>();
    m_jobPath = claimed.claim.path();
    m_job.resume(claimed);
    return load(site, claimed.job.origin);
}

Status Workspace::startNewJob()
{
    const Site site = m_station.site();
    const SiteOrigin origin = m_job.origin();
    unload();
    return load(site, origin);
}

Status Workspace::load(const Site &site, const SiteOrigin &origin)
{
    if (!m_demo && std::ranges::any_of(site.devices, &DeviceConfig::simulated))
        m_demo = std::make_unique<Demo>();
    m_station.setInfo(site.info);
    Status firstProblem;
    // None starts before all are there: one that comes later may make its line a passive one.
    for (const DeviceConfig &config : site.devices) {
        if (const Result<LiveDevice *> added = m_station.addDevice(config); !added && firstProblem)
            firstProblem = added.error();
    }
    // On another laptop the same path may hold another site, which Save must not replace unasked.
    if (!origin.digest.isEmpty() && !keptItself(origin.path) &&
        fileDigest(origin.path) == origin.digest)
        m_sitePath = origin.path;
    if (!origin.behind)
        m_saved = m_station.site();
    m_job.setOrigin(origin);
    m_job.start(m_demo != nullptr);
    for (LiveDevice *device : m_station.devices())
        device->start();
    emit changed();
    return firstProblem;
}

void Workspace::remember(const JobFile &saved)
{
    if (std::exchange(m_jobPath, m_job.path()) != m_job.path()) {
        m_jobRemembered = false;
        rememberJobOfSite(saved.origin.path, m_jobPath);
    }
    // A look around the demo is nothing to come back to.
    if (!m_jobRemembered && (!saved.isRehearsal() || saved.hasWork())) {
        m_jobRemembered = true;
        rememberJob(m_jobPath, saved.demo);
    }
}

void Workspace::setControlLines(const LinkAddress &line)
{
    std::vector<LiveDevice *> running;
    std::vector<LiveDevice *> devices = m_station.devicesOn(line);
    std::erase_if(devices, [&](const LiveDevice *device) {
        return device->config().link.rts == line.rts && device->config().link.dtr == line.dtr;
    });
    // The port is opened anew only once all of them have let go of it.
    for (LiveDevice *device : devices) {
        if (device->state() != DeviceState::Stopped)
            running.push_back(device);
        device->stop();
    }
    for (LiveDevice *device : devices) {
        DeviceConfig config = device->config();
        config.link.rts = line.rts;
        config.link.dtr = line.dtr;
        // It was accepted before, and the check does not look at these two.
        std::ignore = device->reconfigure(config);
    }
    for (LiveDevice *device : running)
        device->start();
}

Result<LiveDevice *> Workspace::connectDevice(const DeviceConfig &config)
{
    Result<LiveDevice *> added = m_station.addDevice(config);
    if (added) {
        setControlLines(config.link);
        (*added)->start();
    }
    return added;
}

Result<LiveDevice *> Workspace::connectFinding(const LinkAddress &line, const Finding &finding)
{
    for (LiveDevice *device : m_station.devicesOn(line)) {
        if (device->config().endpoint.sameDevice(finding.endpoint)) {
            device->start();
            return device;
        }
    }
    return connectDevice({.type = typeFor(finding),
                          .link = line,
                          .endpoint = finding.endpoint,
                          .options = finding.options});
}

bool Workspace::isModified() const
{
    return !m_sitePath.isEmpty() && m_station.site() != m_saved;
}

Status Workspace::saveSiteAs(const QString &path)
{
    if (m_station.info().name.isEmpty())
        m_station.setInfo({QFileInfo(path).completeBaseName(), m_station.info().technician});
    const Site site = m_station.site();
    if (Status saved = saveSite(path, site); !saved)
        return saved;
    m_sitePath = path;
    m_saved = site;
    rememberSite(path);
    // The copy that kept itself would be offered at the next start beside the real one.
    if (const QString old = m_job.origin().path;
        !old.isEmpty() && keptItself(old) && QFileInfo(old) != QFileInfo(path))
        QFile::remove(old);
    m_job.setOrigin(originAt(path));
    if (m_job.save())
        rememberJobOfSite(path, m_job.path());
    emit changed();
    return {};
}

} // namespace lc
