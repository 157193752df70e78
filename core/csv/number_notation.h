#pragma once

#include "core/csv/row_splitter.h"

#include <QFlags>

#include <map>

namespace lc::csv {

/// Reads a table's numbers. Where a cell could be read in two ways, as "1.234" can, it looks
/// through the table for what the other cells say.
class NumberNotation
{
public:
    explicit NumberNotation(RowSplitter firstRow) : m_firstRow(std::move(firstRow)) {}

    Result<double> read(const QString &cell, qsizetype column);

private:
    enum class Mark { Point = 1, Comma = 2 };
    using Marks = QFlags<Mark>;

    /// The decimal marks that cells prove.
    struct Evidence {
        std::map<qsizetype, Marks> columns;
        Marks table;
        Marks seconds; ///< Before the fraction of a time.
    };

    void survey();
    void note(const QString &cell, qsizetype column);
    Marks convention() const;
    Marks decide(Mark written, qsizetype column);

    RowSplitter m_firstRow;
    bool m_surveyed = false;
    Evidence m_evidence;
    std::map<qsizetype, Marks> m_reliedOn;
};

} // namespace lc::csv
