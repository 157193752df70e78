#pragma once

#include "core/loopcheck/report_content.h"

namespace lc {

class History;

/// Writes an A4 PDF in one step, so that a failure leaves any older file whole. The history
/// supplies the trend pictures. Returns the number of pages.
Result<int> writeReport(const ReportContent &content, History &history, const QString &path);

} // namespace lc
