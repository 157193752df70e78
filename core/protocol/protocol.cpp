#include "core/protocol/protocol.h"

namespace lc {
namespace {

struct ProtocolNames {
    const char *key;
    const char *name;
};

constexpr std::array<ProtocolNames, allProtocols.size()> protocolNames = {{
    {"ascii", "DAM ASCII"},
    {"modbus-rtu", "Modbus RTU"},
    {"modbus-ascii", "Modbus ASCII"},
    {"modbus-tcp", "Modbus TCP"},
    {"eb90", "EB90"},
    {"cdt", "CDT"},
}};

} // namespace

QString protocolKey(Protocol protocol)
{
    return QString::fromLatin1(protocolNames.at(static_cast<std::size_t>(protocol)).key);
}

std::optional<Protocol> protocolFromKey(QStringView key)
{
    for (const Protocol protocol : allProtocols) {
        if (key.compare(protocolKey(protocol), Qt::CaseInsensitive) == 0)
            return protocol;
    }
    return std::nullopt;
}

QString protocolName(Protocol protocol)
{
    return QString::fromLatin1(protocolNames.at(static_cast<std::size_t>(protocol)).name);
}

} // namespace lc
