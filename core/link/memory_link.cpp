#include "core/link/memory_link.h"

#include "core/base/text.h"

#include <algorithm>

namespace lc {

MemoryLink::MemoryLink(std::shared_ptr<Wire> wire, Clock &clock)
    : m_wire(std::move(wire)), m_clock(clock)
{
}

Status MemoryLink::open(const SerialFormat &format)
{
    m_format = format;
    if (Status plugged = checkPlugged(); !plugged)
        return plugged;
    // A port that was closed heard nothing.
    m_wire->collect(format, m_clock.now());
    return {};
}

Status MemoryLink::setFormat(const SerialFormat &format)
{
    m_format = format;
    return {};
}

Status MemoryLink::write(const QByteArray &bytes)
{
    Status plugged = checkPlugged();
    if (plugged)
        m_wire->transmit(bytes, m_format, m_clock.now());
    return plugged;
}

Result<QByteArray> MemoryLink::read(Instant deadline)
{
    while (true) {
        if (const Status plugged = checkPlugged(); !plugged)
            return plugged.error();
        const Instant now = m_clock.now();
        QByteArray bytes = m_wire->collect(m_format, now);
        if (!bytes.isEmpty() || now >= deadline)
            return bytes;
        m_clock.sleepUntil(std::min(deadline, m_wire->nextArrival()));
    }
}

Status MemoryLink::checkPlugged() const
{
    if (m_wire && m_wire->plugged())
        return {};
    return Error{ErrorKind::Disconnected, Tr::tr("The simulated adapter is unplugged.")};
}

} // namespace lc
