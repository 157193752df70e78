#include "core/bus/stamper.h"

#include <algorithm>

namespace lc {

Stamper::Stamper(const Clock &clock)
    : m_clock(clock), m_offset(clockOffset()), m_seenOffset(m_offset), m_adjusted(clock.now())
{
}

Timestamp Stamper::stamp(Instant moment)
{
    const Instant now = m_clock.now();
    const Duration wanted = clockOffset();
    // The two clocks are not read at one instant, and that must not show as jitter.
    if (std::chrono::abs(wanted - m_offset) > 20ms)
        m_offset = std::max(wanted, m_offset - (now - m_adjusted) / 10);
    m_adjusted = now;
    return Timestamp(std::chrono::round<Milliseconds>(moment.time_since_epoch() + m_offset));
}

bool Stamper::noticeJump()
{
    const Duration before = std::exchange(m_seenOffset, clockOffset());
    return m_seenOffset - before > 2s;
}

Duration Stamper::clockOffset() const
{
    return m_clock.utc().time_since_epoch() - m_clock.now().time_since_epoch();
}

} // namespace lc
