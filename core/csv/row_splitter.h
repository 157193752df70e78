#pragma once

#include "core/csv/csv_reader.h"
#include "core/csv/text_source.h"

namespace lc::csv {

/// Splits text into rows of tidy cells. A copy reads on from the same place by itself.
class RowSplitter
{
public:
    RowSplitter(TextSource source, QChar separator);

    /// The next row that is not empty; nothing at the end. An error is about line().
    Result<std::optional<CsvRow>> next();

    qint64 line() const { return m_line; }
    QChar separator() const { return m_separator; }
    double fractionRead() const { return m_source.fractionRead(); }

private:
    Result<QStringList> readRow();
    Result<QString> readCell();
    Result<QString> readQuoted();
    QString readUntilDelimiter();
    bool skip(QChar character);
    bool skipLineEnd();
    bool hasMore() { return m_position < m_block.size() || refill(); }
    bool refill();

    TextSource m_source;
    QChar m_separator;
    QString m_block;
    qsizetype m_position = 0;
    qsizetype m_rowStart = 0; ///< Negative when the row began in an earlier block.
    qint64 m_line = 1;
    qsizetype m_lastWidth = 0;
    std::optional<Error> m_failure;
};

} // namespace lc::csv
