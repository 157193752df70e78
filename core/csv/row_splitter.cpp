#include "core/csv/row_splitter.h"

#include "core/base/text.h"
#include "core/csv/csv_writer.h"

#include <algorithm>

namespace lc::csv {
namespace {

constexpr qsizetype longestRow = 1 << 20;

bool isPadding(QChar character)
{
    constexpr char16_t zeroWidthSpace = 0x200b;
    constexpr char16_t endOfFileMark = 0x1a;
    return character.isSpace() || character.isNull() || character == QChar::ByteOrderMark ||
           character == zeroWidthSpace || character == endOfFileMark;
}

void tidy(QString &cell)
{
    while (!cell.isEmpty() && isPadding(cell.back()))
        cell.chop(1);
    const QStringView view = cell;
    if (const auto padding = std::ranges::find_if_not(view, isPadding) - view.begin())
        cell.remove(0, padding);
    if (cell.startsWith(u'\'') && looksLikeFormula(cell))
        cell.remove(0, 1);
    if (std::ranges::any_of(QStringView(cell), [](QChar c) { return c.unicode() > 0x7f; }))
        cell = cell.replace(QChar::Nbsp, u' ').normalized(QString::NormalizationForm_C);
}

bool isBlank(const QStringList &cells)
{
    // A table copied from a chat or a README comes between code fences.
    return (cells.size() == 1 && cells.first().startsWith(u"```")) ||
           std::ranges::all_of(cells, &QString::isEmpty);
}

} // namespace

RowSplitter::RowSplitter(TextSource source, QChar separator)
    : m_source(std::move(source)), m_separator(separator)
{
}

Result<std::optional<CsvRow>> RowSplitter::next()
{
    while (!m_failure) {
        m_rowStart = m_position;
        if (!hasMore())
            break;
        const qint64 firstLine = m_line;
        auto cells = readRow();
        if (!cells && !m_failure)
            m_failure = cells.error();
        if (m_failure)
            break;
        skipLineEnd();
        if (!isBlank(*cells))
            return std::optional(CsvRow{firstLine, std::move(*cells)});
    }
    if (m_failure)
        return *m_failure;
    return std::optional<CsvRow>();
}

Result<QStringList> RowSplitter::readRow()
{
    QStringList cells;
    cells.reserve(m_lastWidth);
    for (bool more = true; more; more = skip(m_separator)) {
        auto cell = readCell();
        if (!cell)
            return cell.error();
        tidy(*cell);
        cells.append(std::move(*cell));
    }
    m_lastWidth = cells.size();
    return cells;
}

Result<QString> RowSplitter::readCell()
{
    while (hasMore() && (m_block.at(m_position) == u' ' || m_block.at(m_position) == QChar::Nbsp))
        ++m_position;
    if (!skip(u'"'))
        return readUntilDelimiter();
    return readQuoted();
}

Result<QString> RowSplitter::readQuoted()
{
    const qint64 firstLine = m_line;
    QString cell;
    bool closed = false;
    while (!closed && hasMore()) {
        if (skipLineEnd())
            cell += u'\n';
        else if (!skip(u'"'))
            cell += m_block.at(m_position++);
        else if (skip(u'"'))
            cell += u'"';
        else
            closed = true;
    }
    const QString rest = readUntilDelimiter();
    const bool clean = std::ranges::all_of(rest, isPadding);
    if (closed && clean)
        return cell;
    if (closed && m_line == firstLine) // such as: "A" side
        return QString(u'"' + cell + u'"' + rest);
    if (!m_failure || m_position - m_rowStart > longestRow)
        m_line = firstLine;
    return Error{ErrorKind::File, Tr::tr("A quotation mark (\") opens a cell that is never closed. "
                                         "Remove it, or add the closing one.")};
}

QString RowSplitter::readUntilDelimiter()
{
    QString text;
    while (hasMore()) {
        const QChar *begin = m_block.constData() + m_position;
        const QChar *end = m_block.constData() + m_block.size();
        const QChar *stop = std::find_if(
            begin, end, [this](QChar c) { return c == m_separator || c == u'\n' || c == u'\r'; });
        m_position += stop - begin;
        text += QString(begin, stop - begin);
        if (stop != end)
            break;
    }
    return text;
}

bool RowSplitter::skip(QChar character)
{
    const bool found = hasMore() && m_block.at(m_position) == character;
    m_position += found ? 1 : 0;
    return found;
}

bool RowSplitter::skipLineEnd()
{
    const bool carriageReturn = skip(u'\r');
    const bool found = skip(u'\n') || carriageReturn;
    m_line += found ? 1 : 0;
    return found;
}

bool RowSplitter::refill()
{
    if (!m_failure && m_position - m_rowStart > longestRow) {
        m_failure =
            Error{ErrorKind::File, Tr::tr("The row is longer than a million characters. Look for a "
                                          "quotation mark (\") that is never closed.")};
    }
    if (m_failure)
        return false;
    auto block = m_source.nextBlock();
    if (!block) {
        m_failure = block.error();
        return false;
    }
    m_rowStart -= m_position;
    m_position = 0;
    m_block = std::move(*block);
    return !m_block.isEmpty();
}

} // namespace lc::csv
