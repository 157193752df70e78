#include "tests/core/recording/recording_fixture.h"

#include "core/base/text.h"
#include "core/recording/reading_cursor.h"
#include "core/recording/store/database.h"

#include <QDir>
#include <QFile>
#include <QRandomGenerator>

#include <algorithm>

namespace lc::test {

Source analogSource(const QString &id, int channels)
{
    Source source{id, id, u"DAM-6160"_s};
    for (int i = 0; i < channels; ++i)
        source.series.push_back({id, id, {u"ch%1"_s.arg(i), u"Channel %1"_s.arg(i), u"mA"_s, 3}});
    return source;
}

std::vector<Reading> unevenReadings(quint32 seed, int count, int channels)
{
    QRandomGenerator random(seed);
    std::vector<Reading> readings;
    Timestamp time = firstReadingTime;
    for (int i = 0; i < count; ++i) {
        time += random.bounded(5000) == 0 ? 10min : random.bounded(4) * 17ms;
        Reading reading{time};
        if (i / 40 % 50 == 7)
            reading.problem = u"No reply %1"_s.arg(i % 3);
        for (int channel = 0; channel < channels; ++channel) {
            const int spike = random.bounded(700) == 0 ? random.bounded(-9000, 9000) : 0;
            Sample sample = Sample::of((12'000 + random.bounded(50) + spike) / 1000.0);
            if (!reading.problem.isEmpty() || random.bounded(900) == 0)
                sample = Sample::gap(static_cast<Quality>(random.bounded(1, 7)));
            reading.samples.push_back(sample);
        }
        readings.push_back(std::move(reading));
    }
    return readings;
}

void ScratchRecording::add(const Source &source, const std::vector<Reading> &readings) const
{
    recorder->describe(source);
    for (const Reading &reading : readings)
        recorder->append(source.id, reading);
}

std::unique_ptr<Recording> ScratchRecording::finish() const
{
    required(recorder->close());
    return required(Recording::open(path));
}

Result<std::vector<Reading>> allReadings(Recording &recording)
{
    std::vector<SeriesKey> keys;
    for (const Source &source : recording.sources()) {
        for (const Series &series : source.series)
            keys.push_back(series.key());
    }
    std::vector<Reading> readings;
    for (ReadingCursor cursor(recording, keys);;) {
        const auto row = cursor.next();
        if (!row)
            return row.error();
        if (!*row)
            return readings;
        Reading &reading = readings.emplace_back(Reading{(*row)->time, {}, (*row)->problem});
        for (const ReadingCursor::Cell &cell : (*row)->cells)
            reading.samples.push_back(cell.sample);
    }
}

bool sameReadings(const std::vector<Reading> &a, const std::vector<Reading> &b)
{
    return std::ranges::equal(a, b, [](const Reading &x, const Reading &y) {
        return x.time == y.time && x.samples == y.samples && x.problem == y.problem;
    });
}

QByteArray fileBytes(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void putFileBytes(const QString &path, const QByteArray &bytes)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("Cannot write %s", qUtf8Printable(path));
}

QStringList fileNames(const QString &folder)
{
    return QDir(folder).entryList(QDir::Files | QDir::Hidden, QDir::Name);
}

void tamper(const QString &path, const QString &sql)
{
    required(required(Database::open(path, Database::Access::Shared))->run(sql));
}

} // namespace lc::test
