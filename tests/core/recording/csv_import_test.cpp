#include "core/recording/csv_import.h"

#include "core/recording/csv_export.h"
#include "tests/core/recording/recording_fixture.h"
#include "tests/support/test.h"

#include <QFile>
#include <QRandomGenerator>

namespace lc {

using namespace test;

class CsvImportTest : public QObject
{
    Q_OBJECT

    const QTemporaryDir m_folder;
    const QString m_csv = m_folder.filePath(u"Pump house.csv"_s);
    const QString m_path = m_folder.filePath(u"imported.lcrec"_s);

    std::unique_ptr<Recording> imported() const
    {
        QFile::remove(m_path);
        required(importCsv(m_csv, m_path));
        return required(Recording::open(m_path));
    }

    static std::vector<Reading> withoutProblems(std::vector<Reading> readings)
    {
        for (Reading &reading : readings)
            reading.problem.clear();
        return readings;
    }

private slots:
    void init() { QFile::remove(m_path); }

    void takesBackEveryFormOfExport()
    {
        const ScratchRecording scratch;
        const std::vector<Reading> readings = withoutProblems(unevenReadings(3, 400, 3));
        scratch.add(analogSource(u"dam"_s, 3), readings);
        const auto original = scratch.finish();
        for (int form = 0; form < 12; ++form) {
            const ExportOptions options{.separator = QByteArrayView(",;\t")[form / 4],
                                        .decimalComma = form % 2 == 1,
                                        .timeForm =
                                            form / 2 % 2 == 1 ? TimeForm::Local : TimeForm::Iso};
            LC_VERIFY_OK(exportCsvFile(*original, options, m_csv));
            const auto recording = imported();
            QVERIFY2(sameReadings(required(allReadings(*recording)), readings),
                     fileBytes(m_csv).left(200).constData());
            QCOMPARE(recording->sources().at(0).name, u"Pump house"_s);
            QCOMPARE(recording->sources().at(0).series.at(2).point,
                     (Point{u"ch2"_s, {}, u"mA"_s, 3}));
        }
    }

    void awkwardNamesKeepTheirReasons()
    {
        const QStringList names = {u"a"_s,        u"a, b"_s,   u"=b: c"_s, u"x; y"_s,
                                   u"流量 (1)"_s, u"status"_s, u"'-q'"_s,  u"timeout"_s};
        QRandomGenerator random(6);
        for (int round = 0; round < 12; ++round) {
            const ScratchRecording scratch;
            for (int device = 0; device <= round % 3; ++device) {
                Source source = analogSource(QString::number(device), 4);
                source.name = names[random.bounded(8)];
                for (Series &series : source.series) {
                    series.style.name = names[random.bounded(8)];
                    series.point.unit = QStringList{{}, u"l/min"_s, u"m3/(h)"_s}[random.bounded(3)];
                }
                std::vector<Reading> readings(30);
                for (Timestamp time = firstReadingTime + device * 1ms;
                     Reading & reading : readings) {
                    reading.time = time += 1s;
                    for (int i = 0; i < 4; ++i) {
                        const auto quality =
                            static_cast<Quality>(random.bounded(2) * 2 + round % 2);
                        reading.samples.push_back(quality == Quality::Good ? Sample::of(i)
                                                                           : Sample::gap(quality));
                    }
                }
                scratch.add(source, readings);
            }
            const auto original = scratch.finish();
            LC_VERIFY_OK(exportCsvFile(*original, {}, m_csv));
            QVERIFY2(
                sameReadings(required(allReadings(*imported())), required(allReadings(*original))),
                fileBytes(m_csv).left(600).constData());
        }
    }

    void readsWhatASpreadsheetSaved()
    {
        putFileBytes(m_csv, "Pump test;;;\nTime;ch0 (mA);Level;Status\n"
                            "31.03.2026 14:05;4,5;12;\n;;;\n31.03.2026 14:05;;;Timeout\n"
                            "31.03.2026 14:06;1,25E-02\n");
        const Timestamp time = toTimestamp(QDateTime({2026, 3, 31}, {14, 5}));
        const auto recording = imported();
        QVERIFY(sameReadings(required(allReadings(*recording)),
                             {{time, {Sample::of(4.5), Sample::of(12)}},
                              {time, Samples(2, Sample::gap(Quality::Timeout))},
                              {time + 1min, {Sample::of(0.0125), Sample::gap(Quality::NoValue)}}}));
        QCOMPARE(recording->sources().at(0).series.at(0).decimals(), 4);
    }

    void remarksBecomeNotes()
    {
        putFileBytes(m_csv, "time,A / pv,B / pv,status,Remark\n2026-03-01T12:00:00Z,1,,,\n"
                            "2026-03-01T12:00:01Z,,2,,Valve 2 opened\n");
        const auto recording = imported();
        QCOMPARE(recording->sources().size(), 2U);
        QCOMPARE(recording->events(), (std::vector<Event>{{.time = firstReadingTime + 1s,
                                                           .text = u"Valve 2 opened"_s}}));
    }

    void refusesABadTableAndLeavesNoFile()
    {
        const std::vector<std::pair<QByteArray, QString>> tables = {
            {"name,address\nflow,1\n", u"time"_s},
            {"time,a\n", u"no readings"_s},
            {"time,status\n2026-03-01 10:00:00,\n", u"columns of values"_s},
            {"time,a,a\n2026-03-01 10:00:00,1,2\n", u"Two columns"_s},
            {"time,a\n2026-03-01 10:00:00,1\n2026-03-01 10:00:01,abc\n", u"line 3"_s},
            {"time,a\n2026-03-01 10:00:01,1\n2026-03-01 10:00:00,2\n", u"goes back"_s},
            {"time,a\n05:09.3,1\n", u"no date"_s}};
        for (const auto &[table, words] : tables) {
            putFileBytes(m_csv, table);
            const Result<qint64> rows = importCsv(m_csv, m_path);
            QVERIFY2(!rows, table.constData());
            LC_VERIFY_CONTAINS(rows.error().message, words);
            QCOMPARE(fileNames(m_folder.path()).size(), 1);
        }
    }

    void canBeCancelledAndNeverOverwrites()
    {
        putFileBytes(m_csv, "time,a\n2026-03-01 10:00:00,1\n");
        QVERIFY(importCsv(m_csv, m_path, [](double) {
                    return false;
                }).failedWith(ErrorKind::Cancelled));
        QVERIFY(!QFile::exists(m_path));
        putFileBytes(m_path, "precious");
        QVERIFY(!importCsv(m_csv, m_path));
        QCOMPARE(fileBytes(m_path), "precious");
    }
};

LC_TEST(CsvImportTest)

} // namespace lc

#include "csv_import_test.moc"
