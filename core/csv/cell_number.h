#pragma once

#include <QString>

#include <optional>

namespace lc::csv {

/// With full-width characters, typographic minus signs and spaces turned into ASCII.
QString plainCharacters(const QString &cell);

/// The cell as a number with this decimal mark. The other mark, a space or an apostrophe may group
/// the digits before it.
std::optional<double> readNumber(const QString &cell, QChar decimalMark);

} // namespace lc::csv
