#include "core/bus/endpoint.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

namespace lc {

QString echoKey(EchoMode mode)
{
    if (mode == EchoMode::Auto)
        return u"auto"_s;
    return mode == EchoMode::On ? u"on"_s : u"off"_s;
}

std::optional<EchoMode> echoFromKey(QStringView key)
{
    for (const EchoMode mode : {EchoMode::Auto, EchoMode::On, EchoMode::Off}) {
        if (key.compare(echoKey(mode), Qt::CaseInsensitive) == 0)
            return mode;
    }
    return std::nullopt;
}

Duration Endpoint::wireTime(qint64 bytes) const
{
    return protocol == Protocol::ModbusTcp ? 0ns : format.wireTime(bytes);
}

QString Endpoint::text() const
{
    const QString name =
        checksum ? Tr::tr("%1 with checksum").arg(protocolName(protocol)) : protocolName(protocol);
    if (protocol == Protocol::ModbusTcp)
        return Tr::tr("%1, address %2").arg(name, formatAddress(address));
    return Tr::tr("%1, address %2, %3").arg(name, formatAddress(address), format.text());
}

} // namespace lc
