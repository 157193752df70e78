#include "core/recording/export_columns.h"

#include "core/base/text.h"
#include "core/recording/reading_cursor.h"
#include "core/recording/recording.h"

#include <algorithm>

namespace lc {
namespace {

/// Statistics count the signal of a faulty loop as a gap, which an unscaled export does not.
bool hasAnySignal(Recording &recording, const SeriesKey &key, TimeSpan span)
{
    for (ReadingCursor cursor(recording, {key}, span);;) {
        const Result<const ReadingCursor::Row *> row = cursor.next();
        if (row && !*row)
            return false;
        if (!row || (*row)->cells.front().sample.good())
            return true;
    }
}

} // namespace

std::vector<SeriesKey> ExportColumns::keys() const
{
    std::vector<SeriesKey> all(series.size());
    std::ranges::transform(series, all.begin(), &Series::key);
    return all;
}

QString ExportColumns::emptyNames() const
{
    constexpr qsizetype mostNamed = 16;
    QStringList names;
    for (std::size_t i = 0; i < series.size(); ++i) {
        if (!empty[i])
            continue;
        const bool several = series.front().device != series.back().device;
        names << (several ? series[i].deviceName + u" / "_s : QString()) + series[i].name();
    }
    if (names.size() > mostNamed)
        names = names.first(mostNamed) << u"…"_s;
    return names.join(u", "_s);
}

Result<ExportColumns> chosenColumns(const Recording &recording, const ExportOptions &options)
{
    ExportColumns columns;
    std::vector<Series> all;
    for (const Source &source : recording.sources()) {
        if (source.simulated)
            columns.simulatedDevices << source.id;
        for (Series series : source.series) {
            if (!source.name.isEmpty())
                series.deviceName = source.name;
            if (options.unscaled)
                series.style.scale.reset();
            all.push_back(std::move(series));
        }
    }
    for (const SeriesKey &key : options.series) {
        const auto found = std::ranges::find(all, key, &Series::key);
        if (found == all.end()) {
            return Error{ErrorKind::Invalid,
                         Tr::tr("The recording has no point %1. Choose among its own points.")
                             .arg(key.point)};
        }
        columns.series.push_back(*found);
    }
    if (options.series.empty())
        columns.series = std::move(all);
    columns.empty.resize(columns.series.size());
    return columns;
}

Result<ExportColumns> exportColumns(Recording &recording, const ExportOptions &options)
{
    Result<ExportColumns> chosen = chosenColumns(recording, options);
    const std::optional<TimeSpan> whole = recording.span();
    if (!chosen || !whole || options.layout == ExportLayout::PerReading)
        return chosen;
    const TimeSpan span = options.span.value_or(*whole);
    ExportColumns columns{.simulatedDevices = chosen->simulatedDevices};
    for (const Series &series : chosen->series) {
        const Statistics found = recording.statistics(series.key(), span);
        const bool mayHaveValues = found.count > 0 || found.partial;
        if (!mayHaveValues && found.gaps == 0)
            continue;
        columns.series.push_back(series);
        columns.empty.push_back(!mayHaveValues &&
                                !(options.unscaled && hasAnySignal(recording, series.key(), span)));
    }
    if (columns.series.empty())
        return chosen;
    // A table of nothing but gaps still has to say what they are gaps in.
    if (std::ranges::count(columns.empty, false) == 0)
        columns.empty.flip();
    return columns;
}

std::vector<SeriesKey> earlyRawSeries(const Recording &recording)
{
    std::vector<SeriesKey> keys;
    for (const Source &source : recording.sources()) {
        for (const Series &named : source.series) {
            if (named.point.unit == u"counts")
                continue;
            const SeriesKey raw{named.device, named.point.id, u"counts"_s};
            const std::optional<TimeSpan> before = recording.spanOf(raw);
            const std::optional<TimeSpan> after =
                before ? recording.spanOf(named.key()) : std::nullopt;
            if (after && before->to <= after->from && before->length() <= 10min &&
                std::ranges::count(keys, raw) == 0)
                keys.push_back(raw);
        }
    }
    return keys;
}

} // namespace lc
