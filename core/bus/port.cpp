#include "core/bus/port.h"

#include "core/base/text.h"

namespace lc {

Port::Port(std::unique_ptr<Link> link, Clock &clock) : m_link(std::move(link)), m_clock(clock) {}

Status Port::prepare(const SerialFormat &format)
{
    if (m_open && format == m_format)
        return {};
    if (m_lost && m_clock.now() < m_nextAttempt)
        return *m_lost;

    m_format = format;
    if (const Status ready = m_open ? m_link->setFormat(format) : m_link->open(format); !ready)
        return lose(ready.error());
    if (!m_open) {
        ++m_openings;
        m_lastHeard = m_clock.now();
    }
    m_open = true;
    m_lost.reset();
    ++m_generation;
    m_busyUntil = m_clock.now();
    return {};
}

void Port::reopenIfLost()
{
    if (m_lost)
        std::ignore = prepare(m_format);
}

void Port::close()
{
    m_link->close();
    m_open = false;
}

void Port::shutDown()
{
    lose({ErrorKind::Disconnected, Tr::tr("The line was disconnected.")});
    m_nextAttempt = Instant::max();
}

Status Port::write(const QByteArray &bytes, Duration wireTime)
{
    m_busyUntil = m_clock.now() + wireTime;
    if (const Status written = m_link->write(bytes); !written)
        return lose(written.error());
    return {};
}

Result<QByteArray> Port::read(Instant deadline)
{
    Result<QByteArray> bytes = m_link->read(deadline);
    if (!bytes)
        return lose(bytes.error());
    if (!bytes->isEmpty()) {
        m_lastHeard = m_clock.now();
        m_busyUntil = m_lastHeard;
    }
    return bytes;
}

void Port::closeIfLongSilent()
{
    if (m_open && m_link->failsSilently() && m_clock.now() - m_lastHeard > 1500ms)
        close();
}

Error Port::lose(const Error &error)
{
    close();
    m_lost = error;
    m_nextAttempt = m_clock.now() + reopenDelay;
    return error;
}

} // namespace lc
