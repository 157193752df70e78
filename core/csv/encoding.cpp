#include "core/csv/encoding.h"

#include "core/base/text.h"
#include "core/csv/code_page.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>

namespace lc::csv {
namespace {

bool mayFollow(QChar::Script first, QChar::Script second)
{
    if (second == QChar::Script_Inherited) // an accent stored apart from its letter
        return first <= QChar::Script_Cyrillic;
    return first == second || first <= QChar::Script_Common || second == QChar::Script_Common;
}

/// Some Chinese words in GBK are valid UTF-8 by accident, and then read as a jumble of alphabets.
bool isJumble(const QString &text)
{
    constexpr char16_t firstOfThreeBytes = 0x800;
    bool jumbled = false;
    QChar previous;
    for (const QChar character : text) {
        if (character.unicode() >= firstOfThreeBytes)
            return false;
        if (previous.unicode() > 0x7f && character.unicode() > 0x7f)
            jumbled = jumbled || !mayFollow(previous.script(), character.script());
        previous = character;
    }
    return jumbled;
}

/// Whether a pair of high bytes sits in a word as accented letters do, as in "Größe" or "AÇÃO".
bool isWesternPair(QByteArrayView text, qsizetype at)
{
    const auto latin = [text](qsizetype i) {
        return i >= 0 && i < text.size() ? QChar::fromLatin1(text[i]) : QChar();
    };
    const auto isPlain = [](QChar c) { return c.unicode() < 0x80 && c.isLetter(); };
    const QChar before = latin(at - 1);
    const QChar first = latin(at);
    const QChar second = latin(at + 1);
    const QChar after = latin(at + 2);
    if (before.unicode() > 0x7f || after.unicode() > 0x7f)
        return false;
    if (first == u'Ã' && second.unicode() < 0xc0) // an accented letter in UTF-8
        return before.isLower() || after.isLower();
    if (first.unicode() < 0xc0 || second.unicode() < 0xc0)
        return false;
    if (first.isLower() && second.isLower())
        return isPlain(before) || isPlain(after);
    if (second == u'ß' || second.isUpper())
        return before.isUpper() && after.isUpper();
    return !isPlain(before) && after.isLower();
}

/// Everyday Chinese takes two high bytes a character. A Western letter or sign stands alone, so
/// GBK would pair it with the ASCII letter after it, as in "°C" and "µA".
/// Zero also where most characters would be rare ones, as they are for Cyrillic or Greek text.
int leadOfChinese(QByteArrayView text)
{
    constexpr uchar firstRare = 0xd8;
    constexpr uchar firstEveryday = 0xa1;
    int lead = 0;
    int rare = 0;
    for (qsizetype i = 0; i + 1 < text.size(); ++i) {
        const auto first = static_cast<uchar>(text[i]);
        if (first < 0x80)
            continue;
        const bool everyday =
            first >= firstEveryday && static_cast<uchar>(text[i + 1]) >= firstEveryday;
        const bool chinese = everyday && !isWesternPair(text, i);
        lead += chinese ? 1 : -1;
        rare += chinese && first >= firstRare ? 1 : 0;
        ++i;
    }
    return lead > 0 && rare * 2 > lead ? 0 : lead;
}

/// Long runs of high bytes are another alphabet, and "Ã©" is UTF-8 with a stray byte elsewhere.
bool isWestern(QByteArrayView text)
{
    static const QRegularExpression foreign(
        uR"([\x80-\x9f\xa1-\xff]{5}|[\xc0-\xff]{4}|[\xc2\xc3][\x80-\xbf])"_s);
    return !QString::fromLatin1(text).contains(foreign);
}

} // namespace

std::optional<Encoding> markedEncoding(QByteArrayView start)
{
    if (start.startsWith("\xef\xbb\xbf"))
        return Encoding::Utf8;
    if (start.startsWith("\xff\xfe"))
        return Encoding::Utf16Le;
    if (start.startsWith("\xfe\xff"))
        return Encoding::Utf16Be;
    qsizetype lowFirst = 0;
    for (qsizetype i = 0; i + 1 < start.size(); i += 2)
        lowFirst += (start[i + 1] == 0 ? 1 : 0) - (start[i] == 0 ? 1 : 0);
    // Separators, digits and line ends make up more than a fifth of even a Chinese table.
    if (qAbs(lowFirst) * 10 <= start.size())
        return std::nullopt;
    return lowFirst > 0 ? Encoding::Utf16Le : Encoding::Utf16Be;
}

std::optional<Encoding> guessEncoding(QByteArrayView text)
{
    const bool utf8 = text.isValidUtf8();
    if (utf8 && !isJumble(QString::fromUtf8(text)))
        return Encoding::Utf8;
    if (fromCodePage(text, CodePage::Gbk)) {
        const int lead = leadOfChinese(text);
        if (lead > 0)
            return Encoding::Gbk;
        if (lead == 0 && !utf8)
            return std::nullopt;
    }
    if (utf8)
        return Encoding::Utf8;
    return isWestern(text) ? std::optional(Encoding::Western) : std::nullopt;
}

std::optional<QString> decode(QByteArrayView bytes, Encoding encoding)
{
    if (encoding == Encoding::Utf8)
        return bytes.isValidUtf8() ? std::optional(QString::fromUtf8(bytes)) : std::nullopt;
    if (encoding == Encoding::Gbk || encoding == Encoding::Western)
        return fromCodePage(bytes, encoding == Encoding::Gbk ? CodePage::Gbk : CodePage::Western);
    if (bytes.size() % 2 != 0)
        return std::nullopt;
    QStringDecoder decoder(encoding == Encoding::Utf16Le ? QStringDecoder::Utf16LE
                                                         : QStringDecoder::Utf16BE);
    return QString(decoder.decode(bytes));
}

std::optional<QString> describeBinary(QByteArrayView start)
{
    if (start.startsWith("PK\x03\x04") || start.startsWith("\xd0\xcf\x11\xe0")) {
        return Tr::tr("This is a workbook (.xlsx, .xls, .ods) or an archive, not a CSV file. "
                      "In the spreadsheet, choose Save As and then CSV.");
    }
    if (start.startsWith("SQLite format 3"))
        return Tr::tr("This is a recording or a database, not a CSV file.");
    const auto marked = markedEncoding(start);
    const QString text = marked && marked != Encoding::Utf8
                             ? decode(start.chopped(start.size() % 2), *marked).value_or(QString())
                             : QString::fromLatin1(start);
    const auto controls = std::ranges::count_if(
        text, [](QChar character) { return character < u' ' && !character.isSpace(); });
    if (start.startsWith("%PDF-") || (controls > 2 && controls * 20 > text.size()))
        return Tr::tr("This file holds binary data, not a table. Save the table as CSV.");
    return std::nullopt;
}

} // namespace lc::csv
