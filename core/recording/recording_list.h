#pragma once

#include "core/base/progress.h"
#include "core/base/time.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace lc {

/// A line in the list of past recordings.
struct RecordingSummary {
    QString path;
    std::optional<TimeSpan> span; ///< Nothing if it has no readings.
    QStringList deviceNames;
    qint64 readingCount = 0;
    qint64 bytes = 0;
    bool simulated = false; ///< At least one of its devices is.
    QString problem;        ///< Why it cannot be opened; empty if it can.
    Timestamp modified;
};

/// Takes the same short time for a recording of any length.
RecordingSummary summariseRecording(const QString &path);

/// The .lcrec files of a folder, the one that began last first. If cancelled, those seen so far.
std::vector<RecordingSummary> listRecordings(const QString &folder, const Progress &progress = {});

} // namespace lc
