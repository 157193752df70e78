#include "core/jobs/take_in.h"
#include "core/loopcheck/loop_scope.h"
#include "core/loopcheck/loop_verdict.h"
#include "core/loopcheck/report_content.h"
#include "core/loopcheck/taken_recording.h"
#include "core/recording/corrected_copy.h"
#include "core/recording/recording.h"

#include "tests/core/jobs/job_bench.h"
#include "tests/support/paths.h"
#include "tests/support/scratch_home.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace lc::test {

class TakeInTest : public QObject
{
    Q_OBJECT

    static constexpr Timestamp morning{1'772'355'600'000ms};

    static QJsonObject sampleDocument(const QString &name)
    {
        QFile file(sourcePath(u"samples/"_s + name));
        return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()).object()
                                              : QJsonObject();
    }

    /// With the released documents: three runs on "device1", of which ch2 and ch4 stand as failed.
    static QString released(const QString &path, const LiveDevice &like, int address,
                            Timestamp start)
    {
        Source source = like.source();
        source.id = u"device1"_s;
        for (Series &series : source.series)
            series.device = source.id;
        Endpoint endpoint = like.config().endpoint;
        endpoint.address = address;
        QJsonObject sheets = sampleDocument(u"job-v1.json"_s);
        QJsonObject sheet = sheets.value(u"devices")[0].toObject();
        sheet[u"line"] = like.config().link.text();
        sheet[u"endpoint"] = endpoint.text();
        sheets[u"devices"] = QJsonArray{sheet};

        const std::unique_ptr<Recorder> recorder = Recorder::createOrHold(path);
        recorder->describe(source);
        recorder->append(source.id, {start, Samples(source.series.size(), Sample::of(12.5))});
        recorder->log({start, EventKind::Write, source.id, {}, u"SV 60 → 70"_s});
        recorder->log({start, EventKind::Note, {}, {}, u"Valve shut"_s});
        recorder->log({start, EventKind::Connection, source.id, {}, u"Live"_s});
        recorder->putDocument(u"job"_s, sheets);
        recorder->putDocument(u"loop-check"_s, sampleDocument(u"loop-check-v1.json"_s));
        return path;
    }

    static QString add(JobBench &bench, const QString &path)
    {
        const Result<Intake> intake = prepareIntake(path, bench.keeper.snapshot(), bench.folder());
        if (!intake)
            return intake.error().message;
        const IntakeCounts counts = takeIn(bench.station, *intake);
        return u"%1 %2 %3 %4"_s.arg(counts.results)
            .arg(counts.writes)
            .arg(counts.notes)
            .arg(counts.strangers.join(u','))
            .trimmed();
    }

    static QStringList faultsOf(const JobBench &bench)
    {
        QStringList faults;
        for (const LoopFinding &fault : judgeJob(loopJobOf(bench.station)).faults)
            faults << fault.device + u'/' + fault.point;
        return faults;
    }

private slots:
    void countsNothingTwiceAlsoAfterARestart()
    {
        const ScratchHome home;
        auto bench = std::make_unique<JobBench>();
        const QString id = bench->device().config().id;
        const int address = bench->device().config().endpoint.address;
        const QString first = released(home.path(u"a.lcrec"), bench->device(), address, morning);
        const QString second =
            released(home.path(u"b.lcrec"), bench->device(), address, morning + 1h);
        const QString digest = fileDigest(first);
        QCOMPARE(add(*bench, second), u"3 1 1"_s);
        QCOMPARE(add(*bench, first), u"0 1 1"_s);
        QCOMPARE(fileDigest(first), digest);
        const QString path = bench->keeper.path();
        bench.reset();

        JobBench next(path);
        QVERIFY(QFile::copy(first, home.path(u"renamed.lcrec")));
        QCOMPARE(add(next, home.path(u"renamed.lcrec")), u"0 0 0"_s);
        LC_VERIFY_CONTAINS(add(next, next.folder() + u"/a.lcrec"_s), u"part of this job already");
        QCOMPARE(faultsOf(next), QStringList({id + u"/ch2"_s, id + u"/ch4"_s}));
        QCOMPARE(next.texts(EventKind::Write).size(), 2);
        QCOMPARE(next.station.recording().paths().size(), 4);
        QCOMPARE(ScratchHome::recordingsIn(next.folder()).size(), 4);
    }

    void neverHandsResultsOrReadingsToAnotherModuleOfTheSameId()
    {
        const ScratchHome home;
        JobBench bench;
        QCOMPARE(bench.device().config().id, u"device1"_s);
        const QString path = released(home.path(u"a.lcrec"), bench.device(), 9, morning);
        QCOMPARE(add(bench, path), u"3 1 1 Analog inputs"_s);
        QCOMPARE(faultsOf(bench), QStringList({u"device2/ch2"_s, u"device2/ch4"_s}));
        const auto valueOf = [&](const QString &device) {
            const auto history = underJobsIds(std::move(*Recording::open(path)),
                                              bench.station.document(takenInDocument.toString()));
            const std::optional<TimedSample> found =
                history->sampleAt({device, u"ch2"_s, u"mA"_s}, morning);
            return found ? found->sample.value : -1;
        };
        QCOMPARE(valueOf(u"device1"_s), -1);
        QCOMPARE(valueOf(u"device2"_s), 12.5);

        DeviceConfig config = bench.moduleConfig();
        config.id.clear();
        config.endpoint.address = 9;
        LC_VERIFY_OK(bench.station.addDevice(config));
        QCOMPARE(add(bench, path), u"0 0 0"_s);
        QCOMPARE(faultsOf(bench), QStringList({u"device3/ch2"_s, u"device3/ch4"_s}));
        QCOMPARE(valueOf(u"device3"_s), 12.5);
    }

    void aNoteThatWasCorrectedComesInOnce()
    {
        const ScratchHome home;
        JobBench bench;
        const int address = bench.device().config().endpoint.address;
        const QString path = released(home.path(u"a.lcrec"), bench.device(), address, morning);
        Event note{morning, EventKind::Note, {}, {}, u"Valve shut"_s};
        for (const QString &text : {u"Valve 2 shut"_s, u"Valve 3 shut"_s}) {
            const Event before = note;
            note.text = text;
            const auto copy = CorrectedCopy::prepare(
                path, {{.kind = Correction::Kind::Note, .oldNote = before, .newNote = note}});
            QVERIFY(copy && (*copy)->replaceOriginal());
            add(bench, path);
            // The job's own copy is what counts.
            const std::vector<Event> notes = gatherReport(bench.station).notes;
            QCOMPARE(notes.size(), 1U);
            QCOMPARE(notes.front().text, u"Valve 2 shut"_s);
        }
    }

    void refusesWhatCannotBelongAndLeavesNothing()
    {
        const ScratchHome home;
        JobBench bench;
        const QString simulated = released(home.path(u"a.lcrec"), bench.device(), 2, morning);
        const Result<Intake> mixed = prepareIntake(simulated, {.demo = false}, bench.folder());
        LC_VERIFY_CONTAINS(QString::fromUtf8(failureText(mixed)), u"has simulated devices");

        const std::unique_ptr<Recorder> other = Recorder::createOrHold(home.path(u"b.lcrec"));
        other->putDocument(u"loop-check"_s, {{u"version"_s, 99}});
        LC_VERIFY_OK(other->flush());
        LC_VERIFY_CONTAINS(add(bench, other->path()), u"still being recorded");
        LC_VERIFY_OK(other->close());
        LC_VERIFY_CONTAINS(add(bench, other->path()), u"newer Loopcheck");
        QCOMPARE(ScratchHome::recordingsIn(bench.folder()).size(), 1);
    }

    void takesInARecordingOfVersion1()
    {
        const ScratchHome home;
        JobBench bench;
        const QString path = sourcePath(u"samples/v1.lcrec"_s);
        const Result<Intake> intake = prepareIntake(path, bench.keeper.snapshot(), bench.folder());
        LC_VERIFY_OK(intake);
        QCOMPARE(takeIn(bench.station, *intake).notes, 1);
        QCOMPARE(bench.texts(EventKind::Note), {u"Valve opened"_s});
        QCOMPARE(fileDigest(bench.station.recording().paths().last()), fileDigest(path));
    }
};

LC_TEST(TakeInTest)

} // namespace lc::test

#include "take_in_test.moc"
