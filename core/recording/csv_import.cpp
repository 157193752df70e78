#include "core/recording/csv_import.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/csv/cell_number.h"
#include "core/csv/csv_reader.h"
#include "core/recording/csv_layout.h"
#include "core/recording/recorder.h"
#include "core/recording/store/file_writer.h"

#include <QFileInfo>
#include <QSet>

#include <algorithm>
#include <utility>

namespace lc {
namespace {

constexpr qsizetype mostImportedColumns = 4096;
constexpr qint64 cellsPerImportStep = 1 << 17;
constexpr int mostFixedDecimals = 9;

CsvFormat exportedFormat()
{
    return {.isHeader =
                [](const QStringList &cells) {
                    return cells.contains(u"time") && cells.size() - cells.count(QString()) > 1;
                },
            .expectedHeader = u"time, ch0 (mA), status"_s,
            .maxBytes = 16LL << 30,
            .maxRows = 100'000'000};
}

/// Enough to show a value as it was written, trailing zeros included.
int decimalsFor(double value, QStringView cell, int atLeast)
{
    QStringView whole = cell;
    while (!whole.isEmpty() && whole.back().isDigit())
        whole.chop(1);
    const bool fraction = whole.endsWith(u'.') || whole.endsWith(u',');
    int decimals = std::max(atLeast, fraction ? static_cast<int>(cell.size() - whole.size()) : 0);
    while (decimals <= mostFixedDecimals && roundTo(value, decimals) != value)
        ++decimals;
    return decimals;
}

/// Chinese input methods put full-width brackets around a unit.
QString plainHeading(const QString &heading)
{
    QString plain = heading.simplified();
    if (plain.endsWith(u'）') && plain.contains(u" （"))
        plain.replace(u'（', u'(').replace(u'）', u')');
    return plain;
}

/// The columns that someone added for remarks: with no unit, and text but no number near the top.
QList<qsizetype> findRemarks(CsvReader reader)
{
    constexpr int rowsToSurvey = 10'000;
    const QStringList header = reader.header();
    QList<qsizetype> candidates;
    for (qsizetype cell = 0; cell < header.size(); ++cell) {
        if (!plainHeading(header[cell]).endsWith(u')') && cell != reader.column(u"time") &&
            cell != reader.column(u"status"))
            candidates.append(cell);
    }
    QSet<qsizetype> withText;
    for (int rows = 0; rows < rowsToSurvey && !candidates.isEmpty(); ++rows) {
        const Result<std::optional<CsvRow>> next = reader.next();
        const std::optional<CsvRow> row = next ? *next : std::nullopt;
        if (!row)
            break;
        candidates.removeIf([&](qsizetype cell) {
            const QString &text = row->cells[cell];
            if (text.isEmpty())
                return false;
            withText.insert(cell);
            return csv::readNumber(text, u'.') || csv::readNumber(text, u',');
        });
    }
    candidates.removeIf([&](qsizetype cell) { return !withText.contains(cell); });
    return candidates;
}

/// Turns the rows of a table into the readings of its devices.
class TableImport
{
public:
    TableImport(CsvReader &reader, const QString &title, QList<qsizetype> remarks);

    Status checkHeader() const;
    Result<qint64> copyTo(Recorder &recorder, const Progress &progress);

private:
    std::vector<Source> sources() const;
    Status addRow(const CsvRow &row, Recorder &recorder);
    Result<Sample> sample(const CsvRow &row, std::size_t column);

    struct Device {
        QString name;
        std::vector<std::size_t> columns;
        qsizetype delayCell = -1;
        bool simulated = false;
        Timestamp lastTime = Timestamp::min();
    };
    Status addReading(const CsvRow &row, Timestamp time, Device &device, Recorder &recorder);

    CsvReader &m_reader;
    qsizetype m_timeCell;
    qsizetype m_statusCell;
    qsizetype m_simulatedCell = -1;
    QList<qsizetype> m_remarkCells;

    CsvLayout m_layout;
    std::vector<qsizetype> m_cells; ///< For each column of the layout.
    std::vector<int> m_decimals;
    std::vector<Device> m_devices;
    QString m_status;
    CsvLayout::Qualities m_reasons; ///< What m_status says.
};

TableImport::TableImport(CsvReader &reader, const QString &title, QList<qsizetype> remarks)
    : m_reader(reader), m_timeCell(reader.column(u"time").value_or(-1)),
      m_statusCell(reader.column(u"status").value_or(-1)), m_remarkCells(std::move(remarks))
{
    const QStringList header = reader.header();
    // A point may have this name too, but stands before the status. A device's may be a number.
    if (const qsizetype cell = reader.column(CsvLayout::simulatedHeading).value_or(-1);
        m_remarkCells.removeOne(cell) || (cell > m_statusCell && m_statusCell >= 0))
        m_simulatedCell = cell;
    QStringList headings;
    for (qsizetype cell = 0; cell < header.size(); ++cell) {
        if (cell != m_timeCell && cell != m_statusCell && cell != m_simulatedCell &&
            !m_remarkCells.contains(cell) && !header[cell].isEmpty()) {
            m_cells.push_back(cell);
            headings.append(plainHeading(header[cell]));
        }
    }
    m_layout = CsvLayout::fromHeadings(headings.mid(0, mostImportedColumns));
    for (const QString &name : m_layout.devices())
        m_devices.push_back({name.isEmpty() ? title : name});
    for (std::size_t index = 0; index < m_layout.columns().size(); ++index) {
        const CsvLayout::Column &column = m_layout.columns()[index];
        Device &device = m_devices[column.device];
        if (column.heading.compare(m_layout.delayHeading(column.device), Qt::CaseInsensitive) == 0)
            device.delayCell = m_cells[index];
        else
            device.columns.push_back(index);
    }
    m_decimals.resize(m_cells.size());
    m_reasons.resize(m_cells.size());
}

Status TableImport::checkHeader() const
{
    if (m_cells.empty() || std::ssize(m_cells) > mostImportedColumns) {
        return m_reader.errorAt({}, Tr::tr("Beside the time, the table must have from 1 to %1 "
                                           "columns of values.")
                                        .arg(mostImportedColumns));
    }
    const std::vector<CsvLayout::Column> &columns = m_layout.columns();
    for (const CsvLayout::Column &column : columns) {
        if (std::ranges::count(columns, column.heading, &CsvLayout::Column::heading) > 1) {
            return m_reader.errorAt(
                {}, Tr::tr("Two columns are headed “%1”. Rename one of them.").arg(column.heading));
        }
    }
    return {};
}

std::vector<Source> TableImport::sources() const
{
    std::vector<Source> all;
    for (const Device &device : m_devices) {
        if (device.columns.empty())
            continue;
        Source &source = all.emplace_back(Source{device.name, device.name, {}, device.simulated});
        for (const std::size_t index : device.columns) {
            const CsvLayout::Column &column = m_layout.columns()[index];
            const int decimals = m_decimals[index] > mostFixedDecimals ? -1 : m_decimals[index];
            source.series.push_back(
                {device.name, device.name, {column.name, {}, column.unit, decimals}});
        }
    }
    return all;
}

Result<Sample> TableImport::sample(const CsvRow &row, std::size_t column)
{
    const QString &cell = row.cells[m_cells[column]];
    if (cell.isEmpty()) {
        const Quality reason = m_reasons[column].value_or(Quality::Good);
        return Sample::gap(reason == Quality::Good ? Quality::NoValue : reason);
    }
    const Result<double> value = m_reader.number(row, m_cells[column]);
    if (!value)
        return value.error();
    m_decimals[column] = decimalsFor(*value, cell, m_decimals[column]);
    return Sample::of(*value);
}

Status TableImport::addRow(const CsvRow &row, Recorder &recorder)
{
    const Result<Timestamp> time = m_reader.time(row, m_timeCell);
    if (!time)
        return time.error();
    if (const QString status = row.cells.value(m_statusCell).simplified(); status != m_status) {
        m_status = status;
        m_reasons = m_layout.parseStatus(status);
    }
    for (const qsizetype cell : std::as_const(m_remarkCells)) {
        if (!row.cells[cell].isEmpty())
            recorder.log({.time = *time, .text = row.cells[cell]});
    }
    const auto inRow = [&](std::size_t column) {
        return m_reasons[column] || !row.cells[m_cells[column]].isEmpty();
    };
    const QString simulated = row.cells.value(m_simulatedCell);
    for (std::size_t index = 0; index < m_devices.size(); ++index) {
        Device &device = m_devices[index];
        if (!device.simulated && !simulated.isEmpty())
            device.simulated = m_layout.isSimulated(index, simulated);
        // A delay alone tells of a failed poll, across which no line may be drawn.
        const bool sharesRows = m_devices.size() > 1 || device.delayCell >= 0;
        if (sharesRows && row.cells.value(device.delayCell).isEmpty() &&
            std::ranges::none_of(device.columns, inRow))
            continue;
        if (const Status added = addReading(row, *time, device, recorder); !added)
            return added.error();
    }
    return {};
}

Status TableImport::addReading(const CsvRow &row, Timestamp time, Device &device,
                               Recorder &recorder)
{
    if (time < device.lastTime) {
        return m_reader.errorAt(row, Tr::tr("The time goes back. Sort the rows by time, "
                                            "oldest first, and save the file again."));
    }
    device.lastTime = time;
    Reading reading{time};
    if (!row.cells.value(device.delayCell).isEmpty()) {
        const Result<double> delay = m_reader.number(row, device.delayCell);
        if (!delay)
            return delay.error();
        if (*delay < 0 || *delay > static_cast<double>(Milliseconds(1h).count())) {
            return m_reader.errorAt(row,
                                    Tr::tr("“Read after” must be from 0 to 3600000 milliseconds."));
        }
        reading.time += Milliseconds(qRound64(*delay));
    }
    for (const std::size_t column : device.columns) {
        const Result<Sample> read = sample(row, column);
        if (!read)
            return read.error();
        reading.samples.push_back(*read);
    }
    recorder.append(device.name, reading);
    return {};
}

Result<qint64> TableImport::copyTo(Recorder &recorder, const Progress &progress)
{
    const qint64 rowsPerStep = cellsPerImportStep / std::ssize(m_cells);
    for (qint64 rows = 0;; ++rows) {
        Result<std::optional<CsvRow>> next = m_reader.next();
        if (!next)
            return next.error();
        const std::optional<CsvRow> &row = *next;
        if (!row || rows % rowsPerStep == 0) {
            // The decimals are known only from the rows.
            std::ranges::for_each(sources(),
                                  [&](const Source &source) { recorder.describe(source); });
            if (const Status written = recorder.flush(); !written)
                return written.error();
            if (progress && !progress(row ? m_reader.fractionRead() : 1))
                return Error{ErrorKind::Cancelled, Tr::tr("The import was cancelled.")};
        }
        if (!row && rows == 0)
            return m_reader.errorAt({}, Tr::tr("The table has a header but no readings."));
        if (!row)
            return rows;
        if (const Status added = addRow(*row, recorder); !added)
            return added.error();
    }
}

} // namespace

Result<qint64> importCsv(const TextFile &file, const QString &recordingPath,
                         const Progress &progress)
{
    Result<CsvReader> reader = CsvReader::open(file, exportedFormat());
    if (!reader)
        return reader.error();
    Result<CsvReader> survey = CsvReader::open(file, exportedFormat());
    if (!survey)
        return survey.error();
    TableImport table(*reader, QFileInfo(file.path()).completeBaseName(),
                      findRemarks(std::move(*survey)));
    if (const Status usable = table.checkHeader(); !usable)
        return usable.error();
    const auto recorder = Recorder::create(recordingPath);
    if (!recorder)
        return recorder.error();

    Result<qint64> rows = table.copyTo(**recorder, progress);
    if (const Status closed = (*recorder)->close(); rows && !closed)
        rows = closed.error();
    if (!rows)
        FileWriter::discard(recordingPath);
    return rows;
}

} // namespace lc
