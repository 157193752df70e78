#include "core/protocol/dam_ascii.h"

#include "core/protocol/hex_digits.h"

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace lc::dam {
namespace {

constexpr qsizetype decimalWidth = 7;
constexpr qsizetype hexWidth = 4;

QByteArray checksumOf(QByteArrayView body)
{
    return toHexDigits(std::accumulate(body.begin(), body.end(), 0U) & 0xFF, 2);
}

bool consistsOf(QByteArrayView text, char filler)
{
    return std::ranges::all_of(text, [filler](char c) { return c == filler; });
}

std::optional<Field> parseField(QByteArrayView text)
{
    Field field{.text = text.toByteArray()};
    if (consistsOf(text, ' '))
        return field;
    if (text.size() == hexWidth) {
        const std::optional<int> count = fromHexDigits(text);
        if (!count)
            return std::nullopt;
        field.value = static_cast<std::int16_t>(*count);
        return field;
    }
    // With no sign or point this is filler for a switched-off channel, not a number.
    if (consistsOf(text, '0'))
        return field;
    const auto digits = std::ranges::count_if(text, [](char c) { return c >= '0' && c <= '9'; });
    const qsizetype point = text.indexOf('.');
    if ((text[0] != '+' && text[0] != '-') || point < 0 || digits != decimalWidth - 2)
        return std::nullopt;
    field.value = field.text.toDouble() + 0.0;
    field.decimals = static_cast<int>(decimalWidth - 1 - point);
    return field;
}

Found::Kind judgeLine(const Expectation &expected, QByteArrayView frame)
{
    const char lead = frame[0];
    const bool ourLead = lead == expected.lead || lead == '?';
    const std::optional<QByteArray> body = decode(frame, expected.checksum);
    if (!body)
        return ourLead ? Found::Corrupt : Found::Foreign;
    if (!ourLead)
        return Found::Foreign;
    QByteArrayView payload = QByteArrayView(*body).sliced(1);
    if (lead != '>') {
        const auto address = payload.size() >= 2 ? fromHexDigits(payload.first(2)) : std::nullopt;
        if (!address)
            return Found::Corrupt;
        if (expected.address && address != expected.address)
            return Found::Foreign;
        payload = payload.sliced(2);
    }
    const bool fits = lead == '?' ? payload.isEmpty() : !expected.fits || expected.fits(payload);
    return fits ? Found::Wanted : Found::Corrupt;
}

} // namespace

QByteArray encode(const QByteArray &body, bool checksum)
{
    return body + (checksum ? checksumOf(body) : QByteArray()) + '\r';
}

std::optional<QByteArray> decode(QByteArrayView frame, bool checksum)
{
    const qsizetype trailer = checksum ? 3 : 1;
    if (frame.size() <= trailer || frame.back() != '\r')
        return std::nullopt;
    const QByteArrayView body = frame.chopped(trailer);
    if (checksum && frame.sliced(body.size(), 2).toByteArray().toUpper() != checksumOf(body))
        return std::nullopt;
    return body.toByteArray();
}

QByteArray command(char lead, int address, const QByteArray &rest)
{
    return lead + toHexDigits(address, 2) + rest;
}

bool mayWrite(QByteArrayView body)
{
    if (body.size() < 3 || !fromHexDigits(body.sliced(1, 2)))
        return true;
    const QByteArrayView rest = body.sliced(3);
    if (body[0] == '#')
        return rest.size() > 1 || (rest.size() == 1 && !fromHexDigits(rest));
    constexpr std::array<QByteArrayView, 6> reads = {"M", "6", "V1", "V2", "2", "RT"};
    return body[0] != '$' || std::ranges::find(reads, rest) == reads.end();
}

Found findReply(const Expectation &expected, QByteArrayView bytes)
{
    Found corrupt;
    qsizetype start = -1;
    for (qsizetype offset = 0; offset < bytes.size(); ++offset) {
        const char c = bytes[offset];
        if (c == '>' || c == '!' || c == '?')
            start = offset;
        if (c != '\r' || start < 0)
            continue;
        const qsizetype length = offset + 1 - start;
        const Found found{judgeLine(expected, bytes.sliced(start, length)), start, length};
        if (found.kind != Found::Corrupt)
            return found;
        corrupt = found;
        start = -1;
    }
    return corrupt;
}

std::optional<DataFields> parseData(QByteArrayView payload, int address)
{
    DataFields data;
    // All-blank replies fit either width; they hold no value whichever is taken.
    const bool blankDecimals = consistsOf(payload, ' ') && payload.size() % decimalWidth == 0;
    data.hex = !payload.contains('.') && !blankDecimals;
    const qsizetype width = data.hex ? hexWidth : decimalWidth;
    if (payload.size() % width == 2 && fromHexDigits(payload.first(2)) == address)
        payload = payload.sliced(2);
    if (payload.size() % width != 0)
        return std::nullopt;
    for (qsizetype offset = 0; offset < payload.size(); offset += width) {
        std::optional<Field> field = parseField(payload.sliced(offset, width));
        if (!field)
            return std::nullopt;
        data.fields.push_back(*std::move(field));
    }
    return data;
}

} // namespace lc::dam
