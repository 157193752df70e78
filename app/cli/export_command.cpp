#include "app/cli/arguments.h"
#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/text.h"
#include "core/platform/process.h"
#include "core/recording/csv_export.h"
#include "core/recording/export_columns.h"
#include "core/recording/recording.h"

#include <QFile>

#include <algorithm>

namespace lc::cli {
namespace {

std::optional<char> separatorFromKey(QStringView key)
{
    if (key == u"," || key == u"comma")
        return ',';
    if (key == u";" || key == u"semicolon")
        return ';';
    return key == u"\t" || key == u"\\t" || key == u"tab" ? std::optional('\t') : std::nullopt;
}

std::optional<ExportLayout> layoutFromKey(QStringView key)
{
    if (key == u"instants")
        return ExportLayout::PerInstant;
    return key == u"readings" ? std::optional(ExportLayout::PerReading) : std::nullopt;
}

std::optional<Timestamp> timeFromKey(QStringView key)
{
    const QDateTime time = QDateTime::fromString(key, Qt::ISODateWithMs);
    return time.isValid() ? std::optional(toTimestamp(time)) : std::nullopt;
}

ExportOptions parseExportOptions(Arguments &arguments)
{
    const bool decimalComma = arguments.has(u"decimal-comma"_s);
    ExportOptions options{
        .average = arguments.seconds(u"average"_s).value_or(0ms),
        .separator = arguments.word(u"separator"_s, separatorFromKey, u"comma, semicolon, tab"_s,
                                    decimalComma ? ';' : ','),
        .decimalComma = decimalComma,
        .timeForm = arguments.has(u"local-time"_s) ? TimeForm::Local : TimeForm::Iso,
        .unscaled = arguments.has(u"unscaled"_s),
        .layout = arguments.word(u"layout"_s, layoutFromKey, u"readings, instants"_s,
                                 ExportLayout::PerReading)};
    if (decimalComma && options.separator == ',')
        arguments.fail(Tr::tr("A decimal comma needs a semicolon or a tab as the separator."));
    if (arguments.has(u"from"_s) || arguments.has(u"to"_s)) {
        const QString form = Tr::tr("a time such as 2026-03-01T14:05:00");
        const Timestamp farFuture(std::chrono::years(1000));
        const TimeSpan span{arguments.word(u"from"_s, timeFromKey, form, Timestamp()),
                            arguments.word(u"to"_s, timeFromKey, form, farFuture)};
        if (span.to < span.from)
            arguments.fail(Tr::tr("--to is before --from."));
        options.span = span;
    }
    return options;
}

Result<std::vector<SeriesKey>> choosePoints(const Recording &recording, const QString &list)
{
    std::vector<SeriesKey> keys;
    const std::vector<Source> sources = recording.sources();
    for (const QString &typed : list.split(u',', Qt::SkipEmptyParts)) {
        const std::size_t before = keys.size();
        for (const Source &source : sources) {
            for (const Series &series : source.series) {
                const QStringList names = {series.point.id, series.name(),
                                           source.name + u'/' + series.point.id};
                if (names.contains(typed.trimmed(), Qt::CaseInsensitive))
                    keys.push_back(series.key());
            }
        }
        if (keys.size() == before)
            return Error{ErrorKind::Invalid,
                         Tr::tr("The recording has no point \"%1\".").arg(typed)};
    }
    return keys;
}

/// No keys stand for all the series.
void sayUnappliedScales(const Recording &recording, const std::vector<SeriesKey> &keys)
{
    for (const Source &source : recording.sources()) {
        for (const Series &series : source.series) {
            const QString problem = series.scaleProblem();
            if (!problem.isEmpty() && (keys.empty() || std::ranges::count(keys, series.key()) > 0))
                say(u"%1, %2. %3."_s.arg(source.name, series.name(), problem));
        }
    }
}

/// Unless they are all that there is to export.
void leaveOutEarlyCounts(Recording &recording, ExportOptions &options)
{
    const std::vector<SeriesKey> early = earlyRawSeries(recording);
    const Result<ExportColumns> columns = exportColumns(recording, options);
    std::vector<SeriesKey> keys = columns ? columns->keys() : std::vector<SeriesKey>();
    const auto isEarly = [&](const SeriesKey &key) { return std::ranges::count(early, key) > 0; };
    if (std::erase_if(keys, isEarly) == 0 || keys.empty())
        return;
    options.series = keys;
    say(Tr::tr("The raw counts from before the range was named are left out. --early-counts "
               "keeps them."));
}

void sayWhatIsLeftOut(Recording &recording, const ExportOptions &options)
{
    const Result<ExportColumns> columns = exportColumns(recording, options);
    if (const QString names = columns ? columns->emptyNames() : QString(); !names.isEmpty())
        say(Tr::tr("No value, so no column: %1. The status column says why.").arg(names));
}

Result<qint64> writeCsv(Recording &recording, const ExportOptions &options, const QString &output)
{
    if (output != u"-") {
        catchInterrupts();
        return exportCsvFile(recording, options, output,
                             [](double /*fraction*/) { return !interruptCaught(); });
    }
    QFile standardOutput;
    if (!standardOutput.open(stdout, QIODevice::WriteOnly | QIODevice::Unbuffered))
        return Error{ErrorKind::File, Tr::tr("The output could not be written.")};
    return exportCsv(recording, options, standardOutput);
}

Result<Exit> runExport(Arguments &arguments)
{
    const QString output = arguments.required(u"output"_s);
    ExportOptions options = parseExportOptions(arguments);
    if (const Status parsed = arguments.status(); !parsed)
        return parsed.error();
    const Result<std::unique_ptr<Recording>> recording =
        Recording::open(arguments.operands().first());
    if (!recording)
        return recording.error();
    if (arguments.has(u"as-recorded"_s))
        (*recording)->ignoreCorrections();
    if (const QString shortfall = (*recording)->shortfall(); !shortfall.isEmpty()) {
        if ((*recording)->completeness() == Completeness::WithoutItsLog && !(*recording)->span())
            return Error{ErrorKind::File, shortfall};
        say(shortfall);
    }
    const Result<std::vector<SeriesKey>> series =
        choosePoints(**recording, arguments.text(u"points"_s));
    if (!series)
        return series.error();
    options.series = *series;
    if (!options.unscaled)
        sayUnappliedScales(**recording, *series);
    if (options.layout == ExportLayout::PerInstant && !arguments.has(u"early-counts"_s))
        leaveOutEarlyCounts(**recording, options);
    sayWhatIsLeftOut(**recording, options);

    const Result<qint64> rows = writeCsv(**recording, options, output);
    if (!rows)
        return rows.error();
    if (output != u"-")
        say(Tr::tr("Rows written to %1: %2.").arg(output, QString::number(*rows)));
    if (*rows >= spreadsheetRowLimit)
        say(Tr::tr("That is more than a spreadsheet can open. --average or --from and --to give "
                   "fewer rows."));
    return Exit::Done;
}

} // namespace

Command exportCommand()
{
    return {
        .name = u"export"_s,
        .operands = u"F.lcrec"_s,
        .summary = Tr::tr("Write a recording as CSV."),
        .options = {{u"output"_s, Tr::tr("The CSV file; - is standard output."), u"F.csv"_s},
                    {u"from"_s,
                     Tr::tr("The first time, in ISO 8601; local unless it has an offset."),
                     u"TIME"_s},
                    {u"to"_s, Tr::tr("The last time."), u"TIME"_s},
                    {u"points"_s, Tr::tr("Only these points, such as ch0,ch3."), u"LIST"_s},
                    {u"average"_s, Tr::tr("One averaged row for each period of this many seconds."),
                     u"S"_s},
                    {u"layout"_s,
                     Tr::tr("readings, or instants: devices side by side, and no empty columns."),
                     u"NAME"_s},
                    {u"early-counts"_s,
                     Tr::tr("With instants, keep the raw counts from before a range was named.")},
                    {u"as-recorded"_s,
                     Tr::tr("Use the names and scales first recorded, not their corrections.")},
                    {u"separator"_s, u"comma, semicolon, tab"_s, u"NAME"_s},
                    {u"decimal-comma"_s, Tr::tr("Write 4,495 and not 4.495.")},
                    {u"local-time"_s,
                     Tr::tr("Write times in a form that spreadsheets read as a date.")},
                    {u"unscaled"_s,
                     Tr::tr("Write the signals, without scales, also those of a broken loop.")}},
        .minOperands = 1,
        .maxOperands = 1,
        .run = runExport};
}

} // namespace lc::cli
