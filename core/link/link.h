#pragma once

#include "core/base/result.h"
#include "core/base/time.h"
#include "core/link/serial_format.h"

#include <QByteArray>

namespace lc {

/// Bytes in and out. Calls block, and all come from one thread.
class Link
{
public:
    virtual ~Link() = default;

    virtual Status open(const SerialFormat &format) = 0;
    virtual void close() = 0;
    virtual Status setFormat(const SerialFormat &format) = 0;
    virtual Status write(const QByteArray &bytes) = 0;

    /// Returns as soon as there are bytes, or with none at the deadline.
    virtual Result<QByteArray> read(Instant deadline) = 0;

    /// True if the far end can vanish with no error at this end, as a TCP peer can.
    virtual bool failsSilently() const { return false; }
};

} // namespace lc
