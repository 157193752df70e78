#include "core/csv/cell_time.h"

#include "core/base/text.h"
#include "core/csv/cell_number.h"

#include <QRegularExpression>

#include <cmath>

namespace lc::csv {
namespace {

namespace chrono = std::chrono;

/// The groups of timePattern().
enum TimePart : quint8 {
    FirstField = 1,
    DateMark,
    SecondField,
    ThirdField,
    HalfBefore,
    Hour,
    Minute,
    Second,
    Fraction,
    HalfAfter,
    Zone,
    ZoneSign,
    ZoneHours,
    ZoneMinutes,
};

const QRegularExpression &timePattern()
{
    static const QRegularExpression pattern(
        uR"(\A(\d{1,4}|[a-z]{3,9})([-/.年 ]) ?(\d{1,2}|[a-z]{3,9})[-/.月 ,] ?(\d{1,4})[日.]?)"
        uR"((?:(?:T|,? *)(上午|下午)? ?(?<!\d)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?)"
        uR"( ?(?:([ap])\.?m\.?)? ?(Z|UTC|GMT|(?:UTC|GMT)?([-+])(\d\d)(?::?(\d\d))?)?)?\z)"_s,
        QRegularExpression::CaseInsensitiveOption);
    return pattern;
}

/// Zero if the field is neither a number nor the English name of a month.
int fieldValue(QStringView field)
{
    if (field.isEmpty() || field.front().isDigit())
        return field.toInt();
    for (int month = 1; month <= 12; ++month) {
        if (QLocale::c().monthName(month).startsWith(field, Qt::CaseInsensitive))
            return month;
    }
    return 0;
}

std::optional<Milliseconds> timeOfDay(const QRegularExpressionMatch &match)
{
    int hour = match.capturedView(Hour).toInt();
    const int minute = match.capturedView(Minute).toInt();
    const int second = match.capturedView(Second).toInt();
    const QStringView half =
        match.capturedView(match.hasCaptured(HalfBefore) ? HalfBefore : HalfAfter);
    if (hour > (half.isEmpty() ? 23 : 12) || minute > 59 || second > 59)
        return std::nullopt;
    if (!half.isEmpty())
        hour = (hour % 12) + (QStringView(u"pP下").contains(half.front()) ? 12 : 0);
    const QStringView fraction = match.capturedView(Fraction);
    const double scale = std::pow(10.0, static_cast<double>(3 - fraction.size()));
    return chrono::hours(hour) + chrono::minutes(minute) + chrono::seconds(second) +
           Milliseconds(std::llround(fraction.toInt() * scale));
}

std::optional<WallTime> onDate(int year, int month, int day, Milliseconds time)
{
    if (!QDate::isValid(year, month, day))
        return std::nullopt;
    return chrono::local_days(chrono::year(year) / month / day) + time;
}

WrittenTime withDate(const QRegularExpressionMatch &match, Milliseconds time)
{
    const QStringView firstText = match.capturedView(FirstField);
    const QStringView secondText = match.capturedView(SecondField);
    const QStringView thirdText = match.capturedView(ThirdField);
    const int first = fieldValue(firstText);
    const int second = fieldValue(secondText);
    const int third = thirdText.toInt();
    const auto certain = [](std::optional<WallTime> wall) { return WrittenTime{wall, wall, {}}; };
    if (firstText.size() == 4 && firstText.front().isDigit())
        return certain(onDate(first, second, third, time));
    // Nothing tells whether "26-03-01" starts or ends with its year.
    const QStringView mark = match.capturedView(DateMark);
    const bool shortYear =
        thirdText.size() == 2 && mark != u"年" && (mark != u"-" || secondText.front().isLetter());
    if (thirdText.size() != 4 && !shortYear)
        return {};
    const int year = shortYear ? 2000 + third : third;
    if (firstText.front().isLetter())
        return certain(onDate(year, first, second, time));
    if (secondText.front().isLetter() || mark == u".")
        return certain(onDate(year, second, first, time));
    return {onDate(year, second, first, time), onDate(year, first, second, time), {}};
}

/// Spreadsheets count days from the end of 1899.
WrittenTime fromSerialNumber(const QString &cell)
{
    constexpr double year1970 = 25'569;
    constexpr double year2100 = 73'051;
    const auto days = readNumber(cell, cell.contains(u',') ? u',' : u'.');
    if (!days || *days < year1970 || *days >= year2100)
        return {};
    const WallTime wall(chrono::round<Milliseconds>(
        chrono::duration<double, chrono::days::period>(*days - year1970)));
    return {wall, wall, {}};
}

} // namespace

WrittenTime readTime(const QString &cell)
{
    const QString plain = plainCharacters(cell);
    const auto match = timePattern().match(plain);
    if (!match.hasMatch())
        return fromSerialNumber(plain);
    const auto time = timeOfDay(match);
    const chrono::hours zoneHours(match.capturedView(ZoneHours).toInt());
    const chrono::minutes zoneMinutes(match.capturedView(ZoneMinutes).toInt());
    if (!time || zoneHours > 14h || zoneMinutes >= 1h)
        return {};
    WrittenTime written = withDate(match, *time);
    if (match.hasCaptured(Zone))
        written.offset =
            (zoneHours + zoneMinutes) * (match.capturedView(ZoneSign) == u"-" ? -1 : 1);
    return written;
}

} // namespace lc::csv
