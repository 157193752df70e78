#pragma once

#include "core/csv/csv_writer.h"
#include "core/loopcheck/report_content.h"

namespace lc {

/// One row for each point of each run. Headings and keywords are English in every language.
CsvWriter resultsCsv(const ReportContent &content, char separator = ',', bool decimalComma = false);

} // namespace lc
