#include "core/base/printed_time.h"
#include "core/csv/csv_reader.h"
#include "core/loopcheck/customer_sheet.h"
#include "core/loopcheck/job_record.h"
#include "core/loopcheck/loop_document.h"
#include "core/loopcheck/results_csv.h"
#include "core/loopcheck/run_listing.h"
#include "core/recording/csv_export.h"
#include "core/recording/joined_history.h"
#include "core/recording/live_history.h"
#include "core/recording/recorder.h"
#include "core/recording/recording.h"
#include "tests/support/made_job.h"
#include "tests/support/module_bench.h"
#include "tests/support/paths.h"
#include "tests/support/test.h"

#include <QBuffer>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QTimeZone>

namespace lc {
namespace {

QJsonObject certificateSample(const QString &name)
{
    QFile file(test::sourcePath(u"samples/"_s + name));
    return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()).object()
                                          : QJsonObject();
}

} // namespace

class CertificateTest : public QObject
{
    Q_OBJECT

private slots:
    void readsAndWritesTheJobDocument()
    {
        QJsonObject sample = certificateSample(u"job-v2.json"_s);
        const Result<Job> job = jobFromJson(sample);
        LC_VERIFY_OK(job);
        QCOMPARE(job->details.customer, u"The waterworks"_s);
        QCOMPARE(job->details.calibrators.at(0).due, QDate(2026, 3, 1));
        QVERIFY(job->details.logo.startsWith("\x89PNG"));
        QCOMPARE(jobToJson(*job), sample);
        QCOMPARE(jobFromJson(certificateSample(u"job-v1.json"_s))->details, JobDetails());

        sample[u"calibrators"] = QJsonArray{QJsonObject{{u"due"_s, u"2026-02-30"_s}}};
        QVERIFY(test::failureText(jobFromJson(sample)).contains("calibrators[0].due"));
        sample[u"version"] = 3;
        QVERIFY(test::failureText(jobFromJson(sample)).contains("newer"));
    }

    void keepsTheDetailsWhenTheDevicesAreRecordedAgain()
    {
        test::ModuleBench bench;
        recordJob(bench.station, JobDetails{.customer = u"The waterworks"_s});
        QCOMPARE(gatherReport(bench.station).details.customer, u"The waterworks"_s);
    }

    void saysOnWhichDaysACalibratorWasOverdue()
    {
        const auto march = [](int day) { return QDate(2026, 3, day); };
        JobDetails details{.calibrators = {{u"A"_s, u"1"_s, march(1), {}, march(2)},
                                           {u"B"_s, u"2"_s, march(31), march(4), {}}}};
        QCOMPARE(calibratorProblems(details, {march(1), march(4)}), QStringList());
        QCOMPARE(calibratorProblems(details, {march(1), march(2), march(3), march(4)}),
                 (QStringList{u"The calibrator (A, serial number 1) was overdue: its calibration "
                              "was due on 2026-03-01, and it was used on 2026-03-02."_s,
                              u"No calibrator is named for the checks of 2026-03-03."_s}));
    }

    void takesOnlyDatesThatCannotBeMisread()
    {
        QRandomGenerator random(16);
        for (int i = 0; i < 200; ++i) {
            const QDate day = QDate(1990, 1, 1).addDays(random.bounded(30'000));
            for (const QString &form : {u"yyyy-MM-dd"_s, u" yyyy/M/d"_s, u"yyyy年M月d日"_s})
                QCOMPARE(*parseDay(day.toString(form)), day);
            for (const QString &form : {u"dd/MM/yyyy"_s, u"yy-MM-dd"_s, u"yyyy-MM"_s})
                QVERIFY(!parseDay(day.toString(form)));
        }
        QCOMPARE(*parseDay(u"２０２７－０３－３１"_s), QDate(2027, 3, 31));
        QVERIFY(parseDay(u" "_s)->isNull());
        QVERIFY(!parseDay(u"2027-02-29"_s));
    }

    void givesEachTimeItsOwnOffset()
    {
        const QDateTime change(QDate(2026, 3, 29), QTime(1, 0), QTimeZone::utc());
        QCOMPARE(printedTime(change.addSecs(-1).toOffsetFromUtc(3600)),
                 u"2026-03-29 01:59:59 UTC+01:00"_s);
        QCOMPARE(printedTime(change.toOffsetFromUtc(7200)), u"2026-03-29 03:00:00 UTC+02:00"_s);
        QCOMPARE(printedTime(change.toOffsetFromUtc(-9000)), u"2026-03-28 22:30:00 UTC-02:30"_s);
    }

    void knowsAnUnverifiedValueByItsMarkAndOnlyInVersion1ByItsWords()
    {
        const auto sheetWith = [](int version, const QStringList &texts, const QString &mark = {}) {
            QJsonArray notices;
            for (const QString &text : texts)
                notices << QJsonObject{{u"text"_s, text}, {u"unverified"_s, mark}};
            const QJsonArray devices{QJsonObject{{u"notices"_s, notices}}};
            const Job job = *jobFromJson({{u"version"_s, version}, {u"devices"_s, devices}});
            return forCustomer(jobFromJson(jobToJson(job))->devices.at(0));
        };
        const QString released = u"The scaling of counts to °C comes from a damaged manual."_s;
        const CustomerSheet english =
            sheetWith(1, {released, u"ch1: Choose the upper limit (--upper-limit)."_s});
        const CustomerSheet chinese =
            sheetWith(1, {u"码值到 °C 的换算取自一份残缺的手册。请用已知温度核对一个通道。"_s});
        QCOMPARE(sheetWith(2, {u"Any words"_s}, u"rtd-scaling"_s).unverified, english.unverified);
        QCOMPARE(sheetWith(2, {released}).unverified, QStringList());
        QCOMPARE(unverifiedIn(u"ch1: "_s + noticeOf(Unverified::RtdRange).arg(u"0x21")),
                 Unverified::RtdRange);
        QCOMPARE(english.unverified,
                 QStringList(u"Temperatures: their conversion from the module's counts to °C."_s));
        QCOMPARE(chinese.unverified, english.unverified);
        QCOMPARE(english.sheet.notices, QStringList(u"ch1: Choose the upper limit."_s));
        QVERIFY(chinese.sheet.notices.isEmpty());
    }

    void givesEngineeringValuesThatShowTheError()
    {
        DeviceRecord device = test::madeModule(2, 1);
        LoopRun run = test::addMadeRun(device, 0, 0.11);
        run.setup.scale = LinearScale{{4, 20}, {100, 0}, u"%"_s, 0, u"mA"_s};
        const RunScale falling(run, device.channels[0].setup);
        QCOMPARE(falling.value(12.11), u"49.31"_s);
        QCOMPARE(falling.error(12, 12.11), u"-0.69"_s);
        QCOMPARE(falling.value(0), QString());
        QCOMPARE(falling.error(12, 0), QString());

        run.setup.scale.reset();
        QCOMPARE(RunScale(run, device.channels[0].setup).value(12.11), u"8.110"_s);
        run.spec.unit = u"V"_s;
        QCOMPARE(RunScale(run, device.channels[0].setup).value(5), QString());
    }

    void exportsEachPointOfEachRun()
    {
        DeviceRecord device = test::madeModule(2, 2);
        device.channels[0].setup.name = u"=1+1, \"水\""_s;
        device.channels[0].comment = u"two\nlines"_s;
        test::addMadeRun(device, 0, 3).discarded = Waiver{test::noon, u"@wrong leads"_s};
        test::addMadeRun(device, 0, -0.11, test::noon + 1s);
        test::addMadeRun(device, 0, 0.2, test::noon + 2s);
        test::addMadeRun(device, 0, 0.01, test::noon + 3s);
        test::addMadeRun(device, 1, 0).steps.pop_back();
        ReportContent content = test::madeContent({device});
        content.devices[0].sheet.simulated = true;
        content.details.calibrators = {{u"A"_s, {}, QDate(2020, 1, 1)}};
        const CsvWriter written = resultsCsv(content);
        QVERIFY(written.bytes().contains("\"'=1+1, \"\""));
        const QString path = m_folder.filePath(u"results.csv"_s);
        LC_VERIFY_OK(written.save(path));

        Result<CsvReader> reader =
            CsvReader::open(path, {.isHeader = [](const QStringList &) { return true; }});
        LC_VERIFY_OK(reader);
        const Result<std::vector<CsvRow>> rows = reader->readAll();
        LC_VERIFY_OK(rows);
        QCOMPARE(rows->size(), 15U);
        const auto cells = [&](int row, const QString &headings) {
            QStringList found;
            for (const QString &heading : headings.split(u','))
                found << rows->at(row).cells.value(reader->header().indexOf(heading), u"?"_s);
            return found.join(u'|');
        };
        QCOMPARE(cells(0, u"data,tag,role,discarded because,comment"_s),
                 u"simulated|=1+1, \"水\"|discarded|@wrong leads|two\nlines"_s);
        QCOMPARE(cells(4, u"role,applied,read,error,unit,error (%),result"_s),
                 u"as found|12.000|11.890|-0.110|mA|-0.550|fail"_s);
        QCOMPARE(cells(4, u"applied (scaled),read (scaled),error (scaled),scaled unit"_s),
                 u"8.000|7.890|-0.110|bar"_s);
        QCOMPARE(
            cells(4, u"tolerance,tolerance basis,high limit,line,address,calibrator overdue"_s),
            u"0.04|full scale|14|COM3|2|yes"_s);
        QCOMPARE(toTimestamp(QDateTime::fromString(cells(4, u"time"_s), Qt::ISODate)),
                 test::noon + 1s);
        QCOMPARE(cells(6, u"run,role"_s), u"3|other"_s);
        QCOMPARE(cells(9, u"role,verdict"_s), u"as left|pass"_s);
        QCOMPARE(cells(14, u"verdict,time,read,error,result"_s), u"incomplete||||not reached"_s);
    }

    void keepsTheTagsOfARecordingThatBeganInCounts()
    {
        Source named = test::currentInputs(3, u"device1"_s);
        Source counts = named;
        for (Series &series : counts.series)
            series.point = {series.point.id, {}, u"counts"_s};
        named.series[2].style = {u"Pump flow"_s, {}, test::pressureSetup({}).scale};
        const QString path = m_folder.filePath(u"counts.lcrec"_s);
        const auto recorder = Recorder::create(path);
        LC_VERIFY_OK(recorder);
        Timestamp time = test::noon;
        for (const Source &source : {counts, named}) {
            (*recorder)->describe(source);
            (*recorder)->append(source.id, {time += 1s, Samples(3, Sample::of(12))});
        }
        (*recorder)->putDocument(u"loop-check"_s, certificateSample(u"loop-check-v1.json"_s));
        LC_VERIFY_OK((*recorder)->close());

        const auto recording = Recording::open(path);
        LC_VERIFY_OK(recording);
        const Result<ReportContent> content = gatherReport(**recording);
        LC_VERIFY_OK(content);
        const ChannelVerdict *channel = content->verdict.find(named.id)->find(u"ch2"_s);
        QCOMPARE(channel->title(), u"Pump flow (ch2)"_s);
        QCOMPARE(RunScale(*channel->asFound, channel->setup).value(12), u"8.000"_s);
        QBuffer exported;
        exported.open(QIODevice::WriteOnly);
        LC_VERIFY_OK(exportCsv(**recording, {}, exported));
        QVERIFY2(exported.data().contains("Pump flow (bar)"), exported.data().constData());
    }

    void takesTheTagsAndScalesThatItsRecordingGives()
    {
        DeviceRecord device = test::madeModule(2, 1);
        test::addMadeRun(device, 0, 0);
        Source source = test::currentInputs(1, device.id);
        source.series[0].style = {
            u"Outlet"_s, {}, LinearScale{{4, 20}, {0, 1600}, u"kPa"_s, 0, u"mA"_s}};
        const QString path = m_folder.filePath(u"corrected.lcrec"_s);
        const auto recorder = Recorder::create(path);
        LC_VERIFY_OK(recorder);
        (*recorder)->describe(source);
        (*recorder)->putDocument(u"loop-check"_s, loopJobToJson({{device}}));
        LC_VERIFY_OK((*recorder)->close());

        const Result<ReportContent> content = gatherReport(**Recording::open(path));
        LC_VERIFY_OK(content);
        const ChannelVerdict &channel = content->verdict.devices.at(0).channels.at(0);
        QCOMPARE(channel.title(), u"Outlet (ch0)"_s);
        QCOMPARE(channel.standing, Standing::Passed);
        QCOMPARE(RunScale(*channel.asFound, channel.setup).value(12), u"800.0"_s);
        QCOMPARE(channel.setup.limits.high, 1400);
    }

    void joinsRecordingsWithAGapBetweenThem()
    {
        const Source source = test::currentInputs(1);
        JoinedHistory joined;
        for (const int day : {1, 0}) {
            auto part = std::make_unique<LiveHistory>();
            part->describe(source);
            for (const int second : {0, 1}) {
                part->append(source.id, {test::noon + day * 24h + second * 1s,
                                         {Sample::of(4 + 4 * day + 2 * second)}});
            }
            joined.add(std::move(part));
        }
        joined.add(std::make_unique<LiveHistory>());
        const TimeSpan all{test::noon, test::noon + 24h + 1s};
        const SeriesKey key = source.series[0].key();
        QCOMPARE(joined.span(), all);
        QStringList drawn;
        for (const Bucket &bucket : joined.buckets(key, all, 100))
            drawn << (bucket.hasGap ? u"gap"_s : QString::number(bucket.max));
        QCOMPARE(drawn.join(u' '), u"4 6 gap 8 10"_s);
        QCOMPARE(joined.sampleAt(key, test::noon + 20h)->sample.value, 8.0);
        const Statistics figures = joined.statistics(key, all);
        QCOMPARE(figures.count, 4);
        QCOMPARE(figures.mean, 7.0);
        QCOMPARE(figures.standardDeviation, std::sqrt(20.0 / 3));
    }

private:
    QTemporaryDir m_folder;
};

LC_TEST(CertificateTest)

} // namespace lc

#include "certificate_test.moc"
