#include "ui/site/workspace.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/devices/registry.h"
#include "core/scan/scanner.h"
#include "core/simulator/demo.h"
#include "core/site/site_file.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>

#include <algorithm>

namespace lc {
namespace {

constexpr QLatin1StringView recentSitesKey("sites/recent");

void rememberSite(const QString &path)
{
    constexpr qsizetype mostRemembered = 8;
    const QString absolute = QFileInfo(path).absoluteFilePath();
    QStringList recent = Workspace::recentSites();
    recent.removeAll(absolute);
    recent.prepend(absolute);
    QSettings().setValue(recentSitesKey, recent.mid(0, mostRemembered));
}

QString autosaveFolder()
{
    return userFolder(u"Sites/Unsaved"_s);
}

} // namespace

Workspace::Workspace(PortLister listPorts)
    : m_listPorts(std::move(listPorts)),
      // Called on a session's thread, while the demo stays as it is: clearing ends all sessions.
      m_station([this](const LinkAddress &line) {
          return m_demo ? m_demo->linkFactory()(line) : makeRealLink(line);
      })
{
    m_autosave.setSingleShot(true);
    m_autosave.setInterval(500ms);
    connect(&m_autosave, &QTimer::timeout, this, &Workspace::autosave);
    connect(&m_station, &Station::siteChanged, this, [this] {
        m_autosave.start();
        emit changed();
    });
}

Workspace::~Workspace()
{
    autosave();
}

void Workspace::startDemo()
{
    closeSite();
    m_demo = std::make_unique<Demo>();
    Site site = m_demo->site();
    site.info.technician = m_station.info().technician;
    Status ignored;
    load(site, ignored);
}

void Workspace::closeSite()
{
    autosave();
    m_station.clear();
    m_demo.reset();
    m_sitePath.clear();
    m_autosavePath.clear();
    m_saved = {};
    emit changed();
}

Status Workspace::openSite(const Site &site, const QString &path)
{
    closeSite();
    if (std::ranges::any_of(site.devices, &DeviceConfig::simulated))
        m_demo = std::make_unique<Demo>();
    const bool automatic = QFileInfo(path).absoluteDir() == QDir(autosaveFolder());
    (automatic ? m_autosavePath : m_sitePath) = path;
    rememberSite(path);
    Status firstProblem;
    load(site, firstProblem);
    return firstProblem;
}

void Workspace::load(const Site &site, Status &firstProblem)
{
    m_station.setInfo(site.info);
    // None starts before all are there: one that comes later may make its line a passive one.
    for (const DeviceConfig &config : site.devices) {
        if (const Result<LiveDevice *> added = m_station.addDevice(config); !added && firstProblem)
            firstProblem = added.error();
    }
    for (LiveDevice *device : m_station.devices())
        device->start();
    m_saved = m_station.site();
    emit changed();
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
    const QString automatic = std::exchange(m_autosavePath, {});
    if (!automatic.isEmpty() && QFileInfo(automatic) != QFileInfo(path))
        QFile::remove(automatic);
    emit changed();
    return {};
}

QStringList Workspace::recentSites()
{
    QStringList recent = QSettings().value(recentSitesKey).toStringList();
    recent.removeIf([](const QString &path) { return !QFileInfo::exists(path); });
    return recent;
}

void Workspace::autosave()
{
    m_autosave.stop();
    const Site site = m_station.site();
    if (!m_sitePath.isEmpty() || site == m_saved ||
        std::ranges::all_of(site.devices, &DeviceConfig::simulated))
        return;
    if (m_autosavePath.isEmpty()) {
        const QString stem =
            tr("Site of %1").arg(QDateTime::currentDateTime().toString(u"yyyy-MM-dd HH.mm"));
        m_autosavePath = unusedPath(autosaveFolder(), stem, siteSuffix.toString());
    }
    if (const Status saved = saveSite(m_autosavePath, site); !saved) {
        emit saveFailed(saved.error().message);
        return;
    }
    m_saved = site;
    rememberSite(m_autosavePath);
}

} // namespace lc
