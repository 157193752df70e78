#include "core/recording/live_history.h"
#include "core/recording/recorder.h"
#include "core/recording/recording.h"

#include "tests/core/recording/recording_fixture.h"
#include "tests/support/test.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

#include <algorithm>
#include <cmath>
#include <span>

namespace lc {

using namespace test;

/// Compares the answers of each kind of history with those of a search through all readings.
class HistoryTest : public QObject
{
    Q_OBJECT

    static constexpr qsizetype littleMemory = 6000;

    const Source m_source = analogSource(u"dam"_s, 2);
    const SeriesKey m_key = m_source.series[1].key();
    const std::vector<Reading> m_readings = unevenReadings(1, 21'000, 2);

    std::span<const Reading> within(TimeSpan span) const
    {
        return {std::ranges::lower_bound(m_readings, span.from, {}, &Reading::time),
                std::ranges::upper_bound(m_readings, span.to, {}, &Reading::time)};
    }

    static Statistics plainStatistics(std::span<const Reading> readings)
    {
        Statistics result{.min = 1e9, .max = -1e9};
        double sum = 0;
        double squares = 0;
        for (const Reading &reading : readings) {
            const Sample &sample = reading.samples[1];
            ++(sample.good() ? result.count : result.gaps);
            if (sample.good()) {
                result.min = std::min(result.min, sample.value);
                result.max = std::max(result.max, sample.value);
                sum += sample.value - 12;
                squares += (sample.value - 12) * (sample.value - 12);
            }
        }
        const auto count = static_cast<double>(result.count);
        result.mean = 12 + sum / count;
        result.standardDeviation =
            count > 1 ? std::sqrt(std::max(squares - sum * sum / count, 0.0) / (count - 1)) : 0;
        return result;
    }

    /// Every reading lies in a bucket that shows it, and every bucket shows only what was read.
    void verifyCoverage(const std::vector<Bucket> &buckets, TimeSpan span) const
    {
        for (std::size_t i = 0; i < buckets.size(); ++i) {
            const Bucket &bucket = buckets[i];
            QVERIFY(i == 0 || buckets[i - 1].time.to <= bucket.time.from);
            const Statistics truth = plainStatistics(within(bucket.time));
            QVERIFY(bucket.hasValue() ? bucket.min >= truth.min && bucket.max <= truth.max
                                      : bucket.hasGap);
            QVERIFY(!bucket.hasGap || truth.gaps > 0);
        }
        auto first = buckets.begin();
        for (const Reading &reading : within(span)) {
            const Sample &sample = reading.samples[1];
            while (first != buckets.end() && first->time.to < reading.time)
                ++first;
            const auto shown = std::find_if(first, buckets.end(), [&](const Bucket &bucket) {
                return sample.good() ? bucket.min <= sample.value && sample.value <= bucket.max
                                     : bucket.hasGap;
            });
            QVERIFY(shown != buckets.end() && shown->time.contains(reading.time));
        }
    }

    void verifyBuckets(History &history, TimeSpan span, int columns) const
    {
        const std::vector<Bucket> buckets = history.buckets(m_key, span, columns);
        verifyCoverage(buckets, span);
        QVERIFY(std::ssize(buckets) <= 2 * columns + 8);
        const bool single = std::ssize(within(span)) <= columns;
        for (const Bucket &bucket : buckets)
            QVERIFY(bucket.time.length() <= (single ? 0ms : 3 * (span.length() / columns + 2ms)));
        QCOMPARE(buckets.front().time.from < span.from, m_readings.front().time < span.from);
        QCOMPARE(buckets.back().time.to > span.to, m_readings.back().time > span.to);
    }

    void verifyStatistics(History &history, TimeSpan span) const
    {
        const Statistics found = history.statistics(m_key, span);
        const Statistics truth = plainStatistics(within(span));
        QVERIFY(!found.partial);
        QCOMPARE(found.count, truth.count);
        QCOMPARE(found.gaps, truth.gaps);
        if (truth.count > 0) {
            QVERIFY(found.min == truth.min && found.max == truth.max);
            QVERIFY(std::abs(found.mean - truth.mean) < 1e-9);
            QVERIFY(std::abs(found.standardDeviation - truth.standardDeviation) < 1e-7);
        }
    }

    void verifyNearest(History &history, Timestamp time) const
    {
        const TimedSample found = history.sampleAt(m_key, time).value_or(TimedSample());
        const Milliseconds distance = abs(found.time - time);
        QVERIFY(distance == 0ms || within({time - distance + 1ms, time + distance - 1ms}).empty());
        QVERIFY(std::ranges::any_of(within({found.time, found.time}), [&](const Reading &reading) {
            return reading.samples[1] == found.sample;
        }));
    }

    void verifyAnswers(History &history) const
    {
        const TimeSpan all{m_readings.front().time, m_readings.back().time};
        QCOMPARE(history.span(), all);
        verifyBuckets(history, all, 100);
        verifyStatistics(history, all);
        QRandomGenerator random(2);
        for (int round = 0; round < 120 && !QTest::currentTestFailed(); ++round) {
            const Milliseconds length(random.bounded(4 << round % 20));
            const Timestamp middle = m_readings[random.bounded(21'000)].time + round % 3 * 9ms;
            const TimeSpan span{middle - length, middle + length};
            verifyBuckets(history, span, random.bounded(20, 400));
            verifyStatistics(history, span);
            verifyNearest(history, span.from);
            verifyNearest(history, span.to);
        }
    }

    void fill(LiveHistory &history) const
    {
        history.describe(m_source);
        for (const Reading &reading : m_readings)
            history.append(m_source.id, reading);
    }

private slots:
    void aClosedRecordingIsExact()
    {
        const ScratchRecording scratch;
        scratch.add(m_source, m_readings);
        verifyAnswers(*scratch.finish());
    }

    void theLiveHistoryIsExact()
    {
        LiveHistory history;
        fill(history);
        verifyAnswers(history);
    }

    void forgottenDetailComesFromTheRecording()
    {
        const ScratchRecording scratch;
        LiveHistory history(littleMemory);
        history.setRecordingPath(scratch.path);
        fill(history);
        QVERIFY(!history.sampleAt(m_key, m_readings[300].time));
        scratch.add(m_source, m_readings);
        LC_VERIFY_OK(scratch.recorder->flush());
        verifyAnswers(history);
        LC_VERIFY_OK(scratch.recorder->close());
        QCOMPARE(fileNames(scratch.folder.path()), {u"test.lcrec"_s});
    }

    void withoutARecordingTheOutlineRemains()
    {
        LiveHistory history(littleMemory);
        fill(history);
        const TimeSpan old{m_readings[100].time, m_readings[9000].time};
        verifyCoverage(history.buckets(m_key, old, 500), old);
        QVERIFY(history.statistics(m_key, old).partial);
        QVERIFY(!history.sampleAt(m_key, old.from));
        verifyStatistics(history, {m_readings[20'900].time, m_readings.back().time});
    }

    void answersFollowNewReadings()
    {
        LiveHistory history;
        history.describe(m_source);
        const TimeSpan all{m_readings.front().time, m_readings.back().time};
        for (std::size_t i = 0; i < 1300; ++i) {
            history.append(m_source.id, m_readings[i]);
            const Statistics found = history.statistics(m_key, all);
            QCOMPARE(found.count + found.gaps, static_cast<qint64>(i + 1));
            QCOMPARE(history.buckets(m_key, all, 50).back().time.to, m_readings[i].time);
        }
        history.clear();
        QVERIFY(!history.span());
        history.append(m_source.id, m_readings[0]);
        QCOMPARE(history.buckets(m_key, all, 50).size(), 1U);
    }

    void anotherUnitIsAnotherSeries()
    {
        Source volts = m_source;
        volts.series[1].point.unit = u"V"_s;
        LiveHistory history;
        for (int i = 0; i < 6; ++i) {
            history.describe(i / 2 == 1 ? volts : m_source);
            history.append(m_source.id,
                           {firstReadingTime + i * 1s, {Sample::of(9), Sample::of(i)}});
        }
        const TimeSpan all{firstReadingTime, firstReadingTime + 5s};
        const std::vector<Bucket> current = history.buckets(m_key, all, 100);
        QCOMPARE(current.size(), 5U);
        QVERIFY(current[2].hasGap && !current[2].hasValue());
        QCOMPARE(current[3].min, 4);
        QCOMPARE(history.statistics(volts.series[1].key(), all).mean, 2.5);
        QCOMPARE(history.statistics(m_source.series[0].key(), all).count, 6);
        QVERIFY(history.buckets({u"other"_s}, all, 100).empty());
    }

    void rawValuesAreKeptButHiddenOnceTheRangeIsNamed()
    {
        Source raw = m_source;
        raw.series[1].point = {.id = raw.series[1].point.id, .unit = u"counts"_s};
        Source named = m_source;
        named.series[1].point.range = Range{0, 20};
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"named.lcrec"_s);
        {
            const auto recorder = Recorder::create(path);
            LC_VERIFY_OK(recorder);
            Timestamp time = firstReadingTime;
            for (const Source &source : {raw, named}) {
                (*recorder)->describe(source);
                (*recorder)->append(source.id, {time += 1s, Samples(2, Sample::of(767))});
            }
        }
        const auto recording = Recording::open(path);
        LC_VERIFY_OK(recording);
        const std::vector<Series> series = (*recording)->sources().at(0).series;
        QCOMPARE(series.size(), 3U);
        QVERIFY(series[0].style.visible && !series[1].style.visible && series[2].style.visible);
        QCOMPARE(
            (*recording)->statistics(series[1].key(), {Timestamp::min(), Timestamp::max()}).mean,
            767);
    }

    void aReadingThatDoesNotFitIsAGap()
    {
        LiveHistory history;
        history.describe(m_source);
        history.append(m_source.id, {firstReadingTime, Samples(3, Sample::of(1))});
        history.append(m_source.id, {firstReadingTime - 1h, Samples(2, Sample::of(1))});
        QCOMPARE(history.span(), (TimeSpan{firstReadingTime, firstReadingTime}));
        QCOMPARE(history.statistics(m_key, {Timestamp::min(), Timestamp::max()}).gaps, 1);
    }
};

LC_TEST(HistoryTest)

} // namespace lc

#include "history_test.moc"
