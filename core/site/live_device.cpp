#include "core/site/live_device.h"

#include "core/base/text.h"
#include "core/recording/recorder.h"
#include "core/site/device_tap.h"
#include "core/site/master_writes.h"
#include "core/site/other_master.h"
#include "core/site/passive_feed.h"
#include "core/site/setup_events.h"
#include "core/site/site_recording.h"
#include "core/site/station.h"

#include <QEvent>

namespace lc {
namespace {

DeviceState stateAfter(const FeedItem &item)
{
    const std::optional<ErrorKind> &failure = item.failure;
    if (!failure)
        return DeviceState::Live;
    const Samples &samples = item.reading.samples;
    if (std::ranges::count(samples, Quality::NotAsked, &Sample::quality) == std::ssize(samples))
        return DeviceState::NotAsked;
    if (failure == ErrorKind::Timeout)
        return DeviceState::NoReply;
    if (failure == ErrorKind::BadFrame)
        return DeviceState::BadFrames;
    return failure == ErrorKind::Disconnected ? DeviceState::NoLine : DeviceState::Refusing;
}

std::vector<Point> pointsOf(const Source &source)
{
    std::vector<Point> points;
    points.reserve(source.series.size());
    for (const Series &series : source.series)
        points.push_back(series.point);
    return points;
}

} // namespace

QString deviceStateText(DeviceState state)
{
    switch (state) {
    case DeviceState::Stopped:
        return Tr::tr("Disconnected");
    case DeviceState::Connecting:
        return Tr::tr("Connecting");
    case DeviceState::Live:
        return Tr::tr("Live");
    case DeviceState::NoReply:
        return Tr::tr("No reply");
    case DeviceState::BadFrames:
        return Tr::tr("Bad frames");
    case DeviceState::Refusing:
        return Tr::tr("Refusing");
    case DeviceState::NoLine:
        return Tr::tr("No connection");
    case DeviceState::NotAsked:
        return Tr::tr("Not asked");
    case DeviceState::NoPoints:
        return Tr::tr("No points yet");
    }
    return {};
}

LiveDevice::LiveDevice(Station &station, DeviceConfig config, std::shared_ptr<Driver> driver)
    : m_station(station), m_config(std::move(config)), m_driver(std::move(driver)),
      m_sendsUnasked(m_driver->sendsUnasked())
{
    describeDriver();
    connect(&station.recording(), &SiteRecording::recorderChanged, this, [this] {
        if (m_tap)
            m_tap->setRecorder(m_station.recording().recorder());
    });
}

LiveDevice::~LiveDevice()
{
    blockSignals(true);
    stop();
}

bool LiveDevice::isStale() const
{
    // Its rhythm is the master's, and its feed turns what is overdue into a gap.
    if (m_overheardLine)
        return false;
    // One frame shows no rhythm. The driver says so if the next is overdue.
    if (m_sendsUnasked && m_spacing == 0ns)
        return false;
    const Duration expected =
        m_sendsUnasked ? m_spacing : std::max<Duration>(m_spacing, m_config.interval);
    return !m_lastReading.samples.empty() &&
           Instant::clock::now() - m_lastArrival > expected * 3 / 2 + 1500ms;
}

LineQuality LiveDevice::lineQuality() const
{
    return m_station.traffic().quality(
        {m_config.link.text(), m_config.endpoint.protocol, m_config.endpoint.address});
}

Status LiveDevice::reconfigure(DeviceConfig config)
{
    config.id = m_config.id;
    DeviceConfig renamed = m_config;
    renamed.name = config.name;
    renamed.points = config.points;
    if (renamed == config) {
        adopt(std::move(config));
        return {};
    }

    Result<std::unique_ptr<Driver>> driver = m_station.checkedDriver(config);
    if (!driver)
        return driver.error();
    const bool running = m_state != DeviceState::Stopped;
    // Held so that the port is not closed and opened again for nothing.
    const std::shared_ptr<Session> held = config.link == m_config.link ? m_session : nullptr;
    stop();
    for (const Event &entry : setupEvents(m_config, config, pointsOf(m_source)))
        m_station.log(entry);
    if (!config.passive || config.link != m_config.link || config.endpoint != m_config.endpoint)
        m_overheard.reset();
    m_driver = std::move(*driver);
    m_driverEpoch.advance();
    m_guard = std::make_unique<Guard>(*m_driver);
    m_sendsUnasked = m_driver->sendsUnasked();
    m_config = std::move(config);
    m_status = {};
    m_lastReading.samples.clear();
    describeDriver();
    setParameterValues({});
    emit configChanged();
    emit statusChanged();
    if (running)
        start();
    return {};
}

void LiveDevice::setPointSetup(const QString &pointId, const PointSetup &setup)
{
    DeviceConfig config = m_config;
    config.points[pointId] = setup;
    adopt(std::move(config));
}

void LiveDevice::retranslate()
{
    describe(pointsOf(m_source));
}

void LiveDevice::adopt(DeviceConfig config)
{
    if (config == m_config)
        return;
    for (const Event &entry : setupEvents(m_config, config, pointsOf(m_source)))
        m_station.log(entry);
    m_config = std::move(config);
    if (m_tap)
        m_tap->setConfig(m_config);
    describe(pointsOf(m_source));
    emit configChanged();
}

void LiveDevice::start()
{
    if (m_feed)
        return;
    if (m_pause && m_pausedIn)
        m_pausedIn->append(m_config.id, *m_pause);
    m_station.recording().start();
    m_tap = std::make_shared<DeviceTap>(m_config, m_station.rules().readingLimit);
    m_tap->setRecorder(m_station.recording().recorder());
    // stop() closes the tap, after which it no longer calls this.
    const DeviceFeed::Sink toWindow = [this](FeedItem item) {
        QMetaObject::invokeMethod(
            this, [this, taken = std::move(item)] { accept(taken); }, Qt::QueuedConnection);
    };
    m_feed =
        makeFeed([tap = m_tap, toWindow](FeedItem item) { tap->take(std::move(item), toWindow); });
    m_session = session();
    const bool anyPoints = !m_source.series.empty();
    if (anyPoints || m_overheardLine) {
        m_session->startPolling(m_feed);
    } else {
        watchForMaster(*this, [this](DeviceStatus fresh) {
            m_status = std::move(fresh);
            emit statusChanged();
        });
    }
    setState(anyPoints ? DeviceState::Connecting : DeviceState::NoPoints);
}

std::shared_ptr<PollTarget> LiveDevice::makeFeed(const std::function<void(FeedItem)> &sink)
{
    if (!m_config.passive || m_sendsUnasked) {
        const bool identify = m_station.rules().identify && !m_config.passive;
        return std::make_shared<DeviceFeed>(
            m_driver, m_config.interval,
            identify ? DeviceFeed::Identify::Yes : DeviceFeed::Identify::No, sink, *m_added);
    }
    for (const LiveDevice *other : m_station.devicesOn(m_config.link)) {
        if (other->m_overheardLine)
            m_overheardLine = other->m_overheardLine;
    }
    if (!m_overheardLine)
        m_overheardLine =
            std::make_shared<OverheardLine>(m_config.link.text(), &m_station.traffic());
    if (!m_overheard)
        m_overheard = std::make_shared<OverheardRegisters>();
    const auto feed = std::make_shared<PassiveFeed>(PassiveFeed::Parts{
        m_driver, m_config.options, m_overheardLine, sink, *m_added, m_overheard});
    return hearingWrites(feed, m_overheardLine, loggedMasterWrites(*this));
}

void LiveDevice::stop()
{
    if (!m_feed)
        return;
    m_pause = m_tap->close(tr("Disconnected by the user."));
    m_pausedIn = m_station.recorder();
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
    m_session->stopPolling(std::exchange(m_feed, nullptr));
    m_tap.reset();
    m_overheardLine.reset();
    if (m_pause)
        publish(*m_pause);
    setState(DeviceState::Stopped);
    m_session.reset();
}

void LiveDevice::follow(const Endpoint &endpoint)
{
    DeviceConfig config = m_config;
    config.endpoint = endpoint;
    adopt(std::move(config));
}

std::shared_ptr<Session> LiveDevice::session() const
{
    return m_session ? m_session : m_station.borrowLine(m_config.link);
}

/// Only before the driver has gone to the session's thread.
void LiveDevice::describeDriver()
{
    const std::vector<Point> own = m_driver->points();
    const Result<AddedPoints> added = AddedPoints::from(m_config, own);
    m_added = std::make_unique<AddedPoints>(added ? *added : AddedPoints());
    describe(m_added->after(own));
}

void LiveDevice::accept(const FeedItem &item)
{
    if (item.points)
        describe(*item.points);
    // A passive device's points may have their first values in different readings.
    bool firstValue = false;
    for (std::size_t i = 0; m_overheardLine && i < m_lastReading.samples.size(); ++i)
        firstValue =
            firstValue || (item.reading.samples.at(i).good() && !m_lastReading.samples[i].good());
    if (!item.failure && (item.points || firstValue || m_state != DeviceState::Live))
        learnUnits(item.reading.samples);
    if (item.endpoint)
        follow(*item.endpoint);
    if (item.status) {
        m_status = *item.status;
        emit statusChanged();
    }
    const Instant now = Instant::clock::now();
    if (m_state == DeviceState::Live)
        m_spacing = std::max(now - m_lastArrival, m_spacing / 2);
    m_lastArrival = now;
    publish(item.reading);
    setState(stateAfter(item));
}

/// A value makes its point's unit certain. This is no change of the user's, and is not logged.
void LiveDevice::learnUnits(const Samples &samples)
{
    std::vector<Point> certain;
    for (std::size_t i = 0; i < samples.size() && i < m_source.series.size(); ++i) {
        if (samples[i].good())
            certain.push_back(m_source.series[i].point);
    }
    nameUnits(m_config, certain);
    if (m_tap)
        m_tap->setConfig(m_config);
    describe(pointsOf(m_source));
}

void LiveDevice::publish(const Reading &reading)
{
    const Samples before = std::exchange(m_lastReading, reading).samples;
    for (std::size_t i = 0; i < before.size() && before.size() == reading.samples.size(); ++i) {
        if (!reading.samples[i].due())
            m_lastReading.samples[i] = before[i];
    }
    m_station.history().append(m_config.id, reading);
    emit readingArrived(reading);
}

void LiveDevice::describe(const std::vector<Point> &points)
{
    Source source = describeSource(m_config, points);
    if (source == m_source)
        return;
    // Values in the old unit must not be shown under the new one.
    if (points != pointsOf(m_source))
        m_lastReading.samples.clear();
    m_source = std::move(source);
    m_station.history().describe(m_source);
    emit described();
}

void LiveDevice::setState(DeviceState state)
{
    if (std::exchange(m_state, state) == state)
        return;
    if (state != DeviceState::Connecting && state != DeviceState::NoPoints) {
        const bool failing = state != DeviceState::Live && state != DeviceState::Stopped;
        const QString text = u"%1: %2"_s.arg(m_config.name, deviceStateText(state));
        m_station.log(EventKind::Connection,
                      failing ? u"%1. %2"_s.arg(text, m_lastReading.problem) : text, m_config.id);
    }
    emit stateChanged();
}

} // namespace lc
