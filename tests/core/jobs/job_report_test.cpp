#include "core/loopcheck/report_content.h"
#include "core/recording/corrected_copy.h"
#include "core/recording/recording.h"

#include "tests/core/jobs/job_bench.h"
#include "tests/support/made_job.h"
#include "tests/support/scratch_home.h"

namespace lc::test {

class JobReportTest : public QObject
{
    Q_OBJECT

    static void setScale(LiveDevice &device, const std::optional<LinearScale> &scale)
    {
        device.setPointSetup(u"ch0"_s, {.style = {.scale = scale}});
    }

private slots:
    void aCorrectedScaleReachesTheRunsOfItsRecordingAndADisagreementIsTold()
    {
        const ScratchHome home;
        JobBench bench;
        const QString id = bench.device().config().id;
        const std::optional<LinearScale> wrong = pressureSetup({}).scale;
        const LinearScale right{{4, 20}, {0, 10}, u"bar"_s, 1, u"mA"_s};
        setScale(bench.device(), wrong);
        LC_VERIFY_OK(bench.station.startNewRecording());
        QVERIFY(bench.awaitReadings());
        const QString first = bench.station.recorder()->path();
        LC_VERIFY_OK(bench.station.startNewRecording());
        const TimeSpan span = *(*Recording::open(first))->span();
        LoopJob loops = loopJobOf(bench.station);
        addMadeRun(loops.device(id), 0, 0.11, span.to);
        addMadeRun(loops.device(id), 0, 0.01, span.to + 1h);
        saveLoopJob(bench.station, loops);
        QCOMPARE(gatherReport(bench.station).doubts, QStringList());

        const auto copy = CorrectedCopy::prepare(
            first, {{Correction::Kind::Scale, {id, u"ch0"_s, u"mA"_s}, {}, right}});
        QVERIFY(copy && (*copy)->replaceOriginal());
        const ReportContent report = gatherReport(bench.station);
        QCOMPARE(report.runsOf(id, u"ch0"_s)[0].setup.scale, right);
        QCOMPARE(report.runsOf(id, u"ch0"_s)[1].setup.scale, wrong);
        QCOMPARE(report.verdict.devices.at(0).channels.at(0).asFound->setup.scale, right);
        LC_VERIFY_CONTAINS(report.doubts.value(0), QFileInfo(first).fileName());
        setScale(bench.device(), right);
        QCOMPARE(gatherReport(bench.station).doubts, QStringList());
    }

    void aWriteStaysTiedToADeviceThatWasRenamedAndRemoved()
    {
        const ScratchHome home;
        JobBench bench;
        bench.beginWrite();
        bench.station.awaitWrites();
        const QString written = bench.texts(EventKind::Write).value(0);
        QCOMPARE(gatherReport(bench.station).changes.at(0).text, written);
        DeviceConfig config = bench.device().config();
        config.name = u"Analog"_s;
        LC_VERIFY_OK(bench.device().reconfigure(config));
        QCOMPARE(gatherReport(bench.station).changes.at(0).text,
                 written + u"\nIn this report the device is called Analog."_s);
        bench.station.removeDevice(&bench.device());
        LC_VERIFY_CONTAINS(gatherReport(bench.station).devices.at(0).sheet.notices.join(u' '),
                           u"not in the site now");
    }

    void anotherMastersWritesAreNotTheTechniciansNotes()
    {
        const ScratchHome home;
        JobBench bench;
        bench.station.log(EventKind::Note, u"Overheard"_s, bench.device().config().id);
        bench.station.log(EventKind::Note, u"Typed"_s);
        const ReportContent report = gatherReport(bench.station);
        QCOMPARE(report.notes, std::vector{bench.station.events().back()});
        QCOMPARE(report.devices.at(0).sheet.notices.filter(u"another master"_s).size(), 1);
    }
};

LC_TEST(JobReportTest)

} // namespace lc::test

#include "job_report_test.moc"
