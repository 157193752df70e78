#include "core/bus/modbus_client.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/bus/bus.h"

namespace lc {

Result<modbus::Registers> ModbusClient::readRegisters(modbus::Table table, int start, int count)
{
    const Result<QByteArray> reply = request(modbus::readRequest(table, start, count));
    if (!reply)
        return reply.error();
    return modbus::unpackRegisters(QByteArrayView(*reply).sliced(2));
}

Result<modbus::Bits> ModbusClient::readBits(modbus::Table table, int start, int count)
{
    const Result<QByteArray> reply = request(modbus::readRequest(table, start, count));
    if (!reply)
        return reply.error();
    return modbus::unpackBits(QByteArrayView(*reply).sliced(2), count);
}

Result<QByteArray> ModbusClient::readFile(int file, int record, int words)
{
    const Result<QByteArray> reply = request(modbus::readFileRequest(file, record, words));
    if (!reply)
        return reply.error();
    return reply->sliced(4);
}

Status ModbusClient::writeRegister(int address, std::uint16_t value)
{
    return write(modbus::writeRegisterRequest(address, value),
                 modbus::writeRegistersRequest(address, {value}));
}

Status ModbusClient::writeRegisters(int start, const modbus::Registers &values)
{
    return write(modbus::writeRegistersRequest(start, values));
}

Status ModbusClient::writeCoil(int address, bool on)
{
    return write(modbus::writeCoilRequest(address, on), modbus::writeCoilsRequest(address, {on}));
}

Status ModbusClient::writeFile(int file, int record, const QByteArray &data)
{
    return write(modbus::writeFileRequest(file, record, data));
}

Result<QByteArray> ModbusClient::request(const QByteArray &pdu, const modbus::ReplyCheck &fits)
{
    const std::uint8_t function = byteAt(pdu, 0);
    if (!modbus::mayWrite(function))
        return m_bus.retrying(m_endpoint, [&] { return exchange(pdu, fits); });

    if (modbus::replyMirrorsRequest(function) && !m_bus.knowsEcho(m_endpoint)) {
        // Any read shows whether the adapter echoes, whether or not it is answered.
        std::ignore =
            exchange(modbus::readRequest(modbus::Table::Holding, 0, 1),
                     [](QByteArrayView /*request*/, QByteArrayView /*reply*/) { return true; });
    }
    return exchange(pdu, fits);
}

Result<QByteArray> ModbusClient::exchange(const QByteArray &pdu, const modbus::ReplyCheck &fits)
{
    const Protocol framing = m_endpoint.protocol;
    const bool numbered = framing == Protocol::ModbusTcp;
    const modbus::Frame frame{m_endpoint.address, pdu,
                              numbered ? m_bus.nextTransaction() : std::uint16_t(0)};
    const qsizetype replyBytes =
        std::min(modbus::expectedReplyLength(pdu), modbus::maxPduBytes) + 3;
    const Request outgoing{
        .frame = modbus::encode(framing, frame),
        .findReply = [=](QByteArrayView bytes) { return findReply(framing, frame, fits, bytes); },
        .replyBytes = framing == Protocol::ModbusAscii ? 2 * replyBytes + 1 : replyBytes,
        .replyKey = numbered ? QByteArray() : modbus::encode(framing, {frame.unit, pdu.first(1)}),
        .mirrored = modbus::replyMirrorsRequest(byteAt(pdu, 0))};

    const Result<QByteArray> bytes = m_bus.transact(m_endpoint, outgoing);
    if (!bytes)
        return bytes.error();
    const QByteArray reply = modbus::decode(framing, *bytes).value_or(modbus::Frame()).pdu;
    if (byteAt(reply, 0) < modbus::exceptionBit)
        return reply;
    const int code = byteAt(reply, 1);
    return Error{ErrorKind::Refused,
                 Tr::tr("The device refused the request with exception %1: %2. Check that it is "
                        "the model that was chosen.")
                     .arg(code)
                     .arg(modbus::exceptionText(code)),
                 code};
}

Status ModbusClient::write(const QByteArray &pdu, const QByteArray &fallback)
{
    Result<QByteArray> reply = request(pdu);
    if (!fallback.isEmpty() && reply.failedWith(ErrorKind::Refused) &&
        reply.error().code == modbus::IllegalFunction) {
        reply = request(fallback);
    }
    if (!reply)
        return reply.error();
    return {};
}

} // namespace lc
