#include "core/site/device_tap.h"

#include "core/recording/recorder.h"

namespace lc {

void DeviceTap::setRecorder(std::shared_ptr<Recorder> recorder)
{
    const std::scoped_lock lock(m_mutex);
    m_recorder = std::move(recorder);
    describe();
}

void DeviceTap::setConfig(const DeviceConfig &config)
{
    const std::scoped_lock lock(m_mutex);
    m_config = config;
    describe();
}

void DeviceTap::take(FeedItem item, const DeviceFeed::Sink &passOn)
{
    const std::scoped_lock lock(m_mutex);
    if (m_closed || (m_left && (*m_left)-- <= 0))
        return;
    if (item.points) {
        m_points = *item.points;
        describe();
    }
    m_lastTime = item.reading.time;
    if (m_recorder)
        m_recorder->append(m_config.id, item.reading);
    passOn(std::move(item));
}

std::optional<Reading> DeviceTap::close(const QString &reason)
{
    const std::scoped_lock lock(m_mutex);
    m_closed = true;
    m_recorder.reset();
    if (!m_lastTime)
        return std::nullopt;
    return Reading{*m_lastTime + 1ms, Samples(m_points.size(), Sample::gap(Quality::Disconnected)),
                   reason};
}

void DeviceTap::describe()
{
    // Also before the points are known: devices keep the site's order, whichever answers first.
    if (m_recorder)
        m_recorder->describe(describeSource(m_config, m_points));
}

} // namespace lc
