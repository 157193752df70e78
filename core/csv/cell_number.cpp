#include "core/csv/cell_number.h"

#include "core/base/numbers.h"

#include <QVarLengthArray>

#include <algorithm>

namespace lc::csv {
namespace {

bool isAsciiDigit(QChar character)
{
    return character >= u'0' && character <= u'9';
}

/// Such as "1,234,567": threes after a first group that does not start with 0.
bool isGrouped(QStringView whole, QChar groupMark)
{
    constexpr qsizetype stride = 4;
    if (whole.size() % stride == 0 || whole.front() == u'0')
        return false;
    for (qsizetype i = 0; i < whole.size(); ++i) {
        const bool atMark = (whole.size() - i) % stride == 0;
        if (atMark ? whole[i] != groupMark : !isAsciiDigit(whole[i]))
            return false;
    }
    return true;
}

/// Nearly every cell of a recording is like "-4.495". Up to 15 digits and their power of ten are
/// exact in a double, so one division gives the correctly rounded value.
std::optional<double> readShortDecimal(QStringView text, QChar decimalMark)
{
    constexpr qsizetype exactDigits = 15;
    const bool negative = text.startsWith(u'-');
    text = text.sliced(negative ? 1 : 0);
    if (text.isEmpty() || text.size() > exactDigits || !isAsciiDigit(text.front()))
        return std::nullopt;
    qint64 digits = 0;
    qint64 divisor = 0;
    for (const QChar character : text) {
        if (isAsciiDigit(character)) {
            digits = digits * 10 + (character.unicode() - u'0');
            divisor *= 10;
        } else if (character == decimalMark && divisor == 0) {
            divisor = 1;
        } else {
            return std::nullopt;
        }
    }
    return static_cast<double>(negative ? -digits : digits) /
           static_cast<double>(std::max<qint64>(divisor, 1));
}

} // namespace

QString plainCharacters(const QString &cell)
{
    if (std::ranges::all_of(cell, [](QChar c) { return c.unicode() < 0x80; }))
        return cell;
    // Not Unicode's compatibility form, which would turn "10²" into "102".
    constexpr char16_t fullWidthShift = u'！' - u'!';
    QString plain = cell;
    for (QChar &character : plain) {
        if (character >= u'！' && character <= u'～')
            character = QChar(character.unicode() - fullWidthShift);
        else if (character == u'−' || character == u'–')
            character = u'-';
        else if (character == u'’')
            character = u'\'';
        else if (character.isSpace())
            character = u' ';
    }
    return plain;
}

std::optional<double> readNumber(const QString &cell, QChar decimalMark)
{
    if (const auto value = readShortDecimal(cell, decimalMark))
        return value;
    const QString plain = plainCharacters(cell);
    const QStringView text = plain;
    const qsizetype sign = text.startsWith(u'-') || text.startsWith(u'+') ? 1 : 0;
    const auto *wholeEnd = std::find_if(text.begin() + sign, text.end(), [decimalMark](QChar c) {
        return c == decimalMark || c == u'e' || c == u'E';
    });
    const QStringView whole(text.begin() + sign, wholeEnd);
    const QStringView rest(wholeEnd, text.end());

    if (const auto *mark = std::ranges::find_if_not(whole, isAsciiDigit); mark != whole.end()) {
        const bool known = QStringView(u".,' ").contains(*mark);
        const bool exponent = rest.contains(u'e', Qt::CaseInsensitive);
        if (!known || exponent || !isGrouped(whole, *mark))
            return std::nullopt;
    }
    QVarLengthArray<QChar, 32> digits(text.begin(), text.begin() + sign);
    std::ranges::copy_if(whole, std::back_inserter(digits), isAsciiDigit);
    for (const QChar character : rest) {
        if (character == decimalMark)
            digits.append(u'.');
        else if (isAsciiDigit(character) || QStringView(u"eE+-").contains(character))
            digits.append(character);
        else
            return std::nullopt;
    }
    return parseNumber(QStringView(digits.constData(), digits.size()));
}

} // namespace lc::csv
