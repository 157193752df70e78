#pragma once

#include "core/base/reading.h"
#include "core/bus/stamper.h"

#include <list>
#include <memory>

namespace lc {

class Bus;

/// A device as the poller sees it. Called on the session's thread.
class PollTarget
{
public:
    virtual ~PollTarget() = default;

    /// Zero is as often as the line allows.
    virtual Milliseconds interval() const = 0;
    /// No samples means that a device which sends unasked has nothing new yet.
    virtual Result<Samples> poll(Bus &bus) = 0;
    virtual void deliver(Timestamp time, Result<Samples> result) = 0;
};

/// Decides which device of a line is asked next, and stamps what it answers.
class Poller
{
public:
    explicit Poller(Bus &bus);

    void add(std::shared_ptr<PollTarget> target);
    void remove(const PollTarget *target);

    /// Runs the poll that has been due longest, and says whether there was one.
    bool pollOnce();
    /// When pollOnce() should be called next.
    Instant nextDue() const;

private:
    struct Entry {
        std::shared_ptr<PollTarget> target;
        Instant due;
        Instant grid; ///< Polls fall on this moment plus whole intervals, so they do not drift.
        Timestamp lastStamp;
        int failures = 0;
        bool everAnswered = false;
        bool running = false;
    };

    void run(Entry &entry);
    void reschedule(Entry &entry, Instant started, const Result<Samples> &result);
    bool othersAnswer(const Entry &entry) const;
    void recoverFromSleep();

    Bus &m_bus;
    Stamper m_stamper;
    std::list<Entry> m_entries;
    Instant m_lastActive;
};

} // namespace lc
