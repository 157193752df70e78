#include "core/base/clock.h"

#include <thread>

namespace lc {
namespace {

class SystemClock : public Clock
{
public:
    Instant now() const override { return std::chrono::steady_clock::now(); }
    Timestamp utc() const override { return utcNow(); }
    void sleepUntil(Instant time) override { std::this_thread::sleep_until(time); }
};

} // namespace

Clock &Clock::system()
{
    static SystemClock clock;
    return clock;
}

} // namespace lc
