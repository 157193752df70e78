#include "core/recording/recording_list.h"

#include "core/base/text.h"
#include "core/recording/recording.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace lc {
namespace {

Timestamp timeOnTheOutside(const QFileInfo &file)
{
    const QString form = recordingNameTime.toString();
    const QDateTime named = QDateTime::fromString(file.fileName().left(form.size()), form);
    return toTimestamp(named.isValid() ? named : file.lastModified());
}

RecordingSummary summariseRecording(const QFileInfo &file, const PlaceholderTest &isInCloud)
{
    const QString path = file.filePath();
    const QString logPath = path + u"-wal"_s;
    RecordingSummary summary{.path = path,
                             .bytes = file.size() + QFileInfo(logPath).size(),
                             .began = timeOnTheOutside(file),
                             .inCloud = isInCloud(path) || isInCloud(logPath)};
    if (summary.inCloud)
        return summary;
    if (const auto recording = Recording::open(path, Recovery::Forbidden)) {
        summary.incomplete = (*recording)->completeness() == Completeness::WithoutItsLog;
        summary.span = (*recording)->span();
        summary.began = summary.span ? summary.span->from : summary.began;
        summary.readingCount = (*recording)->readingCount();
        for (const Source &source : (*recording)->sources()) {
            summary.deviceNames.append(source.name);
            summary.simulated = summary.simulated || source.simulated;
        }
    } else {
        summary.problem = recording.error().message;
    }
    return summary;
}

} // namespace

std::vector<RecordingSummary> listRecordings(const QStringList &folders, const Progress &progress,
                                             const PlaceholderTest &isInCloud)
{
    std::vector<RecordingSummary> all;
    QFileInfoList files;
    for (const QString &folder : folders)
        files << QDir(folder).entryInfoList({u"*.lcrec"_s}, QDir::Files);
    for (const QFileInfo &file : std::as_const(files)) {
        if (progress &&
            !progress(static_cast<double>(all.size()) / static_cast<double>(files.size())))
            break;
        all.push_back(summariseRecording(file, isInCloud));
    }
    std::ranges::sort(all, std::ranges::greater(), [](const RecordingSummary &summary) {
        return std::pair(summary.began, summary.path);
    });
    return all;
}

} // namespace lc
