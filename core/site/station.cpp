#include "core/site/station.h"

#include "core/base/text.h"
#include "core/devices/registry.h"
#include "core/recording/recorder.h"
#include "core/site/event_json.h"
#include "core/site/site_recording.h"

#include <QDeadlineTimer>
#include <QThread>

#include <algorithm>
#include <array>

namespace lc {

bool isJournalEntry(const Event &event)
{
    constexpr std::array passing{EventKind::Connection, EventKind::AlarmRaised,
                                 EventKind::AlarmCleared, EventKind::AlarmAcknowledged};
    // A note about a device tells of another master's write.
    return event.kind == EventKind::Note ? event.device.isEmpty()
                                         : std::ranges::count(passing, event.kind) == 0;
}

int deviceNumberOf(const QString &id)
{
    const int number = id.startsWith(u"device") ? QStringView(id).mid(6).toInt() : 0;
    return number > 0 && number <= maxDeviceNumber ? number : 0;
}

Station::Station(LinkFactory makeLink)
    : m_makeLink(std::move(makeLink)), m_traffic(std::make_shared<TrafficLog>()),
      m_recording(std::make_unique<SiteRecording>())
{
    connect(this, &Station::siteChanged, this, &Station::guardLines);
    connect(m_recording.get(), &SiteRecording::changed, this,
            [this] { m_history.setRecordingPath(recorder() ? recorder()->path() : QString()); });
    connect(m_recording.get(), &SiteRecording::moved, this,
            [this](const QString &text) { log(EventKind::Connection, text); });
}

Station::~Station()
{
    blockSignals(true);
    clear();
}

void Station::setInfo(const SiteInfo &info)
{
    m_recording->setSiteName(info.name);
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
    if (config.passive && isWriting()) {
        return Error{ErrorKind::Invalid,
                     tr("A write is under way, which a passive device could cut short. Try again "
                        "when it has ended.")};
    }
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
    if (config.id.isEmpty() || device(config.id) != nullptr)
        config.id = newDeviceId();
    m_lastDeviceNumber = std::max(m_lastDeviceNumber, deviceNumberOf(config.id));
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
    guardLines();
    emit deviceAdded(added);
    emit siteChanged();
    return added;
}

QString Station::newDeviceId()
{
    // An id that is used twice would join two devices' values and results.
    QString id;
    while (id.isEmpty() || device(id) != nullptr)
        id = u"device%1"_s.arg(++m_lastDeviceNumber);
    return id;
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
    // Taken first, so that a line stays silent after its passive device has gone.
    std::vector<std::weak_ptr<Session>> sessions = std::exchange(m_sessions, {});
    while (!m_devices.empty())
        removeDevice(m_devices.back().get());
    std::ranges::move(std::exchange(m_sessions, {}), std::back_inserter(sessions));
    // A job that outlived its device must still be logged before the recording closes.
    for (const std::weak_ptr<Session> &known : sessions) {
        if (const std::shared_ptr<Session> session = known.lock())
            session->finish();
    }
    std::ignore = m_recording->close();
    m_history.clear();
    m_traffic->resetQuality();
    m_events.clear();
    m_recording->forgetJob();
    m_recording->setSiteName({});
    m_info.name.clear();
    m_lastDeviceNumber = 0;
    emit cleared();
}

void Station::shutDown()
{
    awaitWrites();
    for (const auto &known : m_devices)
        known->stop();
    std::ignore = m_recording->close();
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
    session->setListenOnly(isListenOnly(line));
    m_sessions.push_back(session);
    return session;
}

bool Station::isListenOnly(const LinkAddress &line) const
{
    return std::ranges::any_of(devicesOn(line),
                               [](const LiveDevice *known) { return known->config().passive; });
}

void Station::guardLines()
{
    for (const std::weak_ptr<Session> &known : m_sessions) {
        if (const std::shared_ptr<Session> session = known.lock())
            session->setListenOnly(isListenOnly(session->address()));
    }
}

Status Station::startNewRecording()
{
    const bool running = std::ranges::any_of(
        m_devices, [](const auto &known) { return known->state() != DeviceState::Stopped; });
    const std::shared_ptr<Recorder> old = m_recording->recorder();
    Status status = running ? m_recording->startNew() : m_recording->close();
    if (m_recording->recorder() != old)
        m_history.clear();
    return status;
}

Recorder *Station::recorder() const
{
    return m_recording->recorder().get();
}

void Station::log(EventKind kind, const QString &text, const QString &device, const QString &point)
{
    log({utcNow(), kind, device, point, text});
}

void Station::log(const Event &entry)
{
    if (recorder())
        recorder()->log(entry);
    if (m_events.size() >= maxEvents) {
        // The journal goes into the report, so a flapping line must not push it out.
        if (const auto oldest = std::ranges::find_if_not(m_events, isJournalEntry);
            oldest != m_events.end())
            m_events.erase(oldest);
    }
    m_events.push_back(entry);
    emit eventLogged(entry);
}

std::vector<Event> Station::mergeEvents(const std::vector<Event> &events)
{
    std::vector<Event> fresh = mergeInto(m_events, events);
    if (!fresh.empty())
        emit eventsReplaced();
    return fresh;
}

void Station::resume(const std::vector<Event> &events, const QMap<QString, QJsonObject> &documents,
                     int deviceNumber)
{
    m_lastDeviceNumber = std::max(m_lastDeviceNumber, deviceNumber);
    for (const auto &[name, content] : documents.asKeyValueRange())
        putDocument(name, content);
    mergeEvents(events);
    mergeEvents(unfinishedWrites(document(writesDocument.toString())));
    if (documents.contains(writesDocument.toString()))
        putDocument(writesDocument.toString(), writesToJson(m_writes));
}

void Station::putDocument(const QString &name, const QJsonObject &document)
{
    m_recording->putDocument(name, document);
    emit documentChanged(name);
}

QJsonObject Station::document(const QString &name) const
{
    return m_recording->document(name);
}

Event Station::beginWrite(const DeviceConfig &device, const QStringList &intent)
{
    const QString what =
        intent.isEmpty() ? device.name : u"%1, %2"_s.arg(device.name, intent.join(u"; "_s));
    Event begun{utcNow(),
                EventKind::Write,
                device.id,
                {},
                tr("%1. Loopcheck stopped during this write, which may or may not have applied.")
                    .arg(what)};
    m_recording->start();
    m_writes.push_back(begun);
    putDocument(writesDocument.toString(), writesToJson(m_writes));
    return begun;
}

void Station::awaitWrites()
{
    for (const QDeadlineTimer limit(30s); isWriting() && !limit.hasExpired(); QThread::msleep(5)) {
        // A copy, since whoever hears a result may borrow another line.
        for (const std::weak_ptr<Session> &known : std::vector(m_sessions)) {
            if (const std::shared_ptr<Session> session = known.lock())
                session->deliverResults();
        }
    }
}

void Station::endWrite(const Event &begun, const DeviceConfig &device, const ChangeReport &report)
{
    for (const ChangeResult &result : report.results) {
        if (result.outcome != Outcome::NotAttempted) {
            log(EventKind::Write,
                u"%1, %2. %3"_s.arg(device.name, result.change.text(), result.text()), device.id);
        }
    }
    for (const QString &problem : report.problems)
        log(EventKind::Write, u"%1: %2"_s.arg(device.name, problem), device.id);
    m_writes.erase(std::ranges::find(m_writes, begun));
    putDocument(writesDocument.toString(), writesToJson(m_writes));
    emit writeEnded(device.name, report);
}

} // namespace lc
