#include "core/recording/recording_list.h"

#include "core/base/text.h"
#include "core/recording/recording.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace lc {

RecordingSummary summariseRecording(const QString &path)
{
    RecordingSummary summary{.path = path};
    if (const auto recording = Recording::open(path)) {
        summary.span = (*recording)->span();
        summary.readingCount = (*recording)->readingCount();
        for (const Source &source : (*recording)->sources()) {
            summary.deviceNames.append(source.name);
            summary.simulated = summary.simulated || source.simulated;
        }
    } else {
        summary.problem = recording.error().message;
    }
    const QFileInfo file(path);
    summary.bytes = file.size() + QFileInfo(path + u"-wal"_s).size();
    summary.modified = toTimestamp(file.lastModified());
    return summary;
}

std::vector<RecordingSummary> listRecordings(const QString &folder, const Progress &progress)
{
    std::vector<RecordingSummary> all;
    const QFileInfoList files = QDir(folder).entryInfoList({u"*.lcrec"_s}, QDir::Files);
    for (const QFileInfo &file : files) {
        if (progress &&
            !progress(static_cast<double>(all.size()) / static_cast<double>(files.size())))
            break;
        all.push_back(summariseRecording(file.filePath()));
    }
    std::ranges::sort(all, std::ranges::greater(), [](const RecordingSummary &summary) {
        return std::pair(summary.span ? summary.span->from : summary.modified, summary.path);
    });
    return all;
}

} // namespace lc
