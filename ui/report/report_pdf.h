#pragma once

#include "core/base/progress.h"
#include "core/loopcheck/report_content.h"

namespace lc {

/// Writes an A4 PDF in one step, so that a failure or a cancel leaves any older file whole. It may
/// run on any thread, and opens the job's recordings for the trend. Returns the number of pages.
Result<int> writeReport(ReportContent content, const QString &path, const Progress &progress = {});

} // namespace lc
