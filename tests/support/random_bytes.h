#pragma once

#include <QByteArray>

#include <random>

namespace lc::test {

/// Input for property tests, the same on every run and every platform.
class RandomBytes
{
public:
    explicit RandomBytes(unsigned seed) : m_engine(seed) {}

    int below(qsizetype limit) { return static_cast<int>(m_engine() % limit); }
    std::uint16_t word() { return static_cast<std::uint16_t>(m_engine()); }

    QByteArray bytes(qsizetype count)
    {
        QByteArray made(count, '\0');
        for (char &byte : made)
            byte = static_cast<char>(m_engine());
        return made;
    }

    QByteArray withOneBitChanged(QByteArray frame)
    {
        char &byte = frame[below(frame.size())];
        byte = static_cast<char>(byte ^ 1 << below(8));
        return frame;
    }

private:
    std::mt19937 m_engine;
};

} // namespace lc::test
