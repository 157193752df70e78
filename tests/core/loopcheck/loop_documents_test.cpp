#include "core/loopcheck/job_record.h"
#include "core/loopcheck/loop_document.h"
#include "core/loopcheck/loop_scope.h"
#include "core/loopcheck/loop_verdict.h"
#include "core/loopcheck/report_content.h"
#include "core/recording/recorder.h"
#include "core/recording/recording.h"
#include "tests/support/module_bench.h"
#include "tests/support/paths.h"
#include "tests/support/test.h"

#include <QFile>
#include <QJsonDocument>

namespace lc {
namespace {

QJsonObject sampleDocument(const QString &name, const QByteArray &from = {},
                           const QByteArray &to = {})
{
    QFile file(test::sourcePath(u"samples/"_s + name));
    const QByteArray text = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    return QJsonDocument::fromJson(QByteArray(text).replace(from, to)).object();
}

} // namespace

class LoopDocumentsTest : public QObject
{
    Q_OBJECT

private slots:
    void readsAndWritesTheSamples()
    {
        const Result<LoopJob> old = loopJobFromJson(sampleDocument(u"loop-check-v1.json"_s));
        LC_VERIFY_OK(old);
        const JobVerdict verdict = judgeJob(*old);
        const std::vector<ChannelVerdict> &channels = verdict.devices.at(0).channels;
        QCOMPARE(channels.at(0).asFound->finding(),
                 u"Out of tolerance: the error is +0.110 mA at 100 %, and ±0.040 mA is allowed."_s);
        QCOMPARE(channels.at(0).weakRepeat->steps.at(0).measured, 3.997);
        QVERIFY(!channels.at(0).asFound->origin);
        QCOMPARE(channels.at(1).title(), u"一号泵 (ch4)"_s);
        QCOMPARE(channels.at(1).text(), u"Crossed: ch5"_s);
        QCOMPARE(verdict.faults.size(), 2U);
        QCOMPARE(*loopJobFromJson(loopJobToJson(*old)), *old);

        const Result<Job> job = jobFromJson(sampleDocument(u"job-v1.json"_s));
        LC_VERIFY_OK(job);
        QCOMPARE(job->devices.at(0).quality.value_or(LineQuality()).meanResponse(), 52ms);
        QCOMPARE(jobToJson(*job)[u"devices"], sampleDocument(u"job-v1.json"_s)[u"devices"]);
    }

    void readsAndWritesVersion2()
    {
        const QJsonObject sample = sampleDocument(u"loop-check-v2.json"_s);
        const Result<LoopJob> job = loopJobOf(sample, {});
        LC_VERIFY_OK(job);
        QCOMPARE(loopJobToJson(*job), sample);
        const JobVerdict verdict = judgeJob(*job);
        QCOMPARE(verdict.countsText(),
                 u"Channels in scope: 2. Passed: 1. Failed: 1. Still to check: 0."_s);
        const ChannelVerdict &flow = verdict.devices.at(0).channels.at(0);
        QCOMPARE(flow.asFound->origin->text(), u"DAM-6160, COM3, address 2, 0–20 mA"_s);
        QCOMPARE(flow.asFound->setup.scale->apply(20), 120.0);
        QCOMPARE(flow.asFound->setup.limits.high, 100.0);
        QCOMPARE(flow.asFound->spec.tolerance(), 0.04);
        QCOMPARE(flow.discarded.at(0).discarded->reason, u"Leads on ch3"_s);
        QCOMPARE(verdict.faults.at(0).text,
                 u"The input is bridged with Cabinet B, ch0: one signal arrived on both."_s);
    }

    void takesTheScopeOfVersion1FromTheRecording()
    {
        Source source{u"device1"_s, u"Cabinet A"_s, u"DAM-6160"_s};
        for (const QString &unit : {u"counts"_s, u"mA"_s, u"V"_s}) {
            for (const QString &id : {u"ch2"_s, u"ch3"_s})
                source.series.push_back({source.id, source.name, {.id = id, .unit = unit}});
        }
        const Result<LoopJob> job = loopJobOf(sampleDocument(u"loop-check-v1.json"_s), {source});
        LC_VERIFY_OK(job);
        const JobVerdict verdict = judgeJob(*job);
        QCOMPARE(verdict.countsText(),
                 u"Channels in scope: 3. Passed: 0. Failed: 2. Still to check: 1."_s);
        QCOMPARE(
            verdict.remarks.at(0).text,
            u"The line and address were not recorded with the results of: ch2, 一号泵 (ch4)."_s);
    }

    void refusesNewerAndDamagedResults()
    {
        const auto problem = [](const QByteArray &from, const QByteArray &to) {
            return QString::fromUtf8(test::failureText(
                loopJobFromJson(sampleDocument(u"loop-check-v1.json"_s, from, to))));
        };
        LC_VERIFY_CONTAINS(problem(R"("version": 1)", R"("version": 3)"), u"newer");
        LC_VERIFY_CONTAINS(problem(R"("fail")", R"("maybe")"), u"points[1].outcome");
        LC_VERIFY_CONTAINS(problem(R"(, "measured": 4.002)", ""), u"measured");
        LC_VERIFY_CONTAINS(problem(R"("fullScale": 20)", R"("fullScale": 0)"), u"fullScale");
    }

    void aClosedRecordingDescribesItsDevices()
    {
        test::ModuleBench bench;
        const JobRecorder recorder(bench.station);
        bench.station.setInfo({u"Pump station 2"_s, u"Day shift"_s});
        QTRY_COMPARE_WITH_TIMEOUT(bench.device->state(), DeviceState::Live, 60'000);
        const QString path = bench.station.recorder()->path();
        bench.station.clear();

        const auto recording = Recording::open(path);
        LC_VERIFY_OK(recording);
        const Result<ReportContent> content = gatherReport(**recording);
        LC_VERIFY_OK(content);
        QCOMPARE(content->info.name, u"Pump station 2"_s);
        QVERIFY(content->simulated());
        LC_VERIFY_CONTAINS(content->devices.at(0).sheet.endpoint, u"address 2");
        QVERIFY(content->devices.at(0).sheet.quality.value_or(LineQuality()).replies > 0);
    }
};

LC_TEST(LoopDocumentsTest)

} // namespace lc

#include "loop_documents_test.moc"
