#pragma once

#include "core/loopcheck/job.h"

namespace lc {

class Recording;
class Station;
struct ReportContent;

/// The counts of frames of the job's earlier runs of the program, in the form of jobDocument.
constexpr DocumentKind earlierRunsDocument{u"earlier-runs", jobDocument.version};
/// In a recording that belongs to a job. Its "recordings" counts those that the job then had.
constexpr QStringView jobPartDocument = u"job-part";

/// Sets aside the last run's counts of frames, since a new run counts from zero.
void closeRun(Station &station);

/// Widens a report from this run to the whole job: all its recordings and all its frames.
void addEarlierRuns(ReportContent &content, const Station &station);

/// For a report of one recording: adds a doubt if its job has others, and any write that a crash
/// cut off.
void noteOtherParts(ReportContent &content, const Recording &recording);

} // namespace lc
