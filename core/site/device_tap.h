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
    explicit DeviceTap(DeviceConfig config) : m_config(std::move(config)) {}

    /// Null stops the recording of this device.
    void setRecorder(std::shared_ptr<Recorder> recorder);
    void setConfig(const DeviceConfig &config);

    /// Records the item and passes it on. Does neither once the tap is closed.
    void take(FeedItem item, const DeviceFeed::Sink &passOn);

    /// Ends the device's record with a gap, and returns that gap if there was any reading before.
    std::optional<Reading> close(const QString &reason);

private:
    void describe();

    std::mutex m_mutex;
    DeviceConfig m_config;
    std::shared_ptr<Recorder> m_recorder;
    std::vector<Point> m_points;
    std::optional<Timestamp> m_lastTime;
    bool m_closed = false;
};

} // namespace lc
