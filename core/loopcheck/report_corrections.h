#pragma once

#include "core/loopcheck/report_content.h"

namespace lc {

/// For a report of one recording, whose names and scales may have been corrected since.
void takeCorrections(LoopJob &loops, const std::vector<Source> &sources);

/// For a job's report. The job keeps what was said at the time, and a correction goes into one of
/// its recordings alone. Adds a doubt where that recording and the site now disagree.
void followCorrections(ReportContent &content);

} // namespace lc
