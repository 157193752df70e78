#include "core/csv/csv_writer.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/base/whole_file.h"

#include <algorithm>

namespace lc {

bool looksLikeFormula(QStringView text)
{
    const auto *first =
        std::ranges::find_if(text, [](QChar c) { return c != u'\'' && !c.isSpace(); });
    return first != text.end() && QStringView(u"=+-@").contains(*first);
}

QByteArray csvTextCell(const QString &text, char separator)
{
    QByteArray cell = text.toUtf8();
    if (looksLikeFormula(text))
        cell.prepend('\'');
    // Any separator is quoted, since a spreadsheet may split at another one than we chose.
    const bool plain = std::ranges::none_of(std::as_const(cell), [separator](char byte) {
        return byte == separator || QByteArrayView(",;\t\"\r\n").contains(byte);
    });
    if (plain)
        return cell;
    return '"' + cell.replace('"', "\"\"") + '"';
}

CsvWriter::CsvWriter(char separator) : m_separator(separator), m_bytes("\xef\xbb\xbf"_ba) {}

void CsvWriter::addRow(const QStringList &cells)
{
    QByteArrayList written;
    for (const QString &cell : cells) {
        const bool negative = cell.startsWith(u'-') && parseNumber(cell);
        if (m_commaColumns.contains(written.size()) && parseNumber(cell))
            written.append(cell.trimmed().toUtf8().replace('.', ','));
        else
            written.append(negative ? cell.trimmed().toUtf8() : csvTextCell(cell, m_separator));
    }
    m_bytes += written.join(m_separator) + "\r\n";
}

Status CsvWriter::save(const QString &path) const
{
    return writeWholeFile(path, m_bytes);
}

} // namespace lc
