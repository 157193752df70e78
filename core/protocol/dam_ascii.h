#pragma once

#include "core/protocol/protocol.h"

#include <vector>

/// The ADAM-like text protocol of the DAM-6160. Frames end in CR.
namespace lc::dam {

/// Adds the checksum, if it is on, and the CR.
QByteArray encode(const QByteArray &body, bool checksum);

/// A frame without its checksum and CR; nothing if the checksum is on and wrong.
std::optional<QByteArray> decode(QByteArrayView frame, bool checksum);

/// Such as command('$', 1, "M") for "$01M".
QByteArray command(char lead, int address, const QByteArray &rest = {});

/// True for every command that is not known to only read.
bool mayWrite(QByteArrayView body);

/// The reply that a command waits for. A refusal, "?aa", always counts as one.
struct Expectation {
    char lead = '!';            ///< '!' replies carry an address; '>' replies do not.
    std::optional<int> address; ///< Nothing accepts any, as config mode needs.
    bool checksum = false;
    /// Judges what follows the lead and the address.
    std::function<bool(QByteArrayView payload)> fits;
};

Found findReply(const Expectation &expected, QByteArrayView bytes);

/// One channel of a data reply.
struct Field {
    std::optional<double> value; ///< Nothing if the field is blank.
    int decimals = 0;
    QByteArray text;
};

struct DataFields {
    bool hex = false; ///< Four hex digits each, else a sign and six characters.
    std::vector<Field> fields;
};

/// Splits what follows '>'. It may begin with the module's address, as a related make's does.
std::optional<DataFields> parseData(QByteArrayView payload, int address);

} // namespace lc::dam
