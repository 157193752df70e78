#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

#include <optional>

namespace lc {

struct Endpoint;

/// Tells when a device that sends unasked has stopped, from the rhythm that it kept before.
class SilenceWatch
{
public:
    /// The spacing of frames that is assumed until two have been heard.
    explicit SilenceWatch(Duration assumedSpacing = 2s) : m_spacing(assumedSpacing) {}

    void heard(Instant now);

    /// A Timeout error once for each period of silence that is too long.
    Status check(const Endpoint &endpoint, Instant now);

private:
    Duration m_spacing;
    std::optional<Instant> m_lastHeard;
    std::optional<Instant> m_waitingSince;
};

} // namespace lc
