#pragma once

#include "core/base/clock.h"
#include "core/link/link.h"

#include <memory>

namespace lc {

/// The far end of a line that exists in memory only. Any thread may call it.
class Wire
{
public:
    virtual ~Wire() = default;

    virtual bool plugged() const = 0;
    virtual void transmit(const QByteArray &bytes, const SerialFormat &format, Instant now) = 0;
    /// The bytes that have arrived by now.
    virtual QByteArray collect(const SerialFormat &format, Instant now) = 0;
    /// When collect() is next worth calling.
    virtual Instant nextArrival() const = 0;
};

class MemoryLink : public Link
{
public:
    /// With no wire, the link never opens.
    explicit MemoryLink(std::shared_ptr<Wire> wire, Clock &clock = Clock::system());

    Status open(const SerialFormat &format) override;
    void close() override {}
    Status setFormat(const SerialFormat &format) override;
    Status write(const QByteArray &bytes) override;
    Result<QByteArray> read(Instant deadline) override;

private:
    Status checkPlugged() const;

    std::shared_ptr<Wire> m_wire;
    Clock &m_clock;
    SerialFormat m_format;
};

} // namespace lc
