#include "core/protocol/modbus_pdu.h"

#include "core/base/bytes.h"
#include "core/base/text.h"

namespace lc::modbus {
namespace {

constexpr qsizetype twoWordLength = 5;

QByteArray twoWordPdu(std::uint8_t function, qint64 first, qint64 second)
{
    QByteArray pdu;
    appendByte(pdu, function);
    appendWord(pdu, first);
    appendWord(pdu, second);
    return pdu;
}

QByteArray withByteCount(QByteArray head, const QByteArray &data)
{
    appendByte(head, data.size());
    return head + data;
}

QByteArray filePdu(Function function, int file, int record, qint64 words, const QByteArray &data)
{
    QByteArray subRequest = twoWordPdu(fileReferenceType, file, record);
    appendWord(subRequest, words);
    return withByteCount(QByteArray(1, static_cast<char>(function)), subRequest + data);
}

/// For a PDU whose byte count stands at an offset.
qsizetype countedLength(QByteArrayView start, qsizetype countOffset)
{
    return start.size() > countOffset ? countOffset + 1 + byteAt(start, countOffset) : 0;
}

} // namespace

QByteArray readRequest(Table table, int start, int count)
{
    return twoWordPdu(static_cast<std::uint8_t>(table), start, count);
}

QByteArray writeCoilRequest(int address, bool on)
{
    return twoWordPdu(WriteCoil, address, on ? 0xFF00 : 0);
}

QByteArray writeRegisterRequest(int address, std::uint16_t value)
{
    return twoWordPdu(WriteRegister, address, value);
}

QByteArray writeCoilsRequest(int start, const Bits &bits)
{
    return withByteCount(twoWordPdu(WriteCoils, start, std::ssize(bits)), packBits(bits));
}

QByteArray writeRegistersRequest(int start, const Registers &values)
{
    return withByteCount(twoWordPdu(WriteRegisters, start, std::ssize(values)),
                         packRegisters(values));
}

QByteArray readFileRequest(int file, int record, int words)
{
    return filePdu(ReadFileRecord, file, record, words, {});
}

QByteArray writeFileRequest(int file, int record, const QByteArray &data)
{
    return filePdu(WriteFileRecord, file, record, data.size() / 2, data);
}

QByteArray exceptionReply(std::uint8_t function, int code)
{
    QByteArray pdu;
    appendByte(pdu, function | exceptionBit);
    appendByte(pdu, code);
    return pdu;
}

QByteArray packBits(const Bits &bits)
{
    QByteArray bytes((std::ssize(bits) + 7) / 8, '\0');
    for (qsizetype i = 0; i < std::ssize(bits); ++i) {
        if (bits[i])
            bytes[i / 8] = static_cast<char>(byteAt(bytes, i / 8) | 1 << (i % 8));
    }
    return bytes;
}

Bits unpackBits(QByteArrayView bytes, int count)
{
    Bits bits;
    for (int i = 0; i < count && i / 8 < bytes.size(); ++i)
        bits.push_back((byteAt(bytes, i / 8) >> (i % 8) & 1) != 0);
    return bits;
}

QByteArray packRegisters(const Registers &values)
{
    QByteArray bytes;
    for (const std::uint16_t value : values)
        appendWord(bytes, value);
    return bytes;
}

Registers unpackRegisters(QByteArrayView bytes)
{
    Registers values;
    values.reserve(bytes.size() / 2);
    for (qsizetype offset = 0; offset + 1 < bytes.size(); offset += 2)
        values.push_back(wordAt(bytes, offset));
    return values;
}

std::optional<qsizetype> pduLength(QByteArrayView start, Direction direction)
{
    if (start.isEmpty())
        return 0;
    const bool request = direction == Direction::ToDevice;
    const std::uint8_t function = byteAt(start, 0);
    if (!request && function > exceptionBit)
        return 2;
    switch (function) {
    case ReadCoils:
    case ReadDiscreteInputs:
    case ReadHoldingRegisters:
    case ReadInputRegisters:
        return request ? twoWordLength : countedLength(start, 1);
    case WriteCoil:
    case WriteRegister:
        return twoWordLength;
    case WriteCoils:
    case WriteRegisters:
        return request ? countedLength(start, twoWordLength) : twoWordLength;
    case ReadFileRecord:
    case WriteFileRecord:
        return countedLength(start, 1);
    default:
        return std::nullopt;
    }
}

qsizetype expectedReplyLength(QByteArrayView request)
{
    if (request.size() < twoWordLength)
        return maxPduBytes;
    switch (byteAt(request, 0)) {
    case ReadCoils:
    case ReadDiscreteInputs:
        return 2 + (wordAt(request, 3) + 7) / 8;
    case ReadHoldingRegisters:
    case ReadInputRegisters:
        return 2 + 2 * wordAt(request, 3);
    case WriteCoils:
    case WriteRegisters:
        return twoWordLength;
    case ReadFileRecord: {
        qsizetype length = 2;
        for (qsizetype sub = 2; sub + 7 <= request.size(); sub += 7)
            length += 2 + 2 * wordAt(request, sub + 5);
        return length;
    }
    default:
        return request.size();
    }
}

bool isStandardReply(QByteArrayView request, QByteArrayView reply)
{
    if (reply.size() != expectedReplyLength(request))
        return false;
    const std::uint8_t function = byteAt(request, 0);
    if (function == ReadFileRecord)
        return reply.size() > 3 && byteAt(reply, 3) == fileReferenceType;
    return !mayWrite(function) || request.startsWith(reply);
}

bool mayWrite(std::uint8_t function)
{
    return (function < ReadCoils || function > ReadInputRegisters) && function != ReadFileRecord;
}

bool replyMirrorsRequest(std::uint8_t function)
{
    return function == WriteCoil || function == WriteRegister || function == WriteFileRecord;
}

QString exceptionText(int code)
{
    switch (code) {
    case IllegalFunction:
        return Tr::tr("the function is not supported");
    case IllegalAddress:
        return Tr::tr("there is no such register");
    case IllegalValue:
        return Tr::tr("the value or quantity is not allowed");
    case 4:
        return Tr::tr("the device failed");
    case 5:
    case 6:
        return Tr::tr("the device is busy");
    case 10:
    case 11:
        return Tr::tr("the gateway cannot reach the device");
    default:
        return Tr::tr("the reason is not a standard one");
    }
}

} // namespace lc::modbus
