#pragma once

#include "core/bus/endpoint.h"
#include "core/bus/request.h"

namespace lc {

/// Takes an adapter's echo out of what is received, and learns whether there is one.
class EchoFilter
{
public:
    void forget() { m_learned.reset(); }
    /// Whether it is known if the adapter echoes.
    std::optional<bool> echoes(const Endpoint &endpoint) const;

    void begin(const Endpoint &endpoint, const Request &request);
    /// Drops the echo and whatever came before it. True if it was there.
    bool strip(QByteArray &received);
    /// Whether these bytes may still turn out to be the echo.
    bool mayBeEcho(QByteArrayView received) const;
    /// The exchange ended with a reply or with complete silence, so any echo would have been seen.
    void concluded();
    /// One copy of a mirrored request came back, and nothing tells whether it was the reply.
    bool undecided() const { return m_seen && m_mirrored && !m_expected; }

private:
    std::optional<bool> m_learned;
    std::optional<bool> m_expected;
    QByteArray m_frame;
    bool m_mirrored = false;
    bool m_seen = false;
};

} // namespace lc
