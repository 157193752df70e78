#pragma once

#include "core/protocol/protocol.h"

#include <cstdint>

/// The RTU, ASCII and TCP framings. Frames are found by length or terminator, never by silence.
namespace lc::modbus {

struct Frame {
    int unit = 0;
    QByteArray pdu;
    std::uint16_t transaction = 0; ///< Modbus TCP only.

    bool operator==(const Frame &) const = default;
};

std::uint16_t crc16(QByteArrayView bytes);

QByteArray encode(Protocol framing, const Frame &frame);

/// The content of exactly one frame; nothing if its checksum or header is wrong.
std::optional<Frame> decode(Protocol framing, QByteArrayView bytes);

/// The first sound frame among the bytes, whoever it is for.
Found findFrame(Protocol framing, Direction direction, QByteArrayView bytes);

/// Judges a reply that has the request's function and is no exception.
using ReplyCheck = std::function<bool(QByteArrayView request, QByteArrayView reply)>;

Found findReply(Protocol framing, const Frame &request, const ReplyCheck &fits,
                QByteArrayView bytes);

} // namespace lc::modbus
