#include "core/bus/silence_watch.h"

#include "core/base/text.h"
#include "core/bus/endpoint.h"

#include <algorithm>

namespace lc {

void SilenceWatch::heard(Instant now)
{
    // Frames may come in bursts, so a short spacing is believed only by degrees.
    if (m_lastHeard)
        m_spacing = std::max(now - *m_lastHeard, m_spacing / 2);
    m_lastHeard = now;
    m_waitingSince = now;
}

Status SilenceWatch::check(const Endpoint &endpoint, Instant now)
{
    constexpr qint64 longFrameBytes = 120;
    if (!m_waitingSince)
        m_waitingSince = now;
    if (now - *m_waitingSince <
        2 * m_spacing + endpoint.timeout + endpoint.wireTime(longFrameBytes))
        return {};
    m_waitingSince = now;
    return Error{ErrorKind::Timeout,
                 Tr::tr("No frame arrives (%1): timeout. Check power, wiring and baud rate, and "
                        "that the device is set to send unasked.")
                     .arg(endpoint.text())};
}

} // namespace lc
