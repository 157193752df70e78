#include "core/recording/corrected_copy.h"
#include "core/recording/store/file_format.h"
#include "tests/core/recording/recording_fixture.h"
#include "tests/support/file_size_limit.h"
#include "tests/support/paths.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QDateTime>
#include <QFile>
#include <QFileInfo>
#include <QRandomGenerator>

#include <cmath>

namespace lc {

using namespace test;

class CorrectionTest : public QObject
{
    Q_OBJECT

    using Kind = Correction::Kind;

    static Status correct(const QString &path, const Corrections &added)
    {
        const auto copy = CorrectedCopy::prepare(path, added);
        return copy ? (*copy)->replaceOriginal() : copy.error();
    }
    QString path() const { return m_scratch->path; }
    std::unique_ptr<Recording> opened() const { return required(Recording::open(path())); }
    void verifyRefused(const QString &file, QStringView cause, const Correction &correction) const
    {
        const QByteArray before = fileBytes(file);
        const QStringList names = fileNames(m_scratch->folder.path());
        const Status status = correct(file, {correction});
        QVERIFY(!status);
        LC_VERIFY_CONTAINS(status.error().message, cause);
        QCOMPARE(fileBytes(file), before);
        QCOMPARE(fileNames(m_scratch->folder.path()), names);
    }

    const SeriesKey m_key{u"dam"_s, u"ch0"_s, u"mA"_s};
    const LinearScale m_bar{{4, 20}, {0, 16}, u"bar"_s, 2, u"mA"_s};
    const Correction m_rename{Kind::PointName, m_key, u"PT-101"_s};
    const Event m_note{.time = firstReadingTime + 1s, .text = u"Valve opend"_s};
    const Event m_write{firstReadingTime + 2s, EventKind::Write, u"dam"_s, {}, u"SV: 60 → 70"_s};
    std::unique_ptr<ScratchRecording> m_scratch;

private slots:
    void init()
    {
        m_scratch = std::make_unique<ScratchRecording>();
        Source raw = analogSource(u"dam"_s, 1);
        raw.series[0].point = {u"ch0"_s, {}, u"counts"_s};
        m_scratch->add(raw, {{firstReadingTime, {Sample::of(819)}}});
        m_scratch->add(analogSource(u"dam"_s, 1), {{firstReadingTime + 1s, {Sample::of(12)}},
                                                   {firstReadingTime + 2s, {Sample::of(0)}}});
        m_scratch->recorder->log(m_note);
        m_scratch->recorder->log(m_write);
        m_scratch->finish();
    }

    void namesAndScalesChangeAndReadingsDoNot()
    {
        const std::vector<Source> first = opened()->sources();
        const std::vector<Reading> readings = required(allReadings(*opened()));
        LC_VERIFY_OK(correct(path(), {m_rename, {Kind::Scale, m_key, {}, m_bar}}));
        LC_VERIFY_OK(correct(path(), {{Kind::DeviceName, {u"dam"_s}, u"Rack 2"_s}}));
        QCOMPARE(fileNames(m_scratch->folder.path()), {u"test.lcrec"_s});
        {
            const auto recording = opened();
            QVERIFY(sameReadings(required(allReadings(*recording)), readings));
            QVERIFY(recording->recordedSources() == first);
            QCOMPARE(recording->sources()[0].series[0].deviceName, u"Rack 2"_s);
            QCOMPARE(recording->completeness(), Completeness::Whole);
            // The new scale makes 0 mA a broken loop.
            QCOMPARE(recording->statistics(m_key, *recording->span()).mean, 12);
            QCOMPARE(recording->events().at(2).text,
                     u"Name corrected: “PT-101”; was “Channel 0”"_s);
            LC_VERIFY_CONTAINS(recording->events().at(3).text, u"0…16 bar");
        }
        const QString csv = runCli(u"export --output -"_s, {path()}).out;
        LC_VERIFY_CONTAINS(csv, u"time,PT-101 (counts),PT-101 (bar),status");
        LC_VERIFY_CONTAINS(csv, u",,8.00,");
        LC_VERIFY_CONTAINS(runCli(u"export --as-recorded --output -"_s, {path()}).out,
                           u",,12.000,");

        LC_VERIFY_OK(correct(path(), {{Kind::Restore}}));
        QVERIFY(opened()->sources() == first);
        QCOMPARE(opened()->events().size(), 6U);
    }

    void notesAreChangedAddedAndRemovedButNoOtherEvent()
    {
        const Event better{.time = m_note.time, .text = u"Valve opened"_s};
        const Event early{.time = firstReadingTime, .text = u"Start"_s};
        LC_VERIFY_OK(correct(path(), {{.kind = Kind::Note, .oldNote = m_note, .newNote = better},
                                      {.kind = Kind::Note, .newNote = early}}));
        std::vector<Event> events = opened()->events();
        LC_VERIFY_CONTAINS(events.at(3).text, u"was “Valve opend”");
        events.resize(3);
        QVERIFY(events == (std::vector{early, better, m_write}));

        LC_VERIFY_OK(correct(path(), {{.kind = Kind::Note, .oldNote = better}}));
        QVERIFY(opened()->events().at(1) == m_write);
        verifyRefused(path(), u"no such", {.kind = Kind::Note, .oldNote = better});
        verifyRefused(path(), u"no such", {.kind = Kind::Note, .oldNote = m_write});
        LC_VERIFY_OK(correct(path(), {{Kind::Restore}}));
        QVERIFY(opened()->events().at(0) == m_note);
    }

    void theOriginalIsUntouchedUntilTheLastStep()
    {
        const QByteArray before = fileBytes(path());
        {
            const auto unused = required(CorrectedCopy::prepare(path(), {m_rename}));
            QCOMPARE(fileBytes(path()), before);
            verifyRefused(path(), u"another Loopcheck", m_rename);
        }
        QVERIFY(CorrectedCopy::prepare(path(), {m_rename}, [](double) {
                    return false;
                }).failedWith(ErrorKind::Cancelled));
        QVERIFY(CorrectedCopy::prepare(path(), {m_rename}, [](double done) {
                    return done < 1;
                }).failedWith(ErrorKind::Cancelled));
        QCOMPARE(fileBytes(path()), before);

        // As a kill in the middle of the copy leaves it.
        putFileBytes(path() + u"-new"_s, before.left(5000));
        QFile lock(path() + u"-lock"_s);
        QVERIFY(lock.open(QIODevice::WriteOnly));
        QVERIFY(lock.setFileTime(QDateTime::currentDateTime().addSecs(-3600),
                                 QFile::FileModificationTime));
        lock.close();
        LC_VERIFY_OK(correct(path(), {m_rename}));
        QCOMPARE(opened()->sources()[0].series[1].name(), u"PT-101"_s);
        QCOMPARE(fileNames(m_scratch->folder.path()), {u"test.lcrec"_s});
    }

    void aFullDiskChangesNothing()
    {
#if defined(Q_OS_LINUX)
        const FileSizeLimit full(8192);
        verifyRefused(path(), u"is unchanged", m_rename);
#else
        QSKIP("Only Linux can limit the size of a file.");
#endif
    }

    void aRecordingInProgressAndItsCopyAreRefused()
    {
        const ScratchRecording running;
        running.add(analogSource(u"dam"_s, 1), {{firstReadingTime, {Sample::of(4)}}});
        LC_VERIFY_OK(running.recorder->flush());
        LC_VERIFY_CONTAINS(correct(running.path, {m_rename}).error().message,
                           u"still being written");
        running.add(analogSource(u"dam"_s, 1), {{firstReadingTime + 1s, {Sample::of(5)}}});
        const QString copy = m_scratch->folder.filePath(u"copy.lcrec"_s);
        QVERIFY(QFile::copy(running.path, copy));
        verifyRefused(copy, u"is incomplete", m_rename);
        QCOMPARE(running.finish()->readingCount(), 2);
    }

    void oneThatACrashLeftIsCorrectedAndStillSaysSo()
    {
        const ScratchRecording running;
        running.add(analogSource(u"dam"_s, 1), {{firstReadingTime, {Sample::of(4)}}});
        LC_VERIFY_OK(running.recorder->flush());
        const QString left = m_scratch->folder.filePath(u"left.lcrec"_s);
        QVERIFY(QFile::copy(running.path, left));
        QVERIFY(QFile::copy(running.path + u"-wal"_s, left + u"-wal"_s));
        LC_VERIFY_OK(correct(left, {m_rename}));
        const auto recording = required(Recording::open(left));
        QCOMPARE(recording->sources().at(0).series.at(0).name(), u"PT-101"_s);
        QCOMPARE(recording->readingCount(), 1);
        QCOMPARE(recording->completeness(), Completeness::Recovered);
    }

    void aReadOnlyOrNewerOrCutFileIsRefused()
    {
        const QFile::Permissions usual = QFile::permissions(path());
        QVERIFY(QFile::setPermissions(path(), QFile::ReadOwner));
        if (!QFileInfo(path()).isWritable()) // The superuser may write to anything.
            verifyRefused(path(), u"read-only", m_rename);
        QVERIFY(QFile::setPermissions(path(), usual));

        const QString cut = m_scratch->folder.filePath(u"cut.lcrec"_s);
        putFileBytes(cut, fileBytes(path()).chopped(4096));
        verifyRefused(cut, u"damaged", m_rename);
        tamper(path(), u"PRAGMA user_version = 4"_s);
        verifyRefused(path(), u"newer", m_rename);
    }

    void damagedCorrectionsAreNeverPassedOver()
    {
        LC_VERIFY_OK(correct(path(), {m_rename}));
        putFileBytes(path(), fileBytes(path()).replace("PT-101", "PT-107"));
        QCOMPARE(opened()->sources()[0].series[1].name(), u"Channel 0"_s);
        LC_VERIFY_CONTAINS(runCli(u"export --output -"_s, {path()}).err, u"corrections");
        verifyRefused(path(), u"damaged", m_rename);
        tamper(path(), u"DELETE FROM documents"_s);
        LC_VERIFY_CONTAINS(opened()->shortfall(), u"first recorded");
    }

    void aFileOfVersion1StaysWhole()
    {
        const auto sample = required(Recording::open(sourcePath(u"samples/v1.lcrec"_s)));
        putFileBytes(path(), fileBytes(sample->path()));
        std::vector<Source> expected = sample->sources();
        expected[0].series[0].style.name = u"PT-101"_s;
        LC_VERIFY_OK(
            correct(path(), {{Kind::PointName, expected[0].series[0].key(), u"PT-101"_s}}));
        const auto recording = opened();
        QVERIFY(recording->sources() == expected);
        QVERIFY(sameReadings(required(allReadings(*recording)), required(allReadings(*sample))));
        QCOMPARE(recording->events().size(), sample->events().size() + 1);
        QCOMPARE(recording->shortfall(), QString());
    }

    void readsVersion3()
    {
        const auto recording = required(Recording::open(sourcePath(u"samples/v3.lcrec"_s)));
        const Series series = recording->sources().at(0).series.at(0);
        QCOMPARE(series.name(), u"PT-101"_s);
        QCOMPARE(series.scaled(12), 12.5);
        QCOMPARE(recording->recordedSources().at(0).series.at(0).scaled(12), 8);
        QCOMPARE(recording->events().at(0).text, u"Valve V2 opened"_s);
        QCOMPARE(recording->readingCount(), 300);
    }

    void aGarbledListIsRefusedOrSound()
    {
        const Corrections all{m_rename,
                              {Kind::Scale, m_key, {}, m_bar},
                              {.kind = Kind::Note, .oldNote = m_note, .newNote = m_note}};
        const QByteArray whole = lcrec::encodeCorrections(all);
        QVERIFY(lcrec::decodeCorrections(whole) == all);
        const Annotations recorded{opened()->sources(), opened()->events()};
        QRandomGenerator random(5);
        for (int round = 0; round < 500; ++round) {
            QByteArray garbled = whole;
            garbled[random.bounded(garbled.size())] = "0-94\"x{]:,"[random.bounded(10)];
            const Corrections read = lcrec::decodeCorrections(garbled).value_or(Corrections());
            const Series series = corrected(recorded, read).sources.at(0).series.at(1);
            QVERIFY(series.key() == m_key && std::isfinite(series.scaled(12)));
        }
    }
};

LC_TEST(CorrectionTest)

} // namespace lc

#include "correction_test.moc"
