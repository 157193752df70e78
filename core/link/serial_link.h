#pragma once

#include "core/link/link.h"
#include "core/link/ports.h"

#include <memory>

class QSerialPort;

namespace lc {

class SerialLink : public Link
{
public:
    explicit SerialLink(LinkAddress address, PortLister listPorts = availablePorts);
    ~SerialLink() override;

    Status open(const SerialFormat &format) override;
    void close() override;
    Status setFormat(const SerialFormat &format) override;
    Status write(const QByteArray &bytes) override;
    Result<QByteArray> read(Instant deadline) override;

private:
    Error openError() const;
    Error missingError() const;
    Error lostError() const;

    LinkAddress m_address;
    PortLister m_listPorts;
    QString m_location;
    std::unique_ptr<QSerialPort> m_port;
};

} // namespace lc
