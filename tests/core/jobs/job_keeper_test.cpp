#include "core/base/whole_file.h"
#include "core/jobs/job_copy.h"
#include "core/loopcheck/report_content.h"
#include "core/recording/corrected_copy.h"
#include "core/recording/recording.h"

#include "tests/core/jobs/job_bench.h"
#include "tests/support/programs.h"
#include "tests/support/scratch_home.h"

#include <QSignalSpy>
#include <QThread>

#include <cstdio>

namespace lc::test {

class JobKeeperTest : public QObject
{
    Q_OBJECT

    static constexpr const char *victimHome = "LOOPCHECK_TEST_VICTIM";
    const QJsonObject m_result{{u"ch2"_s, u"fail"_s}};

    /// The program that the test kills. It handles no event after its last step.
    [[noreturn]] void workUntilKilled(bool jobFileFails) const
    {
        qputenv("LOOPCHECK_HOME", qgetenv(victimHome));
        JobBench bench;
        const QString path = bench.keeper.path();
        if (bench.awaitReadings() && jobFileFails) {
            QFile::rename(path, path + u".old"_s);
            QDir().mkdir(path);
        }
        bench.station.log(EventKind::Note, u"Valve shut"_s);
        bench.station.putDocument(u"result"_s, m_result);
        bench.beginWrite();
        if (jobFileFails)
            std::ignore = bench.station.recorder()->flush();
        std::printf("%s\n", path.toUtf8().toHex().constData());
        std::ignore = std::fflush(stdout);
        QThread::sleep(300);
        std::abort();
    }

private slots:
    void survivesAKillDuringAWrite_data()
    {
        QTest::addColumn<bool>("jobFileFails");
        QTest::newRow("alone") << false;
        QTest::newRow("unsaved") << true;
    }

    void survivesAKillDuringAWrite()
    {
        QFETCH(bool, jobFileFails);
        if (qEnvironmentVariableIsSet(victimHome))
            workUntilKilled(jobFileFails);
        const ScratchHome home;
        Background victim;
        qputenv(victimHome, qgetenv("LOOPCHECK_HOME"));
        const QString line = victim.start(
            QCoreApplication::applicationFilePath(),
            {u"job_keeper_test"_s, u"-o"_s, home.path(u"victim.log,txt"),
             u"survivesAKillDuringAWrite:"_s + QString::fromLatin1(QTest::currentDataTag())});
        qunsetenv(victimHome);
        const QString path = QString::fromUtf8(QByteArray::fromHex(line.toLatin1()));
        LC_VERIFY_CONTAINS(JobBench(path).refusal, u"open in another Loopcheck");
        victim.process().kill();
        QVERIFY(victim.process().waitForFinished(60'000));
        if (jobFileFails)
            QVERIFY(QDir().rmdir(path) && QFile::rename(path + u".old"_s, path));

        for (int restart = 1; restart <= 2; ++restart) {
            const JobBench bench(path);
            QCOMPARE(bench.refusal, QString());
            QCOMPARE(bench.texts(EventKind::Note), {u"Valve shut"_s});
            QCOMPARE(bench.station.document(u"result"_s), m_result);
            QCOMPARE(bench.texts(EventKind::Write).size(), 1);
            LC_VERIFY_CONTAINS(bench.texts(EventKind::Write).first(),
                               u"0-15 → 0-7. Loopcheck stopped during this write");
            QCOMPARE(bench.station.recording().paths().size(), 1 + restart);
            if (jobFileFails) {
                const auto killed = Recording::open(bench.station.recording().paths().first());
                QCOMPARE(gatherReport(**killed)->changes.at(0).text,
                         bench.texts(EventKind::Write).first());
            }
        }
    }

    void aWriteThatEndedIsKeptOnceAndAFlappingLineCannotPushItOut()
    {
        const ScratchHome home;
        auto bench = std::make_unique<JobBench>();
        bench->beginWrite();
        bench->station.awaitWrites();
        const QStringList writes = bench->texts(EventKind::Write);
        QCOMPARE(writes.size(), 1);
        const QString path = bench->keeper.path();
        QCOMPARE(std::ranges::count(loadJobFile(path)->events, EventKind::Write, &Event::kind), 1);
        bench->station.log(EventKind::Note, u"Kept"_s);
        for (std::size_t i = 0; i <= Station::maxEvents; ++i)
            bench->station.log(EventKind::Connection, u"No reply"_s);
        bench.reset();

        const JobBench next(path);
        QCOMPARE(next.texts(EventKind::Write), writes);
        QCOMPARE(next.texts(EventKind::Note), {u"Kept"_s});
        QCOMPARE(next.texts(EventKind::Connection).size(), 500);
    }

    void oneReportCoversEveryRunAndOneOfARecordingSaysThatItDoesNot()
    {
        const ScratchHome home;
        QString path;
        qint64 replies = 0;
        for (int run = 1; run <= 3; ++run) {
            JobBench bench(path);
            path = bench.keeper.path();
            QVERIFY(bench.awaitReadings());
            if (run == 1)
                bench.beginWrite();
            bench.station.log(EventKind::Note, u"Day %1"_s.arg(run));
            bench.station.shutDown();
            // A poll that was under way has ended once a later job has.
            bool idle = false;
            bench.device().run(
                this, [](Driver &, Bus &) { return true; }, [&](bool done) { idle = done; });
            QTRY_VERIFY_WITH_TIMEOUT(idle, 60'000);
            replies += bench.device().lineQuality().replies;

            const ReportContent report = gatherReport(bench.station);
            QCOMPARE(report.devices.at(0).sheet.quality->replies, replies);
            QVERIFY(!report.devices.at(0).sheet.parameters.empty());
            QCOMPARE(report.changes.size(), 1U);
            QCOMPARE(std::ssize(report.notes), run);
            QCOMPARE(report.recordings.size(), run);
            const Result<ReportContent> part =
                gatherReport(**Recording::open(report.recordings.first()));
            QCOMPARE(part->notes.size(), 1U);
            QCOMPARE(part->doubts.filter(u"a job that has several"_s).size(), run > 1 ? 1 : 0);
        }
    }

    void theReportFollowsANoteThatWasCorrectedInARecording()
    {
        const ScratchHome home;
        JobBench bench;
        bench.station.log(EventKind::Note, u"Vlave shut"_s);
        const Event typed = bench.station.events().back();
        Event mended = typed;
        mended.text = u"Valve shut"_s;
        const QString first = bench.station.recorder()->path();
        LC_VERIFY_OK(bench.station.startNewRecording());
        const auto notesAfter = [&](const Correction &correction) {
            const auto copy = CorrectedCopy::prepare(first, {correction});
            return copy && (*copy)->replaceOriginal() ? gatherReport(bench.station).notes
                                                      : std::vector<Event>();
        };
        QCOMPARE(notesAfter({.kind = Correction::Kind::Note, .oldNote = typed, .newNote = mended}),
                 std::vector{mended});
        QCOMPARE(notesAfter({.kind = Correction::Kind::Restore}), std::vector{typed});
    }

    void neverGivesARemovedDevicesIdToAnother()
    {
        const ScratchHome home;
        auto bench = std::make_unique<JobBench>();
        DeviceConfig config = bench->moduleConfig();
        config.id.clear();
        LiveDevice *second = *bench->station.addDevice(config);
        const QString id = second->config().id;
        bench->station.removeDevice(second);
        const QString path = bench->keeper.path();
        bench.reset();
        JobBench next(path);
        QCOMPARE(deviceNumberOf((*next.station.addDevice(config))->config().id),
                 deviceNumberOf(id) + 1);
    }

    void saysThatASaveFailsAndTriesAgain()
    {
        const ScratchHome home;
        QVERIFY(ScratchHome::block(home.jobs()));
        JobBench bench;
        bench.station.log(EventKind::Note, u"Waiting"_s);
        LC_VERIFY_CONTAINS(bench.keeper.problem(), u"No folder for the job");
        QCOMPARE(ScratchHome::recordingsIn(home.recordings()), bench.station.recording().paths());
        QVERIFY(QFile::remove(home.jobs()));
        QTRY_VERIFY_WITH_TIMEOUT(bench.keeper.problem().isEmpty(), 60'000);
        const Result<JobFile> job = loadJobFile(bench.keeper.path());
        QCOMPARE(std::ranges::count(job->events, u"Waiting"_s, &Event::text), 1);
        QCOMPARE(job->recordings, bench.station.recording().paths());
    }

    void takesBackWhatWasDoneWhileItsFolderCouldNotBeWritten()
    {
        const ScratchHome home;
        const QString path = JobBench().keeper.path();
        const QString folder = QFileInfo(path).path();
        for (const int day : {1, 2}) {
            {
                Demo demo;
                Station station{demo.linkFactory()};
                JobKeeper keeper{station};
                keeper.resume(*claimJob(path));
                QVERIFY(QDir().rename(folder, home.path(u"aside")) && ScratchHome::block(folder));
                keeper.start(true);
                station.recording().start();
                station.log(EventKind::Note, u"Day %1"_s.arg(day));
                station.putDocument(u"result"_s, {{u"day"_s, day}});
                // As after a kill, the job file is not saved anywhere.
                keeper.giveUpUnsaved();
            }
            QVERIFY(QFile::remove(folder) && QDir().rename(home.path(u"aside"), folder));
        }
        QCOMPARE(ScratchHome::recordingsIn(home.recordings()).size(), 2);
        const JobBench bench(path);
        QCOMPARE(bench.texts(EventKind::Note), QStringList({u"Day 1"_s, u"Day 2"_s}));
        QCOMPARE(bench.station.document(u"result"_s).value(u"day").toInt(), 2);
        QCOMPARE(bench.station.recording().paths().size(), 4);
    }

    void aLockThatAPowerCutLeftEmptyDoesNotHoldTheJobForEver()
    {
        const ScratchHome home;
        auto bench = std::make_unique<JobBench>();
        const QString path = bench->keeper.path();
        QFile lock(QDir(home.temporary()).entryInfoList({u"*.lock"_s}).value(0).filePath());
        const auto age = [&lock] {
            const bool aged = lock.open(QIODevice::ReadWrite) &&
                              lock.setFileTime(QDateTime::currentDateTime().addDays(-1),
                                               QFileDevice::FileModificationTime);
            lock.close();
            return aged;
        };
        // Windows lets nobody touch a lock that is held.
        std::ignore = age();
        LC_VERIFY_CONTAINS(JobBench(path).refusal, u"open in another Loopcheck");
        bench.reset();
        QVERIFY(!lock.exists() && age());
        QCOMPARE(JobBench(path).refusal, QString());
    }

    void comesBackWhenItsFolderIsDeleted()
    {
        LC_NEEDS(Linux);
        const ScratchHome home;
        JobBench bench;
        bench.station.log(EventKind::Note, u"Before"_s);
        QVERIFY(bench.awaitReadings() && QDir(bench.folder()).removeRecursively());
        LC_VERIFY_OK(bench.station.recording().save());
        const Result<JobFile> job = loadJobFile(bench.keeper.path());
        LC_VERIFY_OK(job);
        QCOMPARE(std::ranges::count(job->events, u"Before"_s, &Event::text), 1);
        QCOMPARE(job->recordings, ScratchHome::recordingsIn(bench.folder()));
    }

    void leavesAFileThatAnotherComputerWroteAndGoesOnBesideIt()
    {
        const ScratchHome home;
        JobBench bench;
        const QString first = bench.keeper.path();
        JobFile theirs = *loadJobFile(first);
        theirs.events.push_back({utcNow(), EventKind::Note, {}, {}, u"Theirs"_s});
        LC_VERIFY_OK(writeWholeFile(first, *jobFileBytes(theirs, first)));
        const QSignalSpy moved(&bench.keeper, &JobKeeper::moved);
        bench.station.log(EventKind::Note, u"Ours"_s);
        QCOMPARE(moved.size(), 1);
        QCOMPARE(loadJobFile(first)->events.back().text, u"Theirs"_s);
        QCOMPARE(loadJobFile(bench.keeper.path())->events.back().text, u"Ours"_s);
        QCOMPARE(loadJobFile(bench.keeper.path())->recordings, theirs.recordings);
    }

    void aCopyIsWholeWhileRecordingIntoASpareFolder()
    {
        const ScratchHome home;
        auto bench = std::make_unique<JobBench>();
        QVERIFY(bench->awaitReadings());
        const QString lost = bench->station.recorder()->path();
        LC_VERIFY_OK(bench->station.startNewRecording());
        LC_VERIFY_OK(bench->station.startNewRecording());
        QVERIFY(QFile::remove(lost));
        LC_VERIFY_OK(bench->station.recording().moveTo(home.newFolder(u"spare")));
        bench->station.log(EventKind::Note, u"Copied"_s);
        QVERIFY(bench->awaitReadings());
        const qint64 readings = bench->station.recorder()->readingCount();
        LC_VERIFY_OK(bench->station.recording().save());
        const auto copyTo = [&](QStringView name, const Progress &progress) {
            return copyJob(bench->keeper.snapshot(), bench->station.recorder()->path(),
                           home.newFolder(name), progress);
        };
        QVERIFY(copyTo(u"none", [](double done) {
                    return done < 0.5;
                }).failedWith(ErrorKind::Cancelled));
        QVERIFY(QDir(home.path(u"none")).isEmpty());
        const Result<JobCopy> copy = copyTo(u"stick", {});
        LC_VERIFY_OK(copy);
        QCOMPARE(copy->missing, {QFileInfo(lost).fileName()});
        bench.reset();
        QVERIFY(QDir(home.path(u"spare")).removeRecursively() &&
                QDir(home.jobs()).removeRecursively());
        QVERIFY(QDir().rename(QFileInfo(copy->path).path(), home.path(u"laptop")));

        const JobBench moved(jobFileAt(home.path(u"laptop")));
        QCOMPARE(moved.texts(EventKind::Note), {u"Copied"_s});
        const QStringList paths = moved.station.recording().paths();
        QCOMPARE(paths.size(), 4);
        const auto running = Recording::open(paths[2]);
        LC_VERIFY_OK(running);
        QCOMPARE((*running)->completeness(), Completeness::Whole);
        QVERIFY((*running)->readingCount() >= readings);
        const Series series = (*running)->sources().at(0).series.at(0);
        QCOMPARE((*running)->statistics(series.key(), *(*running)->span()).count,
                 (*running)->readingCount());
        QCOMPARE(Recording::open(paths[1]).ok(), true);
    }
};

LC_TEST(JobKeeperTest)

} // namespace lc::test

#include "job_keeper_test.moc"
