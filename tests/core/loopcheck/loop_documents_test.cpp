#include "core/loopcheck/job_record.h"
#include "core/loopcheck/loop_document.h"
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
