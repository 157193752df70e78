// Measures recordings of 16 channels at 40 Hz, and prints rows of a Markdown table:
// work | target | measured | peer | met?
//
// Usage: bench-recording [HOURS]. HOURS shortens the "day" for a quick look. The full run needs
// about 2.5 GB in the temporary folder, and the sqlite3 program as a peer.

#include "core/base/text.h"
#include "core/recording/csv_export.h"
#include "core/recording/live_history.h"
#include "core/recording/recorder.h"
#include "core/recording/recording.h"

#include "tests/benchmarks/figures.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QProcess>
#include <QRandomGenerator>
#include <QTemporaryDir>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <numbers>
#include <thread>

namespace lc {
namespace {

constexpr int channels = 16;
constexpr int screenColumns = 1280;
constexpr Milliseconds pollInterval = 25ms;

/// The median, in milliseconds.
template <typename Work>
double timed(int runs, Work work)
{
    std::vector<double> times;
    for (int i = 0; i < runs; ++i) {
        const Instant start = std::chrono::steady_clock::now();
        work();
        times.push_back(
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
                .count());
    }
    return percentile(times, 50);
}

/// Slow waves with a few counts of noise, on a 12-bit 0-20 mA input, polled with some jitter.
class Module
{
public:
    explicit Module(const QString &id) : m_source{id, id}
    {
        for (int i = 0; i < channels; ++i)
            m_source.series.push_back({id, id, {u"ch%1"_s.arg(i), {}, u"mA"_s, 3}});
        for (int i = 0; i < period; ++i)
            m_wave.push_back(2048 +
                             static_cast<int>(1200 * std::sin(i * 2 * std::numbers::pi / period)));
    }

    const Source &source() const { return m_source; }

    const Reading &next()
    {
        quint64 noise = m_random.generate64();
        m_reading.time =
            Timestamp(1'772'366'400'000ms) + ++m_count * pollInterval + Milliseconds(noise % 3);
        for (int i = 0; i < channels; ++i, noise >>= 4) {
            const int counts = m_wave[m_count * (i + 1) % period] + static_cast<int>(noise % 16);
            const int microamps = counts * 20'000 / 4095;
            m_reading.samples[i] = {microamps / 1000.0, Quality::Good};
        }
        return m_reading;
    }

private:
    static constexpr int period = 8191;
    Source m_source;
    std::vector<int> m_wave;
    QRandomGenerator m_random{1};
    qint64 m_count = 0;
    Reading m_reading{.samples = Samples(channels)};
};

void picture(History &history, const Source &source, std::optional<Milliseconds> length = {},
             double position = 1)
{
    const TimeSpan all = history.span().value_or(TimeSpan());
    const Timestamp end = all.from + std::chrono::round<Milliseconds>(all.length() * position);
    const TimeSpan span{length ? end - *length : all.from, end};
    for (const Series &series : source.series) {
        if (history.buckets(series.key(), span, screenColumns).empty())
            qFatal("A picture is empty.");
    }
}

/// What the window keeps while it records.
struct Session {
    Session(const QString &path, int count) : recorder(must(Recorder::create(path)))
    {
        live.setRecordingPath(path);
        for (int i = 0; i < count; ++i) {
            const Source &source = modules.emplace_back(QString::number(i)).source();
            recorder->describe(source);
            live.describe(source);
        }
    }

    void poll()
    {
        for (Module &device : modules) {
            const Reading &reading = device.next();
            recorder->append(device.source().id, reading);
            live.append(device.source().id, reading);
        }
    }

    /// Zooms from all to a few seconds now and then, at the end and in the past. Returns the memory
    /// afterwards.
    double run(qint64 polls)
    {
        for (qint64 i = 1; i <= polls; ++i) {
            poll();
            if (i % (polls / 4) != 0)
                continue;
            for (Milliseconds length = 240h; length > 5s; length /= 3) {
                picture(live, modules.front().source(), length);
                picture(live, modules.front().source(), length, 0.5);
            }
        }
        must(recorder->flush());
        return residentMegabytes();
    }

    std::vector<Module> modules;
    std::unique_ptr<Recorder> recorder;
    LiveHistory live;
};

void measureMemory(const QString &path, qint64 day)
{
    Session session(path, 1);
    const double one = session.run(day);
    const double ten = session.run(9 * day);
    printRow(u"Memory of recorder and live history, without the window"_s,
             u"the same within 10 % after ten days"_s,
             u"%1 MB after one day, %2 MB after ten"_s.arg(figure(one), figure(ten)), u"-"_s,
             one > 0 && ten <= one * 1.1);
}

void measureManyModules(const QString &path, qint64 day)
{
    const double memory = Session(path, 32).run(day / 32);
    printRow(u"The same with 32 modules sharing the 40 Hz for a day"_s, u"under 120 MB"_s,
             u"%1 MB"_s.arg(figure(memory)), u"-"_s, memory > 0 && memory < 120);
}

void measureCpu(const QString &path, Milliseconds interval, int limit)
{
    Session session(path, 1);
    const std::clock_t before = std::clock();
    const double elapsed = timed(1, [&] {
        for (qint64 i = 0; i < 5s / interval; ++i) {
            session.poll();
            std::this_thread::sleep_for(interval);
        }
    });
    const double percent =
        static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC * 1e5 / elapsed;
    printRow(u"CPU for recording alone at %1 Hz"_s.arg(1s / interval),
             u"part of the window's %1 %"_s.arg(limit), u"%1 %"_s.arg(figure(percent, 2)), u"-"_s,
             percent < limit);
}

void runSqlite(const QStringList &arguments, const QString &output = QProcess::nullDevice())
{
    QProcess process;
    process.setStandardOutputFile(output);
    process.start(u"sqlite3"_s, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        qFatal("sqlite3 failed: %s", process.readAllStandardError().constData());
}

/// Repeats a piece of SQL for each channel, with %1 for its number.
QString eachChannel(const QString &piece)
{
    QStringList pieces;
    for (int i = 0; i < channels; ++i)
        pieces << piece.arg(i);
    return pieces.join(u", "_s);
}

/// The peer: the same readings as a lean logger would keep them, with one row for each. The time
/// in milliseconds is the row's key, and the values are whole microamps.
void makePlainTable(const QString &path, qint64 day)
{
    QFile rows(path + u".csv"_s);
    if (!rows.open(QIODevice::WriteOnly))
        qFatal("Cannot write the peer's rows.");
    Module module(u"0"_s);
    for (qint64 i = 0; i < day; ++i) {
        const Reading &reading = module.next();
        QByteArray row = QByteArray::number(qint64{reading.time.time_since_epoch().count()});
        for (const Sample &sample : reading.samples)
            row += ',' + QByteArray::number(qRound(sample.value * 1000));
        rows.write(row + '\n');
    }
    rows.close();
    runSqlite({path,
               u"CREATE TABLE t (ms INTEGER PRIMARY KEY, %1)"_s.arg(eachChannel(u"ch%1 INTEGER"_s)),
               u".import --csv '%1' t"_s.arg(rows.fileName())});
    rows.remove();
}

void measureOpening(const QString &dayPath, const QString &tenDaysPath, const QString &plainPath)
{
    const auto firstPicture = [](const QString &path) {
        return timed(21, [&] {
            const auto recording = must(Recording::open(path));
            picture(*recording, recording->sources().front());
        });
    };
    const auto recording = must(Recording::open(dayPath));
    const Source source = recording->sources().front();
    // One pass over the rows is the least that any picture of them takes.
    const QString extremes = u"SELECT %1 FROM t"_s.arg(eachChannel(u"min(ch%1), max(ch%1)"_s));
    const double all = timed(3, [&] { runSqlite({plainPath, extremes}); });
    const double one = firstPicture(dayPath);
    const double ten = firstPicture(tenDaysPath);
    printRow(u"Opening a day, to the buckets of the first picture"_s,
             u"≤ 1/20 of reading all rows"_s, u"%1 ms"_s.arg(figure(one)),
             u"min and max of a plain table: %1 ms"_s.arg(figure(all, 0)), one * 20 <= all);
    printRow(u"Opening ten days"_s, u"≤ 2 × one day"_s, u"%1 ms"_s.arg(figure(ten)),
             u"one day: %1 ms"_s.arg(figure(one)), ten <= 2 * one);

    const double day = timed(51, [&] { picture(*recording, source); });
    const double minute = timed(51, [&] { picture(*recording, source, 1min); });
    printRow(u"Buckets of 16 channels for a day, without drawing"_s,
             u"≤ 2 ms, an eighth of a frame at 60 Hz"_s, u"%1 ms"_s.arg(figure(day, 2)),
             u"a minute: %1 ms"_s.arg(figure(minute, 2)), day <= 2);
}

void measureExport(const QString &dayPath, const QString &plain, const QTemporaryDir &folder)
{
    const QString csv = folder.filePath(u"day.csv"_s);
    const auto recording = must(Recording::open(dayPath));
    const double before = residentMegabytes();
    double peak = before;
    const double ours = timed(1, [&] {
        must(exportCsvFile(*recording, {}, csv, [&](double) {
            peak = std::max(peak, residentMegabytes());
            return true;
        }));
    });

    const QString rows = u"SELECT strftime('%Y-%m-%dT%H:%M:%fZ', ms / 1000.0, 'unixepoch'), "_s +
                         eachChannel(u"ch%1 / 1000.0"_s) + u" FROM t"_s;
    const double peer = timed(1, [&] { runSqlite({u"-csv"_s, plain, rows}, csv); });
    printRow(u"Exporting a day"_s, u"as fast as `sqlite3 -csv`, in constant memory"_s,
             u"%1 s, %2 MB more memory"_s.arg(figure(ours / 1000), figure(peak - before)),
             u"%1 s"_s.arg(figure(peer / 1000)), ours <= peer && peak - before < 8);

    const auto perReading = [&](const QString &path) {
        return static_cast<double>(QFileInfo(path).size()) /
               static_cast<double>(recording->readingCount());
    };
    printRow(u"Disk per 16-channel reading, with summaries"_s, u"≤ 64 bytes"_s,
             u"%1 bytes"_s.arg(figure(perReading(dayPath))),
             u"a plain table: %1 bytes"_s.arg(figure(perReading(plain))),
             perReading(dayPath) <= 64);
}

void measureAll(qint64 day)
{
    const QTemporaryDir folder;
    const QString tenDaysPath = folder.filePath(u"ten.lcrec"_s);
    const QString dayPath = folder.filePath(u"one.lcrec"_s);
    measureMemory(tenDaysPath, day);
    Session(dayPath, 1).run(day);
    measureManyModules(folder.filePath(u"many.lcrec"_s), day);
    measureCpu(folder.filePath(u"slow.lcrec"_s), 1s, 3);
    measureCpu(folder.filePath(u"fast.lcrec"_s), pollInterval, 20);
    const QString plainPath = folder.filePath(u"plain.db"_s);
    makePlainTable(plainPath, day);
    measureOpening(dayPath, tenDaysPath, plainPath);
    measureExport(dayPath, plainPath, folder);
}

} // namespace
} // namespace lc

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const int hours = QCoreApplication::arguments().value(1).toInt();
    lc::measureAll(std::chrono::hours(hours > 0 ? hours : 24) / lc::pollInterval);
}
