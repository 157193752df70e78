#pragma once

#include "core/recording/history.h"
#include "core/recording/recorder.h"
#include "core/recording/recording.h"

#include <QTemporaryDir>

#include <vector>

namespace lc::test {

/// 2026-03-01 12:00 UTC.
constexpr Timestamp firstReadingTime{1'772'366'400'000ms};

/// With the points ch0, ch1 and so on, in mA with 3 decimals.
Source analogSource(const QString &id, int channels);

/// Noise with spikes, gaps, equal times and long pauses.
std::vector<Reading> unevenReadings(quint32 seed, int count, int channels);

/// The value of a Result that the test cannot go on without.
template <typename T>
T required(Result<T> result)
{
    if (!result)
        qFatal("%s", qUtf8Printable(result.error().message));
    return std::move(*result);
}

/// A recording in a folder of its own.
struct ScratchRecording {
    void add(const Source &source, const std::vector<Reading> &readings) const;
    std::unique_ptr<Recording> finish() const;

    QTemporaryDir folder;
    QString path = folder.filePath(QStringLiteral("test.lcrec"));
    std::unique_ptr<Recorder> recorder = required(Recorder::create(path));
};

/// Every reading, with the samples that it has.
Result<std::vector<Reading>> allReadings(Recording &recording);
bool sameReadings(const std::vector<Reading> &a, const std::vector<Reading> &b);

QByteArray fileBytes(const QString &path);
void putFileBytes(const QString &path, const QByteArray &bytes);
QStringList fileNames(const QString &folder);
/// Changes a recording behind Loopcheck's back.
void tamper(const QString &path, const QString &sql);

} // namespace lc::test
