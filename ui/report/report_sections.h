#pragma once

#include "core/loopcheck/report_content.h"

namespace lc {

class History;
class PageFlow;

/// The name, marked if the device is simulated.
QString deviceTitle(const DeviceSheet &sheet);

void addVerdict(PageFlow &flow, const ReportContent &content);
void addLoopTables(PageFlow &flow, const ReportContent &content);

void addDeviceSheets(PageFlow &flow, const ReportContent &content);
void addChanges(PageFlow &flow, const ReportContent &content);
void addLineQuality(PageFlow &flow, const ReportContent &content);
void addTrends(PageFlow &flow, const ReportContent &content, History &history);

} // namespace lc
