#include "core/recording/recording_list.h"
#include "core/recording/store/backlog.h"

#include "tests/core/recording/recording_fixture.h"
#include "tests/support/file_size_limit.h"
#include "tests/support/test.h"

#include <QDir>
#include <QFile>
#include <QSqlDatabase>
#include <QThread>

namespace lc {

using namespace test;

class RecorderTest : public QObject
{
    Q_OBJECT

    const Source m_source = analogSource(u"dam"_s, 16);
    const std::vector<Reading> m_readings = unevenReadings(5, 3000, 16);

    std::vector<Reading> slice(int from, int to) const
    {
        return {m_readings.begin() + from, m_readings.begin() + to};
    }

    static std::vector<Reading> stored(const QString &path)
    {
        return required(allReadings(*required(Recording::open(path))));
    }

private slots:
    void keepsEverythingInOneSmallFile()
    {
        const ScratchRecording scratch;
        const Event late{firstReadingTime + 1s, EventKind::Note, {}, {}, u"泵 '); DROP--"_s};
        const Event early{firstReadingTime, EventKind::Write, u"dam"_s, u"ch1"_s, u"SV"_s};
        Source styled = m_source;
        styled.series[0].point.range = Range{4, 20};
        styled.series[0].style = {u"进口"_s, u"#112233"_s, LinearScale{{4, 20}, {0, 1.6}, u"bar"_s},
                                  false};
        scratch.add(m_source, m_readings);
        scratch.recorder->describe(styled);
        scratch.recorder->log(late);
        scratch.recorder->log(early);
        scratch.recorder->putDocument(u"check"_s, {{u"passed"_s, false}});
        scratch.recorder->putDocument(u"check"_s, {{u"passed"_s, true}});
        QCOMPARE(scratch.recorder->readingCount(), 3000);

        const auto recording = scratch.finish();
        QVERIFY(sameReadings(required(allReadings(*recording)), m_readings));
        QCOMPARE(recording->sources(), std::vector{styled});
        QCOMPARE(recording->events(), (std::vector{early, late}));
        QCOMPARE(recording->document(u"check"_s), (QJsonObject{{u"passed"_s, true}}));
        QVERIFY(!recording->document(u"other"_s));
        QVERIFY(!recording->damageSeen());
        QCOMPARE(fileNames(scratch.folder.path()), {u"test.lcrec"_s});
        QVERIFY(fileBytes(scratch.path).size() < qsizetype{64} * 3000);
    }

    void writesWithoutBeingAsked()
    {
        const ScratchRecording scratch;
        const auto recording = required(Recording::open(scratch.path));
        scratch.add(m_source, slice(0, 3));
        QTRY_VERIFY_WITH_TIMEOUT(recording->refresh() && recording->readingCount() == 3, 60'000);
    }

    void eachCommitLeavesAWholeRecording()
    {
        const ScratchRecording scratch;
        int done = 0;
        for (const int next : {1, 2, 255, 256, 257, 300, 600, 1024, 1030, 2500}) {
            scratch.add(m_source, slice(std::exchange(done, next), next));
            LC_VERIFY_OK(scratch.recorder->flush());
            QVERIFY(sameReadings(stored(scratch.path), slice(0, next)));
        }
    }

    void aFileLeftByAKillOpensAndBecomesOne()
    {
        const ScratchRecording scratch;
        for (int i = 0; i < 600; i += 50) {
            scratch.add(m_source, slice(i, i + 50));
            LC_VERIFY_OK(scratch.recorder->flush());
        }
        const QTemporaryDir after;
        const QString path = after.filePath(u"killed.lcrec"_s);
        putFileBytes(path, fileBytes(scratch.path));
        putFileBytes(path + u"-wal"_s, fileBytes(scratch.path + u"-wal"_s) + "half a frame");
        QVERIFY(sameReadings(stored(path), slice(0, 600)));
        QCOMPARE(fileNames(after.path()), {u"killed.lcrec"_s});
        QVERIFY(sameReadings(stored(path), slice(0, 600)));
    }

    void takesReadingsFromSeveralThreads()
    {
        const ScratchRecording scratch;
        const std::unique_ptr<QThread> other(
            QThread::create([&] { scratch.add(analogSource(u"other"_s, 16), m_readings); }));
        other->start();
        scratch.add(m_source, m_readings);
        other->wait();
        QCOMPARE(required(allReadings(*scratch.finish())).size(), 6000U);
    }

    void acceptsOddPaths()
    {
        const QTemporaryDir folder;
        QStringList names{u"泵房 ü.lcrec"_s, u"a&mode=ro#b%20%1'.lcrec"_s};
#if !defined(Q_OS_WIN)
        names << u"a?mode=ro.lcrec"_s;
#endif
        for (const QString &name : names) {
            const auto recorder = required(Recorder::create(folder.filePath(name)));
            recorder->describe(m_source);
            recorder->append(m_source.id, m_readings[0]);
            LC_VERIFY_OK(recorder->close());
            QVERIFY(sameReadings(stored(folder.filePath(name)), slice(0, 1)));
        }
        QCOMPARE(fileNames(folder.path()).size(), names.size());
    }

    void neverOverwrites()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"taken.lcrec"_s);
        putFileBytes(path, "precious");
        LC_VERIFY_CONTAINS(Recorder::create(path).error().message, u"already exists");
        QCOMPARE(fileBytes(path), "precious");
        LC_VERIFY_CONTAINS(Recorder::create(folder.filePath(u"no/such.lcrec"_s)).error().message,
                           u"cannot be created");
    }

    void outlastsAFullDisk()
    {
#if defined(Q_OS_LINUX)
        const ScratchRecording scratch;
        QStringList said;
        const QObject listener;
        connect(scratch.recorder.get(), &Recorder::failed, &listener,
                [&](const QString &message) { said.append(message); });
        connect(scratch.recorder.get(), &Recorder::recovered, &listener,
                [&] { said.append(u"recovered"_s); });
        scratch.add(m_source, slice(0, 300));
        LC_VERIFY_OK(scratch.recorder->flush());
        {
            const FileSizeLimit full(1000);
            scratch.add(m_source, slice(300, 2000));
            QVERIFY(scratch.recorder->flush().failedWith(ErrorKind::File));
            QVERIFY(!scratch.recorder->flush());
            QVERIFY(sameReadings(stored(scratch.path), slice(0, 300)));
        }
        QTRY_COMPARE_WITH_TIMEOUT(said.size(), 2, 60'000);
        LC_VERIFY_CONTAINS(said.first(), u"full");
        QCOMPARE(said.last(), u"recovered"_s);
        scratch.add(m_source, slice(2000, 3000));
        QVERIFY(sameReadings(required(allReadings(*scratch.finish())), m_readings));
#else
        QSKIP("Needs a limit on the size of files.");
#endif
    }

    void aLogThatCannotGrowIsNoFailure()
    {
#if defined(Q_OS_LINUX)
        const ScratchRecording scratch;
        const FileSizeLimit nearlyFull(64 << 10);
        for (int i = 0; i < 40; ++i) {
            scratch.add(m_source, slice(i, i + 1));
            LC_VERIFY_OK(scratch.recorder->flush());
        }
        QVERIFY(sameReadings(required(allReadings(*scratch.finish())), slice(0, 40)));
#else
        QSKIP("Needs a limit on the size of files.");
#endif
    }

    void anOverflowIsAMarkedGap()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"a.lcrec"_s);
        FileWriter file = required(FileWriter::create(path));
        Backlog backlog(1000);
        backlog.describe(m_source);
        for (const Reading &reading : slice(0, 2999))
            backlog.append(m_source.id, reading);
        QVERIFY(backlog.bytes() < 20'000);
        LC_VERIFY_OK(file.write(backlog.prepare(Backlog::Stage::Running)));
        backlog.confirm();
        backlog.append(m_source.id, m_readings.back());
        LC_VERIFY_OK(file.write(backlog.prepare(Backlog::Stage::Closing)));
        LC_VERIFY_OK(file.close());

        const std::vector<Reading> kept = stored(path);
        QCOMPARE(kept.size(), 258U);
        QVERIFY(!kept[256].samples[0].good());
        QCOMPARE(kept[257].samples, m_readings.back().samples);
        LC_VERIFY_CONTAINS(required(Recording::open(path))->events().at(0).text, u"2743");
    }

    void openingAgainAndAgainLeavesNothingBehind()
    {
        const ScratchRecording scratch;
        scratch.add(m_source, slice(0, 300));
        LC_VERIFY_OK(scratch.recorder->close());
        const QByteArray before = fileBytes(scratch.path);
        const auto openFiles = [] {
            return test::has(test::Need::Linux) ? QDir(u"/proc/self/fd"_s).count() : 0;
        };
        const auto files = openFiles();
        QFile::setPermissions(scratch.path, QFile::ReadOwner);
        QFile::setPermissions(scratch.folder.path(), QFile::ReadOwner | QFile::ExeOwner);
        for (int i = 0; i < 20; ++i) {
            const auto recording = required(Recording::open(scratch.path));
            QVERIFY(recording->sampleAt(m_source.series[0].key(), firstReadingTime));
            QCOMPARE(fileNames(scratch.folder.path()).size(), 1);
        }
        QFile::setPermissions(scratch.folder.path(),
                              QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        QFile::setPermissions(scratch.path, QFile::ReadOwner | QFile::WriteOwner);
        QCOMPARE(fileBytes(scratch.path), before);
        QCOMPARE(openFiles(), files);
        QVERIFY(QSqlDatabase::connectionNames().isEmpty());
    }

    void listsAFolder()
    {
        const ScratchRecording scratch;
        Source demo = m_source;
        demo.simulated = true;
        scratch.add(demo, slice(0, 10));
        LC_VERIFY_OK(scratch.recorder->flush());
        const QString broken = scratch.folder.filePath(u"broken.lcrec"_s);
        putFileBytes(broken, "text");
        QFile file(broken);
        QVERIFY(file.open(QIODevice::ReadWrite));
        file.setFileTime(toLocalTime(firstReadingTime - 1h), QFile::FileModificationTime);

        const std::vector<RecordingSummary> list = listRecordings({scratch.folder.path()});
        QCOMPARE(list.size(), 2U);
        QCOMPARE(list[0].deviceNames, {u"dam"_s});
        QCOMPARE(list[0].span, (TimeSpan{m_readings[0].time, m_readings[9].time}));
        QVERIFY(list[0].simulated && list[0].readingCount == 10 && list[0].bytes > 0);
        QVERIFY(list[0].problem.isEmpty() && !list[1].problem.isEmpty());
        QCOMPARE(
            listRecordings({scratch.folder.path()}, [](double done) { return done < 0.5; }).size(),
            1U);
    }
};

LC_TEST(RecorderTest)

} // namespace lc

#include "recorder_test.moc"
