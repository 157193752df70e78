#pragma once

#include "core/link/link_address.h"
#include "core/simulator/sim_line.h"

#include <atomic>

class QThread;

namespace lc {

/// Serves a simulated line to other programs, on a thread of its own.
class LineServer
{
public:
    /// Devices hear only what is sent at their baud rate.
    static Result<std::unique_ptr<LineServer>> onPseudoTerminal(std::shared_ptr<SimLine> line);

    /// On 127.0.0.1, for the latest client. Port 0 takes a free one.
    static Result<std::unique_ptr<LineServer>> onLoopback(std::shared_ptr<SimLine> line,
                                                          quint16 port = 0);
    ~LineServer();
    Q_DISABLE_COPY_MOVE(LineServer)

    const LinkAddress &address() const { return m_address; }

private:
    LineServer() = default;

    LinkAddress m_address;
    std::atomic_bool m_stopping = false;
    std::unique_ptr<QThread> m_thread;
};

} // namespace lc
