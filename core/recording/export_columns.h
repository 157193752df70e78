#pragma once

#include "core/recording/csv_export.h"

#include <QStringList>

namespace lc {

/// What an export has to say about.
struct ExportColumns {
    std::vector<Series> series;
    /// For each series, whether it goes without a column. The status column still gives its gaps.
    std::vector<bool> empty;
    QStringList simulatedDevices; ///< By id.

    std::vector<SeriesKey> keys() const;
    /// Such as "ch2, ch3", of the series that go without a column.
    QString emptyNames() const;
};

/// The series that the options ask for, each with a column. It reads no values.
Result<ExportColumns> chosenColumns(const Recording &recording, const ExportOptions &options);

/// Those that the export will have: a table of instants has no column without a value.
Result<ExportColumns> exportColumns(Recording &recording, const ExportOptions &options);

/// The raw values of points whose range was named within ten minutes. They come from setting a
/// device up, and are exported only on request.
std::vector<SeriesKey> earlyRawSeries(const Recording &recording);

} // namespace lc
