#include "core/recording/recording_list.h"
#include "core/recording/store/backlog.h"

#include "tests/core/recording/recording_fixture.h"
#include "tests/support/paths.h"
#include "tests/support/test.h"

#include <QRandomGenerator>

namespace lc {

using namespace test;

/// What copying and syncing a folder make of a recording and its log.
class RecordingCopiesTest : public QObject
{
    Q_OBJECT

    struct Moment {
        QByteArray file;
        QByteArray log;
        int inFile = 0; ///< Readings.
        int inBoth = 0;
    };

    const Source m_source = analogSource(u"dam"_s, 8);
    const std::vector<Reading> m_readings = unevenReadings(3, 2600, 8);
    std::vector<Moment> m_moments;
    QByteArray m_finished;
    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_path;

    /// Returns the finished file.
    QByteArray record(std::vector<Moment> &moments) const
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"a.lcrec"_s);
        FileWriter file = required(FileWriter::create(path));
        Backlog backlog(1 << 24);
        backlog.describe(m_source);
        Moment now;
        for (int commit = 1; commit <= 13; ++commit) {
            while (now.inBoth < commit * 200)
                backlog.append(m_source.id, m_readings[now.inBoth++]);
            required(file.write(backlog.prepare(Backlog::Stage::Running)));
            backlog.confirm();
            if (commit % 3 == 0 && file.checkpoint())
                now.inFile = now.inBoth;
            now.file = fileBytes(path);
            now.log = fileBytes(path + u"-wal"_s);
            moments.push_back(now);
        }
        required(file.write(backlog.prepare(Backlog::Stage::Closing)));
        required(file.close());
        return fileBytes(path);
    }

    void lay(const QByteArray &file, const std::optional<QByteArray> &log) const
    {
        FileWriter::discard(m_path);
        putFileBytes(m_path, file);
        if (log)
            putFileBytes(m_path + u"-wal"_s, *log);
    }

    bool holdsFirst(Recording &recording, qint64 count) const
    {
        const auto readings = allReadings(recording);
        return readings &&
               sameReadings(*readings, {m_readings.begin(), m_readings.begin() + count});
    }

    /// The version 1 sample in write-ahead mode, and a log in which the statement was run.
    Moment version1After(const QString &sql) const
    {
        lay(fileBytes(sourcePath(u"samples/v1.lcrec"_s)), {});
        const auto database = required(Database::open(m_path, Database::Access::Shared));
        required(database->runAll({u"PRAGMA journal_mode = WAL"_s, sql}));
        return {fileBytes(m_path), fileBytes(m_path + u"-wal"_s)};
    }

private slots:
    void initTestCase() { m_finished = record(m_moments); }

    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        m_path = m_folder->filePath(u"copy.lcrec"_s);
    }

    void anOldLogNeverTouchesAFinishedRecording()
    {
        for (const Moment &moment : m_moments) {
            lay(m_finished, moment.log);
            QCOMPARE(listRecordings({m_folder->path()}).at(0).readingCount, 2600);
            const auto recording = required(Recording::open(m_path));
            QVERIFY(holdsFirst(*recording, 2600));
            QCOMPARE(recording->shortfall(), QString());
            QCOMPARE(fileBytes(m_path), m_finished);
            QCOMPARE(fileBytes(m_path + u"-wal"_s), moment.log);
            QCOMPARE(fileNames(m_folder->path()).size(), 2);
        }
    }

    void anOldJournalNeverRollsARecordingBack()
    {
        lay(m_finished, {});
        QByteArray journal;
        {
            const auto database = required(Database::open(m_path, Database::Access::Shared));
            LC_VERIFY_OK(database->runAll({u"DELETE FROM pages"_s, u"PRAGMA synchronous = OFF"_s,
                                           u"BEGIN"_s, u"DELETE FROM meta"_s}));
            journal = fileBytes(m_path + u"-journal"_s);
        }
        QVERIFY(!journal.isEmpty());
        for (const Moment &moment : {Moment{m_finished, {}, 2600}, m_moments[5]}) {
            lay(moment.file, moment.log);
            putFileBytes(m_path + u"-journal"_s, journal);
            QVERIFY(holdsFirst(*required(Recording::open(m_path)), moment.inFile));
            QCOMPARE(fileBytes(m_path), moment.file);
        }
    }

    void aFileAndALogOfAnyTwoMomentsGiveTrueReadingsAndLoseNone()
    {
        for (const Moment &file : m_moments) {
            if (file.inBoth % 600 != 200)
                continue; // The file changes only at a checkpoint.
            for (const Moment &log : m_moments) {
                lay(file.file, log.log);
                const auto recording = required(Recording::open(m_path));
                const int logBegins = (log.inBoth - 1) / 600 * 600;
                const bool fits = logBegins <= file.inFile && file.inFile <= log.inBoth;
                QVERIFY(holdsFirst(*recording, fits ? log.inBoth : file.inFile));
                QCOMPARE(recording->completeness(),
                         fits ? Completeness::Recovered : Completeness::WithoutItsLog);
                QVERIFY(fits || fileBytes(m_path) == file.file);
            }
        }
    }

    void aLogThatIsCutOrDamagedCostsOnlyItsOwnReadings()
    {
        QRandomGenerator random(7);
        for (int round = 0; round < 40; ++round) {
            const Moment &moment = m_moments[random.bounded(13)];
            QByteArray log = moment.log;
            const qsizetype place = random.bounded(log.size());
            if (round % 2 == 0)
                log.truncate(place);
            else
                log[place] = static_cast<char>(~log[place]);
            lay(moment.file, log);
            const auto recording = required(Recording::open(m_path));
            QVERIFY(recording->readingCount() >= moment.inFile);
            QVERIFY(holdsFirst(*recording, recording->readingCount()));
            QVERIFY(!recording->shortfall().isEmpty());
        }
    }

    void theLogOfAnotherRecordingIsIgnored()
    {
        std::vector<Moment> others;
        record(others);
        lay(m_moments[4].file, others[4].log);
        QVERIFY(holdsFirst(*required(Recording::open(m_path)), 600));
        QCOMPARE(fileBytes(m_path), m_moments[4].file);
    }

    void version1KeepsALogThatAddsAndIgnoresOneThatHarms()
    {
        const Moment harmful = version1After(u"DELETE FROM meta"_s);
        for (const QByteArray &file :
             {fileBytes(sourcePath(u"samples/v1.lcrec"_s)), harmful.file}) {
            lay(file, harmful.log);
            QCOMPARE(required(allReadings(*required(Recording::open(m_path)))).size(), 1103U);
            QCOMPARE(fileBytes(m_path), file);
        }
        const Moment killed = version1After(u"DELETE FROM documents"_s);
        lay(killed.file, killed.log);
        QVERIFY(!required(Recording::open(m_path))->document(u"notes"_s));
        QCOMPARE(fileNames(m_folder->path()), {u"copy.lcrec"_s});
        lay(killed.file, {});
        QCOMPARE(required(Recording::open(m_path))->completeness(), Completeness::WithoutItsLog);
    }

    void aCopyWithoutItsLogCatchesUpAndSaysThatItIsIncomplete()
    {
        const ScratchRecording scratch;
        for (const int end : {5, 10}) {
            scratch.add(m_source, {m_readings.begin() + end - 5, m_readings.begin() + end});
            LC_VERIFY_OK(scratch.recorder->flush());
        }
        const auto copyHasAll = [&] {
            lay(fileBytes(scratch.path), {});
            const auto copy = Recording::open(m_path);
            return copy && holdsFirst(**copy, 10);
        };
        QTRY_VERIFY_WITH_TIMEOUT(copyHasAll(), 60'000);
        LC_VERIFY_CONTAINS(required(Recording::open(m_path))->shortfall(), u"is incomplete");
        QVERIFY(listRecordings({m_folder->path()}).at(0).incomplete);
        QCOMPARE(required(Recording::open(scratch.path))->shortfall(), QString());
    }

    void listingLeavesAKilledRecordingAsItIs()
    {
        lay(m_moments[4].file, m_moments[4].log);
        QCOMPARE(listRecordings({m_folder->path()}).at(0).readingCount, 1000);
        QCOMPARE(fileBytes(m_path), m_moments[4].file);
        QCOMPARE(fileBytes(m_path + u"-wal"_s), m_moments[4].log);
    }

    void listingOpensNoPlaceholder()
    {
        lay(m_finished, {});
        const QString remote = m_folder->filePath(u"2031-05-06 07.08.09 Mill.lcrec"_s);
        putFileBytes(remote, "Opening this would be an error.");
        QVERIFY(!isCloudPlaceholder(m_path) && !isCloudPlaceholder(m_path + u'x'));
        const std::vector<RecordingSummary> list = listRecordings(
            {m_folder->path()}, {}, [&](const QString &path) { return path == remote; });
        QVERIFY(list.at(0).inCloud && list.at(0).problem.isEmpty());
        QCOMPARE(list.at(0).bytes, 31);
        QCOMPARE(toLocalTime(list.at(0).began), QDateTime({2031, 5, 6}, {7, 8, 9}));
        QVERIFY(!list.at(1).inCloud && list.at(1).readingCount == 2600);
    }
};

LC_TEST(RecordingCopiesTest)

} // namespace lc

#include "recording_copies_test.moc"
