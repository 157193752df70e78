#include "core/bus/echo_filter.h"

namespace lc {

std::optional<bool> EchoFilter::echoes(const Endpoint &endpoint) const
{
    if (endpoint.echo != EchoMode::Auto)
        return endpoint.echo == EchoMode::On;
    return endpoint.protocol == Protocol::ModbusTcp ? false : m_learned;
}

void EchoFilter::begin(const Endpoint &endpoint, const Request &request)
{
    m_expected = echoes(endpoint);
    m_frame = request.frame;
    m_mirrored = request.mirrored;
    m_seen = false;
}

bool EchoFilter::strip(QByteArray &received)
{
    if (m_seen)
        return false;
    const qsizetype offset = received.indexOf(m_frame);
    // Where none is expected, only a copy that can be neither the reply nor its data is an echo.
    if (offset < 0 || (m_expected == false && (m_mirrored || offset > 2)))
        return false;
    received.remove(0, offset + m_frame.size());
    m_seen = true;
    if (!m_mirrored)
        m_learned = true;
    return true;
}

bool EchoFilter::mayBeEcho(QByteArrayView received) const
{
    return !m_seen && m_expected != false && m_frame.startsWith(received);
}

void EchoFilter::concluded()
{
    m_learned = m_seen;
}

} // namespace lc
