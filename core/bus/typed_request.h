#pragma once

#include "core/base/result.h"
#include "core/bus/endpoint.h"

namespace lc {

class Bus;

/// A request that the user has typed in the console.
struct TypedRequest {
    Endpoint endpoint;
    QByteArray content; ///< A DAM command without checksum and CR, or a Modbus PDU.
    bool writes = false;

    /// As it goes on the wire.
    QByteArray frame() const;
    QString meaning() const;
};

/// A DAM command such as "$01M", or a Modbus function and its data in hex, such as "03 0002 0010".
/// The endpoint supplies the rest, and its address is the Modbus unit.
Result<TypedRequest> parseTypedRequest(const QString &text, const Endpoint &endpoint);

/// Sends it once, and gives the reply in words.
Result<QString> sendTypedRequest(Bus &bus, const TypedRequest &request);

} // namespace lc
