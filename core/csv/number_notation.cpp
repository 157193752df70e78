#include "core/csv/number_notation.h"

#include "core/base/text.h"
#include "core/csv/cell_number.h"

#include <QRegularExpression>

namespace lc::csv {

Result<double> NumberNotation::read(const QString &cell, qsizetype column)
{
    const auto relied = m_reliedOn.find(column);
    const bool decided = relied != m_reliedOn.end();
    if (decided) {
        if (const auto value = readNumber(cell, relied->second == Mark::Point ? u'.' : u','))
            return *value;
    }
    const auto withPoint = readNumber(cell, u'.');
    const auto withComma = readNumber(cell, u',');
    if (withPoint && withComma) {
        if (*withPoint == *withComma)
            return *withPoint;
        const Marks marks =
            decide(qAbs(*withPoint) < qAbs(*withComma) ? Mark::Point : Mark::Comma, column);
        if (marks == Mark::Point || marks == Mark::Comma) {
            m_reliedOn[column] = marks;
            return marks == Mark::Point ? *withPoint : *withComma;
        }
        return Error{ErrorKind::File,
                     Tr::tr("“%1” could have decimals or a thousands separator. Add a 0 to its "
                            "decimals, or remove the separator.")
                         .arg(cell)};
    }
    const auto value = withPoint ? withPoint : withComma;
    if (!value) {
        constexpr qsizetype longestQuote = 40;
        return Error{ErrorKind::File,
                     cell.isEmpty() ? Tr::tr("A number is missing.")
                                    : Tr::tr("“%1” is not a number.").arg(cell.left(longestQuote))};
    }
    if (decided) {
        return Error{ErrorKind::File, Tr::tr("“%1” has another decimal mark than the numbers above "
                                             "it. Use the same mark in the whole column.")
                                          .arg(cell)};
    }
    return *value;
}

void NumberNotation::survey()
{
    // Enough for all of a table that was typed. In a long recording, read() catches a later change.
    constexpr int enoughRows = 10'000;
    m_surveyed = true;
    RowSplitter rows = m_firstRow;
    for (qint64 count = 0;
         count < enoughRows || !(m_evidence.table | m_evidence.seconds | convention()); ++count) {
        const auto next = rows.next();
        const auto row = next ? *next : std::nullopt;
        if (!row)
            return;
        for (qsizetype column = 0; column < row->cells.size(); ++column)
            note(row->cells[column], column);
    }
}

void NumberNotation::note(const QString &cell, qsizetype column)
{
    static const QRegularExpression fraction(uR"(\d:\d\d:\d\d([.,])\d)"_s);
    const bool point = readNumber(cell, u'.').has_value();
    const bool comma = readNumber(cell, u',').has_value();
    if (point != comma) {
        const Mark mark = point ? Mark::Point : Mark::Comma;
        m_evidence.columns[column] |= mark;
        m_evidence.table |= mark;
    } else if (!point && !m_evidence.seconds) {
        if (const auto match = fraction.match(cell); match.hasMatch())
            m_evidence.seconds = match.capturedView(1) == u"." ? Mark::Point : Mark::Comma;
    }
}

/// Spreadsheets separate with semicolons because the comma is their decimal mark.
NumberNotation::Marks NumberNotation::convention() const
{
    if (m_firstRow.separator() == u',')
        return Mark::Point;
    return m_firstRow.separator() == u';' ? Mark::Comma : Marks();
}

/// Both marks, or neither, if the table does not tell.
NumberNotation::Marks NumberNotation::decide(Mark written, qsizetype column)
{
    if (!m_surveyed)
        survey();
    if (const Marks own = m_evidence.columns[column])
        return own;
    // Another column may hold labels such as "1.2", so it cannot overrule the convention.
    const Marks expected = convention() & written;
    if (m_evidence.table)
        return m_evidence.table | expected;
    return expected | (m_evidence.seconds & written);
}

} // namespace lc::csv
