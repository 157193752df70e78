#include "core/recording/csv_import.h"
#include "core/recording/export_columns.h"
#include "tests/core/recording/recording_fixture.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QBuffer>
#include <QLocale>

namespace lc {

using namespace test;

class InstantExportTest : public QObject
{
    Q_OBJECT

    /// Each has its time, in milliseconds, as its value.
    static std::vector<Reading> at(const std::vector<int> &times)
    {
        std::vector<Reading> readings;
        readings.reserve(times.size());
        for (const int time : times)
            readings.push_back({firstReadingTime + time * 1ms, {Sample::of(time)}});
        return readings;
    }
    static Source counter(const QString &id)
    {
        Source source = analogSource(id, 1);
        source.series[0].point.decimals = 0;
        return source;
    }
    static QByteArray table(Recording &recording, ExportOptions options = {})
    {
        options.layout = ExportLayout::PerInstant;
        QBuffer output;
        output.open(QIODevice::WriteOnly);
        const qint64 rows = required(exportCsv(recording, options, output));
        return rows == output.data().count('\n') - 1 ? output.data() : "wrong count";
    }
    static QStringList withoutTimes(const QString &text)
    {
        QStringList lines = text.trimmed().split(u'\n');
        for (QString &line : lines)
            line = line.section(u',', 1).trimmed();
        return lines;
    }
    static QStringList rows(Recording &recording, const ExportOptions &options = {})
    {
        return withoutTimes(QString::fromUtf8(table(recording, options)));
    }
    static QStringList paired(const std::vector<int> &first, const std::vector<int> &second)
    {
        const ScratchRecording scratch;
        scratch.add(counter(u"A"_s), at(first));
        scratch.add(counter(u"B"_s), at(second));
        return rows(*scratch.finish()).mid(1);
    }
    static std::unique_ptr<Recording> imported(const ScratchRecording &scratch,
                                               const QByteArray &bytes)
    {
        const QString csv = scratch.folder.filePath(u"table.csv"_s);
        const QString copy = scratch.folder.filePath(u"again.lcrec"_s);
        putFileBytes(csv, bytes);
        required(importCsv(csv, copy));
        return required(Recording::open(copy));
    }

private slots:
    void devicesStandSideBySideWithTheirDelays()
    {
        QCOMPARE(paired({0, 1000}, {40, 1041}),
                 (QStringList{u"0,40,0,40,"_s, u"1000,1041,0,41,"_s}));
        // The slower one is neither repeated nor carried forward.
        QCOMPARE(paired({0, 100, 200}, {120}),
                 (QStringList{u"0,,0,,"_s, u"100,120,0,20,"_s, u"200,,0,,"_s}));
        // It goes with the round that it is near to.
        QCOMPARE(paired({0, 1000, 2000}, {990, 1990}),
                 (QStringList{u"0,,0,,"_s, u"1000,990,10,0,"_s, u"2000,1990,10,0,"_s}));
        // Jitter about the middle splits no row.
        QCOMPARE(paired({0, 1000, 2000}, {499, 1510, 2490}).size(), 3);
        QCOMPARE(paired({0}, {60'001}), (QStringList{u"0,,0,,"_s, u",60001,,0,"_s}));
    }

    void whatHasNoValueLosesItsColumnButNotItsReason()
    {
        const Sample off = Sample::gap(Quality::Disabled);
        const Sample late = Sample::gap(Quality::Timeout);
        const ScratchRecording scratch;
        Source rack = analogSource(u"Rack"_s, 3);
        rack.simulated = true;
        scratch.add(rack, {{firstReadingTime, {off, Sample::of(4), Sample::of(5)}},
                           {firstReadingTime + 1s,
                            {off, Sample::of(6), Sample::gap(Quality::OutOfRange)}}});
        scratch.add(counter(u"Dead"_s), {{firstReadingTime + 5ms, {late}}});
        const auto recording = scratch.finish();
        QCOMPARE(
            rows(*recording),
            (QStringList{u"Rack / ch1 (mA),Rack / ch2 (mA),Rack / read after (ms),"
                         "Dead / read after (ms),status,simulated"_s,
                         uR"(4.000,5.000,0,5,"Rack / ch0: disabled; Dead: timeout",Rack)"_s,
                         uR"(6.000,,0,,"Rack / ch0: disabled; Rack / ch2: out of range",Rack)"_s}));
        QCOMPARE(rows(*recording, {.span = TimeSpan{firstReadingTime + 1s, firstReadingTime + 2s}}),
                 (QStringList{u"ch1 (mA),status,simulated"_s,
                              uR"(6.000,"ch0: disabled; ch2: out of range",yes)"_s}));
        QCOMPARE(rows(*recording, {.series = {counter(u"Dead"_s).series[0].key()}}),
                 (QStringList{u"ch0 (mA),status"_s, u",timeout"_s}));
        QCOMPARE(rows(*recording, {.average = 10s}).at(1),
                 uR"(5.000,5.000,"Rack / ch0: disabled; Dead: timeout",Rack)"_s);

        const auto again = imported(scratch, table(*recording));
        QCOMPARE(again->sources().size(), 1U);
        QVERIFY(again->sources()[0].simulated);
        QCOMPARE(again->sources()[0].series.size(), 2U);
        QVERIFY(again->events().empty());
        QCOMPARE(required(allReadings(*again)).at(1).samples,
                 (Samples{Sample::of(6), Sample::gap(Quality::OutOfRange)}));
    }

    void aLoopThatIsBrokenThroughoutKeepsItsSignal()
    {
        Source source = analogSource(u"Rack"_s, 2);
        source.series[0].style.scale = LinearScale{{4, 20}, {0, 16}, u"bar"_s, 2, u"mA"_s};
        const ScratchRecording scratch;
        scratch.add(source, {{firstReadingTime, {Sample::of(0.5), Sample::of(4)}}});
        const auto recording = scratch.finish();
        QCOMPARE(rows(*recording).at(1), u"4.000,ch0: loop broken"_s);
        QCOMPARE(rows(*recording, {.unscaled = true}).at(1), u"0.500,4.000,"_s);
    }

    void everyReadingComesBackOnceAndAtItsOwnTime()
    {
        for (quint32 seed = 1; seed <= 6; ++seed) {
            const ScratchRecording scratch;
            std::vector<std::vector<Reading>> all;
            for (quint32 device = 0; device < 2 + seed % 3; ++device) {
                Source source = analogSource(u"Device, %1"_s.arg(device), 2);
                source.simulated = device == 1;
                all.push_back(unevenReadings(seed * 10 + device, 400, 2));
                for (Reading &reading : all.back()) {
                    reading.time += (reading.time - firstReadingTime) * device + 7ms * device;
                    reading.problem.clear();
                }
                scratch.add(source, all.back());
            }
            const auto recording = scratch.finish();
            const QByteArray bytes =
                table(*recording,
                      ExportOptions::forSpreadsheet(seed % 2 == 0 ? QLocale::German : QLocale::C));
            QVERIFY(bytes.count('\n') < recording->readingCount());
            const auto again = imported(scratch, bytes);
            QVERIFY(sameReadings(required(allReadings(*again)), required(allReadings(*recording))));
            QVERIFY(!again->sources()[0].simulated && again->sources()[1].simulated);
        }
    }

    void theCommandLineLeavesOutEarlyCountsOnlyInTheNewLayout_data()
    {
        QTest::addColumn<int>("rawSeconds");
        QTest::addColumn<QString>("flags");
        QTest::addColumn<QString>("expected");
        const QString both = u"ch0 (counts),ch0 (mA),status|0,,|1,,|,4,"_s;
        QTest::newRow("default") << 5 << "" << both;
        QTest::newRow("instants") << 5 << " --layout instants" << "ch0 (mA),status|4,";
        QTest::newRow("asked for") << 5 << " --layout instants --early-counts" << both;
        QTest::newRow("an hour") << 3600 << " --layout instants" << both;
        QTest::newRow("nothing else")
            << 5 << " --layout instants --to 2026-03-01T12:00:05Z" << "ch0 (counts),status|0,|1,";
    }

    void theCommandLineLeavesOutEarlyCountsOnlyInTheNewLayout()
    {
        QFETCH(int, rawSeconds);
        QFETCH(QString, flags);
        QFETCH(QString, expected);
        Source raw = counter(u"Rack"_s);
        raw.series[0].point.unit = u"counts"_s;
        const Timestamp named = firstReadingTime + rawSeconds * 1s;
        const ScratchRecording scratch;
        scratch.add(raw, {{firstReadingTime, {Sample::of(0)}}, {named, {Sample::of(1)}}});
        scratch.add(counter(u"Rack"_s), {{named + 1s, {Sample::of(4)}}});
        scratch.finish();
        const Run run = runCli(u"export --output -"_s + flags, {scratch.path});
        QCOMPARE(withoutTimes(run.out).join(u'|'), expected);
        QCOMPARE(run.err.contains(u"--early-counts"), !expected.contains(u"counts"));
    }

    void aMeanPassesOverWhatWasNotDue()
    {
        const Sample later = Sample::gap(Quality::NotDue);
        const Sample late = Sample::gap(Quality::Timeout);
        const ScratchRecording scratch;
        scratch.add(analogSource(u"Rack"_s, 3),
                    {{firstReadingTime, {Sample::of(4), later, late}},
                     {firstReadingTime + 1s, {later, later, later}},
                     {firstReadingTime + 2s, {later, later, later}},
                     {firstReadingTime + 3s, {Sample::of(6), Sample::of(7), later}}});
        QCOMPARE(rows(*scratch.finish(), {.average = 10s}).at(1), u"5.000,7.000,ch2: timeout"_s);
    }

    void anEditedTableKeepsItsTimesAndGaps_data()
    {
        QTest::addColumn<QByteArray>("header");
        QTest::addColumn<QByteArray>("first");
        QTest::addColumn<QByteArray>("second");
        const QByteArray usual = "A / x,B / y,A / read after (ms),B / read after (ms)";
        QTest::newRow("no status") << usual + ",simulated" << "1,2,0,40,B"_ba << "1,,0,50,B"_ba;
        QTest::newRow("capitals") << usual.toUpper() + ",STATUS,SIMULATED" << "1,2,0,40,,b"_ba
                                  << "1,,0,50,b: timeout,b"_ba;
        QTest::newRow("named by a number")
            << QByteArray(usual).replace('B', "7") + ",status,simulated" << "1,2,0,40,,7"_ba
            << "1,,0,50,7: timeout,7"_ba;
        QTest::newRow("column added")
            << "sum," + usual + ",simulated" << "3,1,2,0,40,B"_ba << "1,1,,0,50,B"_ba;
        QTest::newRow("device removed")
            << "B / y,B / read after (ms),simulated"_ba << "2,40,B"_ba << ",50,B"_ba;
    }

    void anEditedTableKeepsItsTimesAndGaps()
    {
        QFETCH(QByteArray, header);
        QFETCH(QByteArray, first);
        QFETCH(QByteArray, second);
        const ScratchRecording scratch;
        const auto again = imported(scratch, "time," + header + "\n2026-03-01T12:00:00Z," + first +
                                                 "\n2026-03-01T12:00:01Z," + second + '\n');
        const Source last = again->sources().back();
        QVERIFY(last.simulated);
        QCOMPARE(last.series.size(), 1U);
        const SeriesKey key = last.series[0].key();
        QVERIFY(again->spanOf(key) ==
                (TimeSpan{firstReadingTime + 40ms, firstReadingTime + 1050ms}));
        const Statistics found = again->statistics(key, again->span().value());
        QCOMPARE(found.count, 1);
        QCOMPARE(found.gaps, 1);
        QCOMPARE(found.max, 2);
    }

    void importTakesAUnitInFullWidthBrackets()
    {
        const ScratchRecording scratch;
        const auto again = imported(scratch, "time,Inlet （bar）\n2026-03-01T12:00:00Z,1.5\n");
        QCOMPARE(again->sources().at(0).series.at(0).key(),
                 (SeriesKey{u"table"_s, u"Inlet"_s, u"bar"_s}));
    }
};

LC_TEST(InstantExportTest)

} // namespace lc

#include "instant_export_test.moc"
