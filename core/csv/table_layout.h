#pragma once

#include "core/csv/row_splitter.h"

namespace lc::csv {

struct TableLayout {
    RowSplitter rows;   ///< Stands at the first row below the header.
    QStringList header; ///< As written, with any empty cells at its end.
};

/// For comparing headings: in lower case, with full-width letters and brackets made plain.
QString foldHeading(QStringView heading);

/// Finds the separator and the header. An error's code is its line, or 0 if it has none.
Result<TableLayout> findLayout(const TextSource &source, const CsvFormat &format);

} // namespace lc::csv
