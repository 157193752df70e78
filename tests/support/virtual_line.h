#pragma once

#include "core/bus/bus.h"
#include "core/simulator/sim_line.h"

namespace lc::test {

/// Time that passes only by sleeping, so that a test of timing is exact and takes none.
class VirtualClock : public Clock
{
public:
    Instant now() const override { return m_now; }
    Timestamp utc() const override
    {
        return m_utcAtZero + std::chrono::floor<Milliseconds>(m_now.time_since_epoch());
    }
    void sleepUntil(Instant time) override { m_now = std::max(m_now, time); }

    /// Sets the time of day, as a user or a time server would.
    void step(Milliseconds by) { m_utcAtZero += by; }

private:
    Instant m_now{1h};
    Timestamp m_utcAtZero{1'800'000'000'000ms};
};

/// A paced simulated line and a bus on it, in virtual time.
struct VirtualLine {
    VirtualClock clock;
    std::shared_ptr<SimLine> line = std::make_shared<SimLine>();
    std::shared_ptr<TrafficLog> traffic = std::make_shared<TrafficLog>();
    Bus bus{std::make_unique<MemoryLink>(line, clock), QStringLiteral("line"), traffic, clock};

    /// The frames sent since the last call.
    QByteArrayList takeSent();

    /// Gives the next frames from devices these faults, and later ones none.
    void queueFaults(std::vector<Fault> faults) const;

    qint64 sentCursor = 0;
};

/// Answers each write to the line with the next of its replies, byte for byte.
class ScriptedDevice : public SimDevice
{
public:
    explicit ScriptedDevice(QByteArrayList replies) : m_replies(std::move(replies)) {}

    int baud() const override { return SerialFormat().baud; }
    QByteArray hear(const QByteArray &bytes, Instant now) override;
    QByteArray forge(const QByteArray & /*frame*/, Forgery /*kind*/) const override { return {}; }

private:
    QByteArrayList m_replies;
};

} // namespace lc::test
