#pragma once

#include "core/csv/csv_reader.h"
#include "tests/support/test.h"

#include <QFile>
#include <QTemporaryDir>

namespace lc::test {

/// Opens bytes as a file whose header starts with "name" or "time".
class CsvFixture
{
public:
    static CsvFormat format()
    {
        return {.isHeader =
                    [](const QStringList &cells) {
                        return cells.first() == u"name" || cells.first() == u"time";
                    },
                .expectedHeader = u"name, value"_s,
                .maxRows = 1'000'000};
    }

    Result<CsvReader> open(const QByteArray &bytes, const CsvFormat &wanted = format()) const
    {
        QFile file(m_folder.filePath(u"table.csv"_s));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
            return Error{ErrorKind::File, file.errorString()};
        file.close();
        return CsvReader::open(file.fileName(), wanted);
    }

    /// The rows as "a|b/c|d", or the first error.
    QString cells(const QByteArray &bytes, const CsvFormat &wanted = format()) const
    {
        return describe(bytes, wanted,
                        [](CsvReader &, const CsvRow &row) { return row.cells.join(u'|'); });
    }

    /// What show(reader, row) gives for each row, joined by slashes, or the first error.
    template <typename Show>
    QString describe(const QByteArray &bytes, const CsvFormat &wanted, Show show) const
    {
        auto reader = open(bytes, wanted);
        if (!reader)
            return reader.error().message;
        const auto rows = reader->readAll();
        if (!rows)
            return rows.error().message;
        QStringList texts;
        for (const CsvRow &row : *rows) {
            const Result<QString> text = show(*reader, row);
            if (!text)
                return text.error().message;
            texts.append(*text);
        }
        return texts.join(u'/');
    }

private:
    QTemporaryDir m_folder;
};

} // namespace lc::test
