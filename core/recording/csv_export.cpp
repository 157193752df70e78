#include "core/recording/csv_export.h"

#include "core/base/text.h"
#include "core/recording/csv_row_writer.h"
#include "core/recording/export_columns.h"
#include "core/recording/instant_rows.h"
#include "core/recording/reading_cursor.h"
#include "core/recording/recording.h"
#include "core/recording/store/file_reader.h"

#include <QDir>
#include <QFileDevice>
#include <QLocale>
#include <QRegularExpression>
#include <QSaveFile>

#include <algorithm>
#include <map>
#include <utility>

namespace lc {
namespace {

constexpr std::size_t exportChunkBytes = 256 << 10;
constexpr qint64 readingsPerReport = 4096;

Status checkOptions(const ExportOptions &options)
{
    if (!QByteArray(",;\t|").contains(options.separator)) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("The separator must be a comma, a semicolon, a tab or a bar.")};
    }
    if (options.span && options.span->to < options.span->from)
        return Error{ErrorKind::Invalid, Tr::tr("The span to export ends before it starts.")};
    if (options.average < 0ms)
        return Error{ErrorKind::Invalid, Tr::tr("The averaging period cannot be negative.")};
    return {};
}

Error exportWriteError(const QIODevice &output)
{
    return {ErrorKind::File,
            Tr::tr("The export cannot be written (%1). Check that the disk is connected and not "
                   "full, and that no spreadsheet has the file open.")
                .arg(output.errorString())};
}

/// Gives one row for each period that has readings, with the means of all devices.
class Averager
{
public:
    Averager(std::size_t columns, Milliseconds period) : m_period(period), m_means(columns) {}

    /// Returns the number of rows that it wrote.
    int add(const ReadingCursor::Row &row, CsvRowWriter &writer)
    {
        const int rows = m_start && row.time - *m_start >= m_period ? finish(writer) : 0;
        if (!m_start)
            m_start = startOfPeriod(row.time);
        for (const auto &[column, signal] : row.cells) {
            const Sample sample = writer.judged(column, signal);
            Mean &mean = m_means[column];
            if (sample.good())
                mean.value += (sample.value - mean.value) / static_cast<double>(++mean.count);
            else if (sample.due() || !mean.gap)
                mean.gap = sample.quality;
        }
        return rows;
    }

    int finish(CsvRowWriter &writer)
    {
        if (!m_start)
            return 0;
        std::vector<ReadingCursor::Cell> cells;
        for (std::size_t column = 0; column < m_means.size(); ++column) {
            const Mean mean = std::exchange(m_means[column], {});
            if (mean.count > 0)
                cells.push_back({column, Sample::of(mean.value)});
            else if (mean.gap)
                cells.push_back({column, Sample::gap(*mean.gap)});
        }
        writer.addRow(*m_start, cells);
        m_start.reset();
        return 1;
    }

private:
    struct Mean {
        double value = 0;
        qint64 count = 0;
        std::optional<Quality> gap;
    };

    /// Periods are round in the local time of the first reading, and keep their length.
    Timestamp startOfPeriod(Timestamp time)
    {
        if (!m_offset)
            m_offset = std::chrono::seconds(toLocalTime(time).offsetFromUtc());
        const Milliseconds into = (time.time_since_epoch() + *m_offset) % m_period;
        return time - (into < 0ms ? into + m_period : into);
    }

    Milliseconds m_period;
    std::vector<Mean> m_means;
    std::optional<Timestamp> m_start;
    std::optional<Milliseconds> m_offset;
};

struct RowPerReading {
    int add(const ReadingCursor::Row &row, CsvRowWriter &writer)
    {
        writer.addRow(row.time, row.cells);
        return 1;
    }
    int finish(CsvRowWriter &) { return 0; }
};

bool drain(CsvRowWriter &writer, QIODevice &output)
{
    const auto size = static_cast<qint64>(writer.text().size());
    const bool written = output.write(writer.text().data(), size) == size;
    writer.clear();
    return written;
}

template <typename RowMaker>
Result<qint64> writeRows(ReadingCursor &cursor, CsvRowWriter &writer, RowMaker maker,
                         QIODevice &output, const Progress &progress)
{
    qint64 rows = 0;
    for (qint64 done = 0;; ++done) {
        if (progress && done % readingsPerReport == 0 &&
            !progress(static_cast<double>(done) / static_cast<double>(cursor.size() + 1)))
            return Error{ErrorKind::Cancelled, Tr::tr("The export was cancelled.")};
        const Result<const ReadingCursor::Row *> next = cursor.next();
        if (!next)
            return next.error();
        const ReadingCursor::Row *row = *next;
        if (!row)
            return rows + maker.finish(writer);
        rows += maker.add(*row, writer);
        if (writer.text().size() >= exportChunkBytes && !drain(writer, output))
            return exportWriteError(output);
    }
}

} // namespace

ExportOptions ExportOptions::forSpreadsheet(const QLocale &locale)
{
    const bool comma = locale.decimalPoint() == u",";
    return {.separator = comma ? ';' : ',', .decimalComma = comma, .timeForm = TimeForm::Local};
}

qint64 estimateExportRows(Recording &recording, const ExportOptions &options)
{
    const Result<ExportColumns> columns = chosenColumns(recording, options);
    const std::optional<TimeSpan> all = recording.span();
    if (!columns || !all)
        return 0;
    const bool instants = options.layout == ExportLayout::PerInstant && options.average <= 0ms;
    std::map<QString, std::vector<SeriesKey>> groups;
    for (const SeriesKey &key : columns->keys())
        groups[instants ? key.device : QString()].push_back(key);
    qint64 readings = 0;
    for (const auto &[device, keys] : groups)
        readings = std::max(readings, ReadingCursor(recording, keys, options.span).size());
    if (options.average <= 0ms || readings == 0)
        return readings;
    const TimeSpan span = options.span.value_or(*all);
    const Milliseconds length = std::min(span.to, all->to) - std::max(span.from, all->from);
    return std::min<qint64>(readings, length / options.average + 2);
}

Result<qint64> exportCsv(Recording &recording, const ExportOptions &options, QIODevice &output,
                         const Progress &progress)
{
    if (const Status valid = checkOptions(options); !valid)
        return valid.error();
    const Result<ExportColumns> columns = exportColumns(recording, options);
    if (!columns)
        return columns.error();

    ReadingCursor cursor(recording, columns->keys(), options.span);
    CsvRowWriter writer(*columns, options);
    Result<qint64> rows = [&] {
        if (options.average > 0ms) {
            return writeRows(cursor, writer, Averager(columns->series.size(), options.average),
                             output, progress);
        }
        return writer.hasDelays() ? writeRows(cursor, writer, InstantRows(), output, progress)
                                  : writeRows(cursor, writer, RowPerReading(), output, progress);
    }();
    if (!rows)
        return rows;
    auto *file = qobject_cast<QFileDevice *>(&output);
    if (!drain(writer, output) || (file && !file->flush()))
        return exportWriteError(output);
    if (progress)
        progress(1);
    return rows;
}

Result<qint64> exportCsvFile(Recording &recording, const ExportOptions &options,
                             const QString &path, const Progress &progress)
{
    static const QRegularExpression recordingName(uR"(\.lcrec(-wal|-shm|-journal)?$)"_s,
                                                  QRegularExpression::CaseInsensitiveOption);
    if (path.contains(recordingName) || FileReader::isRecording(path)) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("%1 is the name of a recording, and an export never replaces one. "
                            "Choose a name that ends in .csv.")
                         .arg(QDir::toNativeSeparators(path))};
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly)) {
        return Error{ErrorKind::File,
                     Tr::tr("%1 cannot be created (%2). Choose a folder that exists and that you "
                            "may write to.")
                         .arg(QDir::toNativeSeparators(path), file.errorString())};
    }
    Result<qint64> rows = exportCsv(recording, options, file, progress);
    if (rows && !file.commit())
        return exportWriteError(file);
    return rows;
}

} // namespace lc
