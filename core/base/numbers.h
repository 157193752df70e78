#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace lc {

/// Rounds to a number of decimals; a negative number leaves the value alone. Never gives -0.
double roundTo(double value, int decimals);

/// With a decimal point in any locale. Negative decimals print as many as the value needs.
QString formatNumber(double value, int decimals = -1);

/// A finite number with a decimal point and no grouping, in any locale.
std::optional<double> parseNumber(QStringView text);

/// Decimal, or hexadecimal after "0x". A leading zero does not make it octal.
std::optional<qint64> parseInteger(QStringView text);

/// A list such as "1,5,8-12", in the order given and without repeats.
std::optional<std::vector<int>> parseIntegerList(const QString &text, int lowest, int highest);

/// Such as "17 (0x11)": the manuals mix both.
QString formatAddress(int address, int hexDigits = 2);

} // namespace lc
