#include "core/recording/store/checksum.h"

#include <QtEndian>

#include <array>

namespace lc {
namespace {

constexpr qsizetype sealSize = sizeof(quint32);
constexpr int crcStride = 8;

/// One table for each byte of a stride, so that eight bytes take one step.
constexpr auto crcTables = [] {
    std::array<std::array<quint32, 256>, crcStride> tables{};
    for (quint32 byte = 0; byte < 256; ++byte) {
        quint32 crc = byte;
        for (auto &table : tables) {
            for (int bit = 0; bit < 8; ++bit)
                crc = crc >> 1 ^ (crc & 1) * 0xEDB88320U;
            table[byte] = crc;
        }
    }
    return tables;
}();

} // namespace

quint32 crc32(QByteArrayView bytes, quint32 earlier)
{
    quint32 crc = ~earlier;
    for (; bytes.size() >= crcStride; bytes = bytes.sliced(crcStride)) {
        const quint64 word = qFromLittleEndian<quint64>(bytes.data()) ^ crc;
        const auto part = [word](int byte) { return crcTables[7 - byte][word >> 8 * byte & 0xFF]; };
        crc = part(0) ^ part(1) ^ part(2) ^ part(3) ^ part(4) ^ part(5) ^ part(6) ^ part(7);
    }
    for (const char byte : bytes)
        crc = crc >> 8 ^ crcTables[0][(crc ^ static_cast<quint8>(byte)) & 0xFF];
    return ~crc;
}

QByteArray sealed(QByteArrayView key, QByteArray bytes)
{
    const quint32 crc = crc32(bytes, crc32(key));
    bytes.resize(bytes.size() + sealSize);
    qToLittleEndian(crc, bytes.end() - sealSize);
    return bytes;
}

std::optional<QByteArray> unsealed(QByteArrayView key, QByteArray bytes)
{
    if (bytes.size() < sealSize)
        return std::nullopt;
    const auto stored = qFromLittleEndian<quint32>(bytes.cend() - sealSize);
    bytes.chop(sealSize);
    if (stored != crc32(bytes, crc32(key)))
        return std::nullopt;
    return bytes;
}

} // namespace lc
