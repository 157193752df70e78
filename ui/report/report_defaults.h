#pragma once

#include "core/loopcheck/job_details.h"

// What stays the same from one job to the next, kept with the user's settings.
namespace lc {

QString usualTechnician();
/// Company, logo and calibrator.
JobDetails usualDetails();

void rememberPeople(const QString &technician, const JobDetails &details);
/// The one that was used last.
void rememberCalibrator(const JobDetails &details);

} // namespace lc
