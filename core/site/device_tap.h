#pragma once

#include "core/site/device_feed.h"
#include "core/site/site.h"

#include <mutex>

namespace lc {

class Recorder;

/// Hands a device's readings to the recorder on the session's thread, before the window sees
/// them. So a frozen or crashing window loses none.
class DeviceTap
{
public:
    DeviceTap(DeviceConfig config, std::optional<qint64> limit)
        : m_config(std::move(config)), m_left(limit)
    {
    }

    /// Null stops the recording of this device.
    void setRecorder(std::shared_ptr<Recorder> recorder);
    void setConfig(const DeviceConfig &config);

    /// Records the item and passes it on. Does neither once the tap is closed.
    void take(FeedItem item, const DeviceFeed::Sink &passOn);

    /// Returns the gap that follows the last reading, if there was any.
    std::optional<Reading> close(const QString &reason);

private:
    void describe();

    std::mutex m_mutex;
    DeviceConfig m_config;
    std::optional<qint64> m_left;
    std::shared_ptr<Recorder> m_recorder;
    std::vector<Point> m_points;
    std::optional<Timestamp> m_lastTime;
    bool m_closed = false;
};

} // namespace lc
