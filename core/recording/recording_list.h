#pragma once

#include "core/base/progress.h"
#include "core/base/time.h"
#include "core/platform/file_facts.h"

#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

namespace lc {

/// How the name of a recording begins, unless the user chose it.
constexpr QStringView recordingNameTime = u"yyyy-MM-dd HH.mm.ss";

/// A line in the list of past recordings.
struct RecordingSummary {
    QString path;
    std::optional<TimeSpan> span; ///< Nothing if it has no readings.
    QStringList deviceNames;
    qint64 readingCount = 0;
    qint64 bytes = 0;
    bool simulated = false; ///< At least one of its devices is.
    QString problem;        ///< Why it cannot be opened; empty if it can.
    Timestamp began; ///< Its first reading; failing that, the time in its name or of its file.
    bool incomplete = false;
    bool inCloud = false; ///< It was not opened, so only its size and time are known.
};

using PlaceholderTest = std::function<bool(const QString &path)>;

/// The .lcrec files of some folders, the one that began last first. If cancelled, those seen so
/// far. It changes and downloads none, and takes the same short time for one of any length.
std::vector<RecordingSummary> listRecordings(const QStringList &folders,
                                             const Progress &progress = {},
                                             const PlaceholderTest &isInCloud = isCloudPlaceholder);

} // namespace lc
