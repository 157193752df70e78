#pragma once

#include "core/base/time.h"

namespace lc {

/// The time as a session sees it. Tests put a virtual clock in its place.
class Clock
{
public:
    virtual ~Clock() = default;

    virtual Instant now() const = 0;
    virtual Timestamp utc() const = 0;
    virtual void sleepUntil(Instant time) = 0;

    static Clock &system();
};

} // namespace lc
