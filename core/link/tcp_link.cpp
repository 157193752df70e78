#include "core/link/tcp_link.h"

#include "core/base/text.h"
#include "core/link/device_io.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace lc {

TcpLink::TcpLink(LinkAddress address) : m_address(std::move(address)) {}

TcpLink::~TcpLink() = default;

Status TcpLink::open(const SerialFormat & /*format*/)
{
    constexpr int connectTimeoutMs = 1500;
    m_socket = std::make_unique<QTcpSocket>();
    // An office proxy cannot reach a cabinet.
    m_socket->setProxy(QNetworkProxy::NoProxy);
    m_socket->connectToHost(m_address.name, m_address.port);
    if (!m_socket->waitForConnected(connectTimeoutMs)) {
        const QString cause = m_socket->errorString();
        close();
        return Error{ErrorKind::Disconnected,
                     Tr::tr("Cannot connect to %1 (%2). Check the cable, the address and port, and "
                            "that this computer is on the same subnet.")
                         .arg(m_address.text(), cause)};
    }
    m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    return {};
}

void TcpLink::close()
{
    m_socket.reset();
}

Status TcpLink::write(const QByteArray &bytes)
{
    if (m_socket->state() != QAbstractSocket::ConnectedState || !writeAll(*m_socket, bytes))
        return lostError();
    return {};
}

Result<QByteArray> TcpLink::read(Instant deadline)
{
    const auto broken = [this] { return m_socket->state() != QAbstractSocket::ConnectedState; };
    if (std::optional<QByteArray> bytes = readUntil(*m_socket, deadline, broken))
        return *std::move(bytes);
    return lostError();
}

Error TcpLink::lostError() const
{
    return {ErrorKind::Disconnected,
            Tr::tr("The connection to %1 was closed. Check the device's power and cable.")
                .arg(m_address.text())};
}

} // namespace lc
