#include "core/recording/csv_export.h"

#include "tests/core/recording/recording_fixture.h"
#include "tests/support/paths.h"
#include "tests/support/test.h"

#include <QBuffer>
#include <QRandomGenerator>

namespace lc {

using namespace test;

/// Files that are old, new, foreign or damaged.
class RecordingFileTest : public QObject
{
    Q_OBJECT

    const Source m_source = analogSource(u"dam"_s, 4);
    const SeriesKey m_key = m_source.series[0].key();
    const std::vector<Reading> m_readings = unevenReadings(9, 1500, 4);
    const TimeSpan m_span{m_readings.front().time, m_readings.back().time};
    const QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath(u"copy.lcrec"_s);
    QByteArray m_whole;

    void verifyRefused(QStringView words) const
    {
        const QByteArray before = fileBytes(m_path);
        const auto recording = Recording::open(m_path);
        QVERIFY(recording.failedWith(ErrorKind::File));
        LC_VERIFY_CONTAINS(recording.error().message, words);
        QCOMPARE(fileBytes(m_path), before);
        QCOMPARE(fileNames(m_folder.path()).size(), 1);
    }

private slots:
    void initTestCase()
    {
        const ScratchRecording scratch;
        scratch.add(m_source, m_readings);
        scratch.recorder->log({.time = firstReadingTime, .text = u"note"_s});
        LC_VERIFY_OK(scratch.recorder->close());
        m_whole = fileBytes(scratch.path);
    }

    void init() { putFileBytes(m_path, m_whole); }

    void readsVersion1()
    {
        const auto recording = required(Recording::open(sourcePath(u"samples/v1.lcrec"_s)));
        const std::vector<Source> sources = recording->sources();
        QCOMPARE(sources.size(), 2U);
        QVERIFY(sources[0].simulated);
        QCOMPARE(sources[0].series[0].name(), u"进口压力"_s);
        QCOMPARE(sources[0].series[0].scaled(12), 8);

        const std::vector<Reading> readings = required(allReadings(*recording));
        QCOMPARE(readings.size(), 1103U);
        QCOMPARE(readings[0].samples, (Samples{Sample::of(4), Sample::of(4.495)}));
        QCOMPARE(readings[1].samples, (Samples{Sample::of(1.0 / 3), Sample::of(0.1F)}));
        QCOMPARE(readings.back().time, firstReadingTime + 1099 * 25ms);
        QCOMPARE(readings.back().samples[1].quality, Quality::Timeout);
        QCOMPARE(readings.back().problem, u"No reply"_s);

        const TimeSpan all{firstReadingTime, readings.back().time};
        const Statistics ramp = recording->statistics(sources[0].series[0].key(), all);
        QVERIFY(ramp.count == 1099 && ramp.gaps == 1 && ramp.min == 4 && ramp.max == 5.098);
        QCOMPARE(ramp.mean, 4.549);
        QCOMPARE(recording->buckets(sources[0].series[0].key(), all, 10).front().min, 4);
        QCOMPARE(recording->events().at(0).text, u"Valve opened"_s);
        QCOMPARE(recording->document(u"notes"_s), (QJsonObject{{u"site"_s, u"Pump house"_s}}));
        QVERIFY(!recording->damageSeen());
    }

    void readsVersion2()
    {
        const auto recording = required(Recording::open(sourcePath(u"samples/v2.lcrec"_s)));
        QCOMPARE(recording->completeness(), Completeness::Whole);
        const std::vector<Series> series = recording->sources().at(0).series;
        QCOMPARE(series.at(0).scaled(12), 8);
        QCOMPARE(series.at(1).style.scale.value().inputUnit, u"mA"_s);
        QCOMPARE(series.at(1).scaled(5), 5);
        QVERIFY(series.at(1).point.unasked);

        const std::vector<Reading> readings = required(allReadings(*recording));
        QCOMPARE(readings.size(), 300U);
        QCOMPARE(readings[0].samples, (Samples{Sample::of(4), Sample::of(5)}));
        QCOMPARE(readings[299].samples[0], Sample::of(6.99));
        QCOMPARE(readings[299].samples[1].quality, Quality::NoValue);
        QCOMPARE(recording->events().at(0).text, u"Valve opened"_s);
    }

    void refusesANewerVersion()
    {
        tamper(m_path, u"PRAGMA user_version = 4"_s);
        tamper(m_path, u"PRAGMA journal_mode = WAL"_s);
        verifyRefused(u"newer");
    }

    void refusesWhatIsNoRecording()
    {
        tamper(m_path, u"PRAGMA application_id = 0"_s);
        verifyRefused(u"not a Loopcheck recording");
        putFileBytes(m_path, QByteArray("time,ch0\r\n").repeated(100));
        verifyRefused(u"not a Loopcheck recording");
        putFileBytes(m_path, {});
        verifyRefused(u"empty");
        LC_VERIFY_CONTAINS(Recording::open(m_path + u'x').error().message, u"does not exist");
        QVERIFY(!Recording::open(m_folder.path()));
    }

    void refusesAFileCutShort()
    {
        for (const qsizetype size : {qsizetype{50}, qsizetype{5000}, m_whole.size() - 4096}) {
            putFileBytes(m_path, m_whole.first(size));
            verifyRefused(u"damaged");
        }
    }

    void aFlippedBitIsNeverAWrongNumber()
    {
        const Statistics truth = required(Recording::open(m_path))->statistics(m_key, m_span);
        QRandomGenerator random(4);
        int noticed = 0;
        for (int round = 0; round < 250; ++round) {
            QByteArray bytes = m_whole;
            // Most of a small file is unused zeros.
            qsizetype place = random.bounded(bytes.size());
            while (bytes[place] == 0 && round % 5 != 0)
                place = random.bounded(bytes.size());
            bytes[place] = static_cast<char>(bytes[place] ^ 1 << random.bounded(8));
            putFileBytes(m_path, bytes);
            const auto recording = Recording::open(m_path);
            if (!recording)
                continue;
            QCOMPARE((*recording)->sources(), std::vector{m_source});
            const auto readings = allReadings(**recording);
            QVERIFY(!readings || sameReadings(*readings, m_readings));
            const Statistics found = (*recording)->statistics(m_key, m_span);
            QVERIFY(found.partial || qFuzzyCompare(found.mean, truth.mean));
            QVERIFY((*recording)->events().size() == 1 || (*recording)->damageSeen());
            noticed += readings ? 0 : 1;
        }
        QVERIFY(noticed > 50);
    }

    void damageIsNamedAndTheRestIsUsable()
    {
        tamper(m_path, u"DELETE FROM pages WHERE id = 2"_s);
        const auto recording = required(Recording::open(m_path));
        QBuffer output;
        output.open(QIODevice::WriteOnly);
        const auto rows = exportCsv(*recording, {}, output);
        QVERIFY(rows.failedWith(ErrorKind::File));
        LC_VERIFY_CONTAINS(rows.error().message, u"damaged between");
        QVERIFY(!recording->sampleAt(m_key, m_readings[600].time));
        QVERIFY(recording->damageSeen());
        QCOMPARE(recording->buckets(m_key, m_span, 2000).back().time.to, m_span.to);

        const TimeSpan before{m_span.from, m_readings[512].time - 1ms};
        const TimeSpan after{m_readings[767].time + 1ms, m_span.to};
        QVERIFY(required(exportCsv(*recording, {.span = before}, output)) > 500);
        QVERIFY(required(exportCsv(*recording, {.span = after}, output)) > 720);
    }

    void aLostSummaryHidesNoReading()
    {
        tamper(m_path, u"DELETE FROM pages WHERE id >> 36 = 2"_s);
        const auto recording = required(Recording::open(m_path));
        QCOMPARE(recording->buckets(m_key, m_span, 2000).size(), m_readings.size());
    }
};

LC_TEST(RecordingFileTest)

} // namespace lc

#include "recording_file_test.moc"
