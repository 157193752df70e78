#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"

namespace lc {

/// Copies a recording that nobody is writing, byte for byte, with any log that a crash left.
/// On an error nothing is left at the target.
Status copyRecording(const QString &path, const QString &target, const Progress &progress = {});

/// Makes a finished recording of all that has been committed to one that is being written.
Status copyRunningRecording(const QString &path, const QString &target);

} // namespace lc
