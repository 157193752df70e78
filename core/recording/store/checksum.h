#pragma once

#include <QByteArray>

#include <optional>

namespace lc {

/// The CRC-32 of zip and Ethernet, going on from an earlier part's.
quint32 crc32(QByteArrayView bytes, quint32 earlier = 0);

/// Appends a checksum that also covers the key under which the bytes are stored, because SQLite
/// notices neither a changed value nor a changed key.
QByteArray sealed(QByteArrayView key, QByteArray bytes);
std::optional<QByteArray> unsealed(QByteArrayView key, QByteArray bytes);

} // namespace lc
