#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"
#include "core/base/series.h"
#include "core/base/time.h"

#include <optional>
#include <vector>

class QIODevice;
class QLocale;

namespace lc {

class Recording;

enum class TimeForm {
    Iso,   ///< 2026-03-01T14:05:09.250+01:00
    Local, ///< 2026-03-01 14:05:09.250, which spreadsheets read as a date
};

enum class ExportLayout {
    PerReading, ///< Each row is about one device, and each series has a column.
    PerInstant, ///< Devices stand side by side, no column is empty, and simulated data says so.
};

struct ExportOptions {
    std::optional<TimeSpan> span;  ///< Nothing means all of it.
    std::vector<SeriesKey> series; ///< Empty means all.
    Milliseconds average{0};       ///< Zero writes every reading.
    char separator = ',';
    bool decimalComma = false;
    TimeForm timeForm = TimeForm::Iso;
    bool unscaled = false; ///< Writes the signals, also those of faulty loops.
    ExportLayout layout = ExportLayout::PerReading;

    /// What the spreadsheet of a locale opens without questions.
    static ExportOptions forSpreadsheet(const QLocale &locale);
};

constexpr qint64 spreadsheetRowLimit = 1'048'576;

/// Quick, and exact or slightly high. For instants it is the busiest device's, which may be low.
qint64 estimateExportRows(Recording &recording, const ExportOptions &options);

/// Returns the number of rows below the header.
Result<qint64> exportCsv(Recording &recording, const ExportOptions &options, QIODevice &output,
                         const Progress &progress = {});

/// Replaces the file only when all of the export has been written.
Result<qint64> exportCsvFile(Recording &recording, const ExportOptions &options,
                             const QString &path, const Progress &progress = {});

} // namespace lc
