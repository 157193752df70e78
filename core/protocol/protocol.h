#pragma once

#include <QByteArray>
#include <QString>

#include <array>
#include <functional>
#include <optional>

namespace lc {

enum class Protocol { DamAscii, ModbusRtu, ModbusAscii, ModbusTcp, Eb90, Cdt };

inline constexpr std::array allProtocols = {Protocol::DamAscii,    Protocol::ModbusRtu,
                                            Protocol::ModbusAscii, Protocol::ModbusTcp,
                                            Protocol::Eb90,        Protocol::Cdt};

/// The fixed name on the command line and in files, such as "modbus-rtu".
QString protocolKey(Protocol protocol);
std::optional<Protocol> protocolFromKey(QStringView key);
/// The name for the screen, such as "Modbus RTU".
QString protocolName(Protocol protocol);

constexpr bool isModbus(Protocol protocol)
{
    return protocol == Protocol::ModbusRtu || protocol == Protocol::ModbusAscii ||
           protocol == Protocol::ModbusTcp;
}

/// Whether its frames are meant to be read as text.
constexpr bool isText(Protocol protocol)
{
    return protocol == Protocol::DamAscii || protocol == Protocol::ModbusAscii;
}

enum class Direction { ToDevice, FromDevice };

/// What a search of received bytes found. Bytes before the offset are noise.
struct Found {
    enum Kind {
        Nothing, ///< No whole frame yet.
        Wanted,
        Foreign, ///< A sound frame, but another unit's or another request's.
        Corrupt, ///< Shaped like the wanted frame, but its checksum or length is wrong.
    };
    Kind kind = Nothing;
    qsizetype offset = 0;
    qsizetype length = 0;

    qsizetype end() const { return offset + length; }
};

using FrameFinder = std::function<Found(QByteArrayView received)>;

} // namespace lc
