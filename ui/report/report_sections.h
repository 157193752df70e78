#pragma once

#include "core/loopcheck/report_content.h"

namespace lc {

class History;
class PageFlow;

/// The name, marked if the device is simulated.
QString deviceTitle(const DeviceSheet &sheet);

/// Who, where and when, and with which calibrators.
void addTitle(PageFlow &flow, const ReportContent &content);
void addComments(PageFlow &flow, const ReportContent &content);
void addSignatures(PageFlow &flow, const ReportContent &content);

/// The title, the verdict and the open faults, as briefly as one page needs. Returns whether they
/// are there in full.
bool addFirstPage(PageFlow &flow, const ReportContent &content);
void addFindingsInFull(PageFlow &flow, const ReportContent &content);

void addChannelSummary(PageFlow &flow, const ReportContent &content);
void addChannelDetails(PageFlow &flow, const ReportContent &content);

void addUnverified(PageFlow &flow, const ReportContent &content);
void addDeviceSheets(PageFlow &flow, const ReportContent &content);
void addChanges(PageFlow &flow, const ReportContent &content);
void addNotes(PageFlow &flow, const ReportContent &content);
void addLineQuality(PageFlow &flow, const ReportContent &content);
/// The history must last until the pages are painted.
void addTrends(PageFlow &flow, const ReportContent &content, History &history);

} // namespace lc
