#include "core/devices/generic/map_csv.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/csv/csv_reader.h"
#include "core/devices/generic/map_numbers.h"

#include <QRegularExpression>

#include <algorithm>

namespace lc::generic {
namespace {

/// For each of our columns, the file's.
using ColumnPlaces = std::array<std::optional<qsizetype>, ColumnCount>;
/// A line is bare if there is no header to say what its cells are.
using RowSink = std::function<Status(const MapRow &, const CsvRow &line, bool bare)>;

CsvFormat mapFormat(bool headerOptional)
{
    return {.isHeader =
                [](const QStringList &cells) {
                    return cells.contains(u"name") && cells.contains(u"address");
                },
            .expectedHeader = u"name, address"_s,
            .headerOptional = headerOptional,
            .maxBytes = RegisterMap::maxBytes,
            .maxRows = RegisterMap::maxRows};
}

/// Other columns, such as remarks, are passed over. One that may be ours under another heading is
/// not: without its scale or its type, every value would be wrong.
Status checkHeadings(const QStringList &header, const ColumnPlaces &places)
{
    static const std::array<std::pair<Column, QRegularExpression>, 5> lookalikes = {
        {{TypeColumn, QRegularExpression(u"type|format"_s)},
         {ScaleColumn, QRegularExpression(u"scal|factor|multipl|gain|divis|resolution"_s)},
         {OffsetColumn, QRegularExpression(u"offset"_s)},
         {OrderColumn, QRegularExpression(u"order|endian|swap"_s)},
         {TableColumn, QRegularExpression(u"\\btable|function|^fc$|reg.* type"_s)}}};
    const QStringList keys = columnKeys();
    for (qsizetype index = 0; index < header.size(); ++index) {
        if (std::ranges::find(places, index) != places.end())
            continue;
        const QString heading = header[index].simplified().toLower();
        if (keys.contains(heading)) {
            return Error{ErrorKind::File,
                         Tr::tr("Two columns are headed \"%1\". Remove one.").arg(heading)};
        }
        for (const auto &[column, pattern] : lookalikes) {
            if (!places.at(column) && heading.contains(pattern)) {
                return Error{
                    ErrorKind::File,
                    Tr::tr("The column \"%1\" is not understood. It may bear on the %2, so "
                           "import the table, which shows what each column is taken for.")
                        .arg(header[index], keys[column])};
            }
        }
    }
    return {};
}

Result<MapRow> rowOf(CsvReader &reader, const CsvRow &line, const ColumnPlaces &places)
{
    MapRow row;
    for (std::size_t column = 0; column < row.size(); ++column) {
        const std::optional<qsizetype> place = places.at(column);
        if (!place || line.cells.value(*place).isEmpty())
            continue;
        row.at(column) = line.cells[*place];
        if ((column != ScaleColumn && column != OffsetColumn) || namesScaleSource(row.at(column)))
            continue;
        const Result<double> number = reader.number(line, *place);
        if (!number)
            return number.error();
        row.at(column) = formatNumber(*number);
    }
    return row;
}

Status readRows(Result<CsvReader> &reader, Column first, const RowSink &take)
{
    if (!reader)
        return reader.error();
    const QStringList header = reader->header();
    ColumnPlaces places;
    for (qsizetype column = header.isEmpty() ? first : 0; column < ColumnCount; ++column)
        places.at(column) =
            header.isEmpty() ? column - first : reader->column(columnKeys()[column]);
    if (const Status known = checkHeadings(header, places); !known)
        return reader->errorAt({}, known.error().message);

    const Result<std::vector<CsvRow>> lines = reader->readAll();
    if (!lines)
        return lines.error();
    if (lines->empty())
        return reader->errorAt({}, Tr::tr("There are no rows below the header."));
    for (const CsvRow &line : *lines) {
        const Result<MapRow> row = rowOf(*reader, line, places);
        if (!row)
            return row.error();
        if (const Status taken = take(*row, line, header.isEmpty()); !taken)
            return reader->errorAt(line, taken.error().message);
    }
    return {};
}

Result<RegisterMap> checkedMap(Result<CsvReader> reader)
{
    MapRows rows;
    std::vector<qint64> lines;
    const auto take = [&](const MapRow &row, const CsvRow &line, bool /*bare*/) {
        rows.push_back(row);
        lines.push_back(line.line);
        return Status();
    };
    if (const Status read = readRows(reader, NameColumn, take); !read)
        return read.error();
    CheckedRows checked = checkRows(rows);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (checked.faults[row])
            return reader->errorAt({lines[row], {}}, checked.faults[row]->message);
    }
    return std::move(checked.map);
}

/// "1.125" could be taken for 1125 beside a name such as "1,5", and "1.1250" cannot.
void pinDecimalPoint(QString &number)
{
    if (number.size() > 4 && number.at(number.size() - 4) == u'.' && !number.startsWith(u"0.") &&
        parseNumber(number))
        number += u'0';
}

} // namespace

Result<RegisterMap> parseMap(const QString &text)
{
    if (text.trimmed().isEmpty()) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("This device needs a register map: describe its registers, or import "
                            "them from a CSV file.")};
    }
    return checkedMap(CsvReader::fromText(text, mapFormat(false)));
}

Result<MapRows> pasteRows(MapRows rows, qsizetype row, Column column, const QString &text)
{
    qint64 linesPasted = 0;
    const auto take = [&](const MapRow &pasted, const CsvRow &line, bool bare) -> Status {
        if (!bare) {
            rows.insert(rows.begin() + row++, pasted);
            return {};
        }
        const qsizetype end = column + line.cells.size();
        if (end > ColumnCount || row + line.line - linesPasted > RegisterMap::maxRows) {
            return Error{ErrorKind::Invalid,
                         Tr::tr("The cells reach past the last column or row. Paste further left, "
                                "or copy the headings too.")};
        }
        // The reader passes over empty lines, but here each is a row of empty cells.
        for (; linesPasted < line.line; ++linesPasted, ++row) {
            if (row == std::ssize(rows))
                rows.emplace_back();
            for (qsizetype cell = column; cell < end; ++cell)
                rows.at(row).at(cell) = linesPasted + 1 == line.line ? pasted.at(cell) : QString();
        }
        return {};
    };
    Result<CsvReader> reader = CsvReader::fromText(text, mapFormat(true));
    if (const Status read = readRows(reader, column, take); !read)
        return read.error();
    return rows;
}

CsvWriter writeMap(const RegisterMap &map)
{
    // The last two columns only where they are needed: other maps keep the text that they had.
    const bool plain = std::ranges::all_of(
        map.entries(), [](const Entry &entry) { return entry.invalid.empty() && entry.polled; });
    const qsizetype columns = plain ? InvalidColumn : ColumnCount;
    CsvWriter writer;
    writer.addRow(columnKeys().first(columns));
    for (const Entry &entry : map.entries()) {
        MapRow row = formatRow(entry);
        pinDecimalPoint(row[ScaleColumn]);
        pinDecimalPoint(row[OffsetColumn]);
        writer.addRow({row.begin(), row.begin() + columns});
    }
    return writer;
}

QString mapText(const RegisterMap &map)
{
    // Decoding drops the byte-order mark.
    return QString::fromUtf8(writeMap(map).bytes()).remove(u'\r');
}

} // namespace lc::generic
