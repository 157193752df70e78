#include "core/csv/csv_block.h"

#include "core/base/text.h"
#include "core/csv/row_splitter.h"

#include <QBuffer>

#include <algorithm>

namespace lc {

Result<std::vector<QStringList>> readBlock(const QString &text)
{
    constexpr qsizetype mostCells = 1 << 20;
    const Error oversized{ErrorKind::Invalid,
                          Tr::tr("The clipboard holds too much to paste here.")};
    if (text.isEmpty())
        return Error{ErrorKind::Invalid, Tr::tr("The clipboard holds no text.")};
    if (text.size() > mostCells)
        return oversized;
    auto buffer = std::make_shared<QBuffer>();
    const bool ended = text.endsWith(u'\n') || text.endsWith(u'\r');
    buffer->setData("\xef\xbb\xbf"_ba + text.toUtf8() + (ended ? "" : "\n"));
    buffer->open(QIODevice::ReadOnly);
    const Result<csv::TextSource> source = csv::TextSource::open(buffer);
    if (!source)
        return source.error();

    std::vector<QStringList> block;
    qsizetype width = 0;
    for (csv::RowSplitter rows(*source, u'\t');;) {
        const qint64 from = rows.line();
        const Result<std::optional<CsvRow>> next = rows.next();
        if (!next)
            return next.error();
        const std::optional<CsvRow> &row = *next;
        // The splitter passes over empty rows.
        block.resize(block.size() + ((row ? row->line : rows.line()) - from));
        if (!row)
            break;
        width = std::max(width, row->cells.size());
        block.push_back(row->cells);
    }
    if (width == 0)
        width = text.left(text.indexOf(u'\n')).count(u'\t') + 1;
    block.resize(std::max<std::size_t>(block.size(), 1));
    if (width * std::ssize(block) > mostCells)
        return oversized;
    for (QStringList &cells : block)
        cells.resize(width);
    return block;
}

} // namespace lc
