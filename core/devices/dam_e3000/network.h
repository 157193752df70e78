#pragma once

#include "core/base/result.h"

#include <QByteArray>

#include <optional>

namespace lc::dam_e3000 {

struct Network {
    quint32 ip = 0;
    quint32 mask = 0;
    quint32 gateway = 0; ///< Zero for none.

    bool operator==(const Network &) const = default;
};

/// The start of an EEPROM file: the address, the mask and the gateway in either order, and the MAC.
struct NetworkBlock {
    static constexpr int addressBytes = 12;
    static constexpr int size = 18;

    Network network;
    bool maskFirst = true;
    QByteArray mac;

    /// Nothing unless the bytes make sense in exactly one way.
    static std::optional<NetworkBlock> recognise(QByteArrayView bytes);
    /// The three addresses in this block's order. The MAC is never written.
    QByteArray addresses() const;
};

/// Four decimal numbers with points. Leading zeros are refused, since some read them as octal.
std::optional<quint32> parseIpv4(const QString &text);
QString ipv4Text(quint32 address);

/// Ones followed by zeros, with room for two hosts.
bool isMask(quint32 mask);
/// Whether a device can have this address at all.
bool isUnicast(quint32 address);

/// Refuses settings with which the module could not be reached.
Status checkNetwork(const Network &network);

} // namespace lc::dam_e3000
