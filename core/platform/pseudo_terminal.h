#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

#include <QByteArray>

#include <memory>

namespace lc {

/// The far end of a serial port that has no hardware. Windows has none.
class PseudoTerminal
{
public:
    static Result<std::unique_ptr<PseudoTerminal>> create();
    ~PseudoTerminal();
    Q_DISABLE_COPY_MOVE(PseudoTerminal)

    /// What a program opens as its serial port.
    QString path() const { return m_path; }
    /// The rate which that program has set, or 0 if it is not a standard one.
    int baud() const;

    QByteArray read(Instant deadline) const;
    /// Bytes that nobody reads are lost, as on a wire.
    void write(const QByteArray &bytes) const;

private:
    PseudoTerminal() = default;

    int m_master = -1;
    int m_slave = -1;
    QString m_path;
};

} // namespace lc
