#include "core/site/station.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/devices/registry.h"
#include "core/platform/stay_awake.h"
#include "core/recording/recorder.h"
#include "core/site/device_tap.h"

#include <algorithm>

namespace lc {

Station::Station(LinkFactory makeLink)
    : m_makeLink(std::move(makeLink)), m_traffic(std::make_shared<TrafficLog>())
{
    m_recordingRetry.setSingleShot(true);
    m_recordingRetry.setInterval(5s);
    connect(&m_recordingRetry, &QTimer::timeout, this, &Station::ensureRecording);
}

Station::~Station()
{
    blockSignals(true);
    clear();
}

void Station::setInfo(const SiteInfo &info)
{
    if (std::exchange(m_info, info) != info)
        emit siteChanged();
}

Site Station::site() const
{
    Site site{.info = m_info};
    for (const auto &device : m_devices)
        site.devices.push_back(device->config());
    return site;
}

std::vector<LiveDevice *> Station::devices() const
{
    std::vector<LiveDevice *> list(m_devices.size());
    std::ranges::transform(m_devices, list.begin(), &std::unique_ptr<LiveDevice>::get);
    return list;
}

LiveDevice *Station::device(const QString &id) const
{
    const auto found = std::ranges::find_if(
        m_devices, [&](const auto &known) { return known->config().id == id; });
    return found == m_devices.end() ? nullptr : found->get();
}

std::vector<LiveDevice *> Station::devicesOn(const LinkAddress &line) const
{
    std::vector<LiveDevice *> list = devices();
    std::erase_if(list,
                  [&](const LiveDevice *known) { return !known->config().link.sameLine(line); });
    return list;
}

std::vector<Series> Station::series() const
{
    std::vector<Series> all;
    for (const auto &known : m_devices)
        all.insert(all.end(), known->source().series.begin(), known->source().series.end());
    return all;
}

Result<std::unique_ptr<Driver>> Station::checkedDriver(const DeviceConfig &config) const
{
    Result<std::unique_ptr<Driver>> driver = makeDriver(config);
    if (!driver)
        return driver;
    for (const LiveDevice *other : devicesOn(config.link)) {
        const DeviceConfig &known = other->config();
        if (known.id != config.id && (other->sendsUnasked() || (*driver)->sendsUnasked())) {
            return Error{ErrorKind::Invalid,
                         tr("A device that sends unasked must be alone on its line, and %1 is on "
                            "%2 already.")
                             .arg(known.name, known.link.text())};
        }
    }
    return driver;
}

Result<LiveDevice *> Station::addDevice(DeviceConfig config)
{
    // An id is never used twice in one recording, where it would join two devices' values.
    while (config.id.isEmpty() || device(config.id) != nullptr)
        config.id = u"device%1"_s.arg(++m_lastDeviceNumber);
    m_lastDeviceNumber = std::max(m_lastDeviceNumber, QStringView(config.id).mid(6).toInt());
    Result<std::unique_ptr<Driver>> driver = checkedDriver(config);
    if (!driver)
        return driver.error();
    if (config.name.isEmpty())
        config.name =
            u"%1 #%2"_s.arg(findDeviceType(config.type)->name).arg(config.endpoint.address);

    LiveDevice *added = m_devices
                            .emplace_back(std::make_unique<LiveDevice>(*this, std::move(config),
                                                                       std::move(*driver)))
                            .get();
    connect(added, &LiveDevice::configChanged, this, &Station::siteChanged);
    emit deviceAdded(added);
    emit siteChanged();
    return added;
}

void Station::removeDevice(LiveDevice *device)
{
    device->stop();
    const auto found = std::ranges::find(m_devices, device, &std::unique_ptr<LiveDevice>::get);
    const std::unique_ptr<LiveDevice> leaving = std::move(*found);
    m_devices.erase(found);
    emit deviceRemoved(device);
    emit siteChanged();
}

void Station::clear()
{
    while (!m_devices.empty())
        removeDevice(m_devices.back().get());
    // A job that outlived its device must still be logged before the recording closes.
    for (const std::weak_ptr<Session> &known : std::exchange(m_sessions, {})) {
        if (const std::shared_ptr<Session> session = known.lock())
            session->finish();
    }
    std::ignore = closeRecording();
    m_history.clear();
    m_traffic->resetQuality();
    m_events.clear();
    m_documents.clear();
    m_info.name.clear();
    m_lastDeviceNumber = 0;
    emit cleared();
}

bool Station::hasSimulatedDevices() const
{
    return std::ranges::any_of(m_devices,
                               [](const auto &known) { return known->config().simulated(); });
}

std::shared_ptr<Session> Station::borrowLine(const LinkAddress &line)
{
    std::erase_if(m_sessions, [](const std::weak_ptr<Session> &known) { return known.expired(); });
    for (const std::weak_ptr<Session> &known : m_sessions) {
        if (std::shared_ptr<Session> session = known.lock(); session->address().sameLine(line))
            return session;
    }
    auto session = std::make_shared<Session>(line, m_makeLink, m_traffic);
    m_sessions.push_back(session);
    return session;
}

Status Station::recordTo(const QString &path)
{
    Result<std::unique_ptr<Recorder>> recorder = Recorder::create(path);
    if (!recorder)
        return recorder.error();
    m_recorder = std::move(*recorder);
    connect(m_recorder.get(), &Recorder::failed, this, &Station::setRecordingProblem);
    connect(m_recorder.get(), &Recorder::recovered, this, [this] { setRecordingProblem({}); });
    for (const auto &[name, content] : std::as_const(m_documents).asKeyValueRange())
        m_recorder->putDocument(name, content);
    for (const auto &known : m_devices) {
        if (known->m_tap)
            known->m_tap->setRecorder(m_recorder);
    }
    m_history.setRecordingPath(path);
    m_stayAwake = std::make_unique<StayAwake>(tr("Recording"));
    setRecordingProblem({});
    return {};
}

Status Station::startNewRecording()
{
    // The new file is taking readings before the old one is closed, so none falls in between.
    const std::shared_ptr<Recorder> old = std::exchange(m_recorder, nullptr);
    m_history.clear();
    for (const auto &known : m_devices)
        m_history.describe(known->source());
    if (std::ranges::any_of(m_devices, [](const auto &known) { return known->m_tap != nullptr; })) {
        ensureRecording();
        if (!m_recorder) {
            m_recorder = old;
            return Error{ErrorKind::File, std::exchange(m_recordingProblem, {})};
        }
    } else {
        std::ignore = closeRecording();
    }
    return old ? old->close() : Status();
}

std::shared_ptr<Recorder> Station::recorderForReadings()
{
    ensureRecording();
    return m_recorder;
}

void Station::ensureRecording()
{
    if (m_recorder)
        return;
    const QString stem =
        QDateTime::currentDateTime().toString(u"yyyy-MM-dd HH.mm.ss") + u' ' + m_info.name;
    const Status recording =
        recordTo(unusedPath(userFolder(u"Recordings"_s), stem.trimmed(), u"lcrec"_s));
    if (!recording) {
        setRecordingProblem(recording.error().message);
        m_recordingRetry.start();
    }
}

Status Station::closeRecording()
{
    const std::shared_ptr<Recorder> recorder = std::exchange(m_recorder, nullptr);
    m_recordingRetry.stop();
    m_history.setRecordingPath({});
    m_stayAwake.reset();
    setRecordingProblem({});
    return recorder ? recorder->close() : Status();
}

void Station::setRecordingProblem(const QString &problem)
{
    m_recordingProblem = problem;
    emit recordingChanged();
}

void Station::log(EventKind kind, const QString &text, const QString &device, const QString &point)
{
    log({utcNow(), kind, device, point, text});
}

void Station::log(const Event &entry)
{
    if (m_recorder)
        m_recorder->log(entry);
    if (m_events.size() >= maxEvents) {
        // Writes go into the report, so a flapping line must not push them out.
        const auto oldest = std::ranges::find_if(
            m_events, [](const Event &old) { return old.kind != EventKind::Write; });
        m_events.erase(oldest == m_events.end() ? m_events.begin() : oldest);
    }
    m_events.push_back(entry);
    emit eventLogged(entry);
}

void Station::putDocument(const QString &name, const QJsonObject &document)
{
    m_documents[name] = document;
    if (m_recorder)
        m_recorder->putDocument(name, document);
}

void Station::beginWrite()
{
    ++m_writes;
    ensureRecording();
}

void Station::endWrite(const DeviceConfig &device, const ChangeReport &report)
{
    --m_writes;
    for (const ChangeResult &result : report.results) {
        if (result.outcome != Outcome::NotAttempted) {
            log(EventKind::Write,
                u"%1, %2. %3"_s.arg(device.name, result.change.text(), result.text()), device.id);
        }
    }
    for (const QString &problem : report.problems)
        log(EventKind::Write, u"%1: %2"_s.arg(device.name, problem), device.id);
    emit writeEnded(device.name, report);
}

} // namespace lc
