#pragma once

#include <QByteArray>

#include <span>
#include <vector>

namespace lc {

/// Packs runs of numbers without loss. docs/recording-format.md describes the bytes.
class Packer
{
public:
    void putCount(quint64 count);
    void putBytes(QByteArrayView bytes);
    /// The length of a run is not stored.
    void putIntegers(std::span<const qint64> values);
    void putDoubles(std::span<const double> values);

    const QByteArray &bytes() const { return m_bytes; }

private:
    QByteArray m_bytes;
};

/// Reads what a Packer wrote. On bytes that make no sense it gives zeros and ok() turns false.
class Unpacker
{
public:
    explicit Unpacker(QByteArrayView bytes) : m_rest(bytes) {}

    quint64 count();
    QByteArrayView bytes();
    std::vector<qint64> integers(std::size_t size);
    std::vector<double> doubles(std::size_t size);

    bool ok() const { return m_ok; }

private:
    QByteArrayView take(quint64 size);

    QByteArrayView m_rest;
    bool m_ok = true;
};

} // namespace lc
