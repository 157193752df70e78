#pragma once

#include "core/base/clock.h"

namespace lc {

/// Turns moments into UTC times that never go back. After the computer's clock is set back, the
/// times run a tenth slow until the clock has caught up with them.
class Stamper
{
public:
    explicit Stamper(const Clock &clock);

    Timestamp stamp(Instant moment);

    /// True once after the computer has slept, or its clock has jumped ahead.
    bool noticeJump();

private:
    Duration clockOffset() const;

    const Clock &m_clock;
    Duration m_offset;     ///< UTC minus monotonic time, as the stamps have it.
    Duration m_seenOffset; ///< The same, as the computer last had it.
    Instant m_adjusted;
};

} // namespace lc
