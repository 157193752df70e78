#include "core/devices/dam_e3000/network.h"

#include "core/base/bytes.h"
#include "core/base/text.h"

#include <QHostAddress>
#include <QtEndian>

#include <bit>

namespace lc::dam_e3000 {
namespace {

bool isHostIn(quint32 address, quint32 mask)
{
    const quint32 host = address & ~mask;
    return isUnicast(address) && host != 0 && host != ~mask;
}

} // namespace

std::optional<NetworkBlock> NetworkBlock::recognise(QByteArrayView bytes)
{
    if (bytes.size() != size)
        return std::nullopt;
    const auto field = [bytes](qsizetype index) {
        return qFromBigEndian<quint32>(bytes.sliced(4 * index).data());
    };
    const bool maskLeads = isMask(field(1));
    const Network found{field(0), field(maskLeads ? 1 : 2), field(maskLeads ? 2 : 1)};
    if (!isUnicast(found.ip) || !isMask(found.mask) ||
        (found.gateway != 0 && !isUnicast(found.gateway))) {
        return std::nullopt;
    }
    return NetworkBlock{found, maskLeads, bytes.sliced(addressBytes).toByteArray()};
}

QByteArray NetworkBlock::addresses() const
{
    QByteArray bytes;
    for (const quint32 address : {network.ip, maskFirst ? network.mask : network.gateway,
                                  maskFirst ? network.gateway : network.mask}) {
        appendWord(bytes, address >> 16);
        appendWord(bytes, address);
    }
    return bytes;
}

std::optional<quint32> parseIpv4(const QString &text)
{
    bool isIpv4 = false;
    const quint32 address = QHostAddress(text).toIPv4Address(&isIpv4);
    return isIpv4 && ipv4Text(address) == text ? std::optional(address) : std::nullopt;
}

QString ipv4Text(quint32 address)
{
    return QHostAddress(address).toString();
}

bool isMask(quint32 mask)
{
    const int ones = std::countl_one(mask);
    return ones >= 8 && ones <= 30 && ones == std::popcount(mask);
}

bool isUnicast(quint32 address)
{
    constexpr quint32 loopback = 127;
    constexpr quint32 firstMulticast = 224;
    const quint32 first = address >> 24;
    return first != 0 && first != loopback && first < firstMulticast;
}

Status checkNetwork(const Network &network)
{
    const QString ip = ipv4Text(network.ip);
    const QString mask = ipv4Text(network.mask);
    if (!isHostIn(network.ip, network.mask)) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("With the mask %1, %2 is the subnet's own or its broadcast address. "
                            "Choose another IP address.")
                         .arg(mask, ip)};
    }
    if (network.gateway == 0)
        return {};
    if (network.gateway == network.ip) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("The module and its gateway cannot both be %1.").arg(ip)};
    }
    if (((network.gateway ^ network.ip) & network.mask) != 0 ||
        !isHostIn(network.gateway, network.mask)) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("The gateway %1 is not a host in the subnet of %2 with the mask %3. "
                            "Change the gateway too, or set it to 0.0.0.0 for none.")
                         .arg(ipv4Text(network.gateway), ip, mask)};
    }
    return {};
}

} // namespace lc::dam_e3000
