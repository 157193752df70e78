#pragma once

#include "core/base/result.h"

#include <QStringList>

namespace lc {

/// Whether a spreadsheet would run the text, were it not for any apostrophes before it.
bool looksLikeFormula(QStringView text);

/// Text as one cell in UTF-8: quoted where needed, and with an apostrophe before a formula, which
/// CsvReader takes off again.
QByteArray csvTextCell(const QString &text, char separator = ',');

/// Builds a small table in memory: RFC 4180, in UTF-8 with a byte-order mark.
class CsvWriter
{
public:
    explicit CsvWriter(char separator = ',');

    /// For the numbers in these columns, from now on. The separator must not be a comma.
    void useDecimalComma(const QList<qsizetype> &columns) { m_commaColumns = columns; }

    /// A negative number stays a number; every other cell is written as text.
    void addRow(const QStringList &cells);

    QByteArray bytes() const { return m_bytes; }
    /// Replaces the file only when all of it has been written.
    Status save(const QString &path) const;

private:
    char m_separator;
    QList<qsizetype> m_commaColumns;
    QByteArray m_bytes;
};

} // namespace lc
