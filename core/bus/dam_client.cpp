#include "core/bus/dam_client.h"

#include "core/base/text.h"
#include "core/bus/bus.h"
#include "core/protocol/hex_digits.h"

namespace lc {

Result<DamReply> DamClient::ask(const QByteArray &rest, const PayloadCheck &fits)
{
    const QByteArray body = dam::command('$', m_endpoint.address, rest);
    if (dam::mayWrite(body))
        return exchange(body, fits);
    return m_bus.retrying(m_endpoint, [&] { return exchange(body, fits); });
}

Result<DamReply> DamClient::exchange(const QByteArray &body, const PayloadCheck &fits)
{
    constexpr qsizetype dataReplyBytes = 118;
    constexpr qsizetype otherReplyBytes = 14;
    const bool data = body.startsWith('#');
    const dam::Expectation expected{
        .lead = data ? '>' : '!',
        .address = m_replier == Replier::Anyone ? std::nullopt : fromHexDigits(body.mid(1, 2)),
        .checksum = m_endpoint.checksum,
        .fits = fits};
    // Data replies carry no address, so one module's late reply could pass for any other's.
    const QByteArray key = data ? ">" : dam::encode(body.left(3), m_endpoint.checksum);
    const Result<QByteArray> frame = m_bus.transact(
        m_endpoint,
        {.frame = dam::encode(body, m_endpoint.checksum),
         .findReply = [expected](QByteArrayView bytes) { return dam::findReply(expected, bytes); },
         .replyBytes = data ? dataReplyBytes : otherReplyBytes,
         .replyKey = key,
         .lineReset = "\r"});
    if (!frame)
        return frame.error();

    const QByteArray reply = dam::decode(*frame, m_endpoint.checksum).value_or(QByteArray());
    if (reply.startsWith('>'))
        return DamReply{std::nullopt, reply.mid(1)};
    const std::optional<int> address = fromHexDigits(reply.mid(1, 2));
    if (reply.startsWith('!'))
        return DamReply{address, reply.mid(3)};
    return Error{ErrorKind::Refused,
                 Tr::tr("The module refused the command %1.").arg(QString::fromLatin1(body)),
                 address.value_or(0)};
}

} // namespace lc
