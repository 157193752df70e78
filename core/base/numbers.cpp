#include "core/base/numbers.h"

#include "core/base/text.h"

#include <QLocale>
#include <QStringList>

#include <algorithm>
#include <cmath>

namespace lc {

double roundTo(double value, int decimals)
{
    if (decimals < 0)
        return value + 0.0;
    const double factor = std::pow(10.0, decimals);
    return std::round(value * factor) / factor + 0.0;
}

QString formatNumber(double value, int decimals)
{
    return QString::number(roundTo(value, decimals), 'f',
                           decimals < 0 ? QLocale::FloatingPointShortest : decimals);
}

std::optional<double> parseNumber(QStringView text)
{
    bool ok = false;
    const double value = text.toDouble(&ok);
    return ok && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<qint64> parseInteger(QStringView text)
{
    text = text.trimmed();
    bool ok = false;
    const qint64 value =
        text.toLongLong(&ok, text.startsWith(u"0x", Qt::CaseInsensitive) ? 16 : 10);
    return ok ? std::optional(value) : std::nullopt;
}

std::optional<std::vector<int>> parseIntegerList(const QString &text, int lowest, int highest)
{
    constexpr qint64 longestRun = 1000;
    std::vector<int> list;
    for (const QString &part : text.split(u',')) {
        const QStringList ends = part.split(u'-');
        const std::optional<qint64> first = parseInteger(ends.first());
        const std::optional<qint64> last = parseInteger(ends.last());
        if (ends.size() > 2 || !first || !last || *first < lowest || *last > highest ||
            *last < *first || *last - *first > longestRun) {
            return std::nullopt;
        }
        for (auto value = static_cast<int>(*first); value <= *last; ++value) {
            if (std::ranges::find(list, value) == list.end())
                list.push_back(value);
        }
    }
    return list;
}

QString formatAddress(int address, int hexDigits)
{
    return u"%1 (0x%2)"_s.arg(address).arg(
        QString::number(address, 16).toUpper().rightJustified(hexDigits, u'0'));
}

} // namespace lc
