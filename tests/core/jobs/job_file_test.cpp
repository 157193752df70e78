#include "core/base/application.h"
#include "core/base/whole_file.h"
#include "core/jobs/job_claim.h"
#include "core/simulator/demo.h"

#include "tests/support/paths.h"
#include "tests/support/random_bytes.h"
#include "tests/support/test.h"

#include <QDir>
#include <QFile>
#include <QJsonDocument>
#include <QTemporaryDir>

namespace lc {

class JobFileTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    QString path() const { return m_folder.filePath(u"job.lcjob"_s); }

    static QByteArray sample()
    {
        QFile file(test::sourcePath(u"samples/job-v1.lcjob"_s));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QString complaintAbout(const QByteArray &bytes) const
    {
        std::ignore = writeWholeFile(path(), bytes);
        const Result<ClaimedJob> job = claimJob(path());
        if (fileDigest(path()) != digestOf(bytes))
            return u"touched"_s;
        return job ? QString() : job.error().message;
    }

    JobFile randomJob(test::RandomBytes &random) const
    {
        const auto text = [&] {
            return QString::fromLatin1(random.bytes(random.below(20))) + u"泵\"%1"_s;
        };
        const auto time = [&] { return Timestamp(Milliseconds(random.word()) * 40'000'003); };
        JobFile job{text(), time(), random.below(2) == 0, Demo().site()};
        job.site.info = {text(), text()};
        job.origin = {text(), text(), random.below(2) == 0};
        job.lastDeviceNumber = random.word();
        job.recordings = {m_folder.filePath(u"一 %1.lcrec"_s.arg(random.word())),
                          QDir::temp().absoluteFilePath(u"spare.lcrec"_s)};
        job.documents[text()] = {{text(), text()}};
        for (int i = random.below(30); i > 0; --i) {
            job.events.push_back(
                {time(), static_cast<EventKind>(random.below(7)), text(), text(), text()});
        }
        return job;
    }

private slots:
    void opensTheSampleOfVersion1()
    {
        const QString file = test::sourcePath(u"samples/job-v1.lcjob"_s);
        const Result<JobFile> job = loadJobFile(file);
        LC_VERIFY_OK(job);
        QCOMPARE(job->title(), u"Pump station 2"_s);
        QCOMPARE(job->site.devices.at(0).endpoint.address, 2);
        QCOMPARE(job->lastDeviceNumber, 3);
        QCOMPARE(job->recordings, {QFileInfo(file).dir().absoluteFilePath(
                                      u"2026-03-01 09.55.00 Pump station 2.lcrec"_s)});
        QCOMPARE(
            job->events.at(1),
            (Event{Timestamp(1'772'357'100'250ms), EventKind::Note, {}, {}, u"一号泵 isolated"_s}));
        QVERIFY(job->hasWork() && job->origin.behind && job->documents.contains(u"loop-check"_s));
    }

    void anyJobComesBackAsItWas()
    {
        test::RandomBytes random(16);
        for (int round = 0; round < 30; ++round) {
            const JobFile job = randomJob(random);
            LC_VERIFY_OK(writeWholeFile(path(), *jobFileBytes(job, path())));
            Result<JobFile> loaded = loadJobFile(path());
            LC_VERIFY_OK(loaded);
            QCOMPARE(loaded->site.info, job.site.info);
            QCOMPARE(loaded->site.devices.size(), job.site.devices.size());
            // Loading gives scales their units, which the tests of site files cover.
            loaded->site = job.site;
            QVERIFY(*loaded == job);
        }
    }

    void aFileThatWasCutShortNeverOpens()
    {
        test::RandomBytes random(17);
        const QByteArray whole = sample().trimmed();
        for (int round = 0; round < 40; ++round)
            LC_VERIFY_CONTAINS(complaintAbout(whole.left(random.below(whole.size()))), u"damaged");
    }

    void namesWhatIsWrongAndLeavesTheFile_data()
    {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char *from, const char *to, const char *complaint) {
            QTest::newRow(to) << QByteArray(from) << QByteArray(to) << QString::fromUtf8(complaint);
        };
        row("\n  \"version\": 1", "\"version\": 2", "newer Loopcheck");
        row("\"version\": 2", "\"version\": 77", "newer Loopcheck");
        row("      \"version\": 1", "\"version\": 99", "newer Loopcheck");
        row("loopcheck-job", "loopcheck-site", "not a Loopcheck job file");
        row("\"events\"", "\"evenTs\"", "field events");
        row("\"kind\": 0", "\"kind\": 200", "events[1].kind");
        row("09:25:00.250Z", "noon", "events[1].time");
        row("2.lcrec", "2.exe", "recordings[0].file");
        row("\"fail\"", "\"fial\"", "damaged");
        row("\"dam6160\"", "\"dam9\"", "devices[0].device");
    }

    void namesWhatIsWrongAndLeavesTheFile()
    {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QString, cause);
        QCOMPARE(complaintAbout(sample()), QString());
        LC_VERIFY_CONTAINS(complaintAbout(sample().replace(from, to)), cause);
    }

    void aRelativeNameNeverLeadsOutOfTheFolder()
    {
        LC_VERIFY_OK(writeWholeFile(
            path(), sample().replace("2026-03-01 09.55.00 Pump station 2", "../../a")));
        QCOMPARE(loadJobFile(path())->recordings, {m_folder.filePath(u"a.lcrec"_s)});
    }

    void twoJobsOfOneMinuteAndAnyNameGetTwoFolders()
    {
        const JobFile job{.began = utcNow(), .site = {.info = {u"../A: \"B\"?. "_s}}};
        const Result<QString> first = makeJobFolder(m_folder.path(), job);
        const Result<QString> second = makeJobFolder(m_folder.path(), job);
        QVERIFY(first && second);
        QVERIFY2(first->endsWith(u" ..A B/job.lcjob"), qPrintable(*first));
        QVERIFY2(second->endsWith(u" ..A B (2)/job.lcjob"), qPrintable(*second));
    }

    void aLongNameIsNeverCutInsideACharacter()
    {
        const QString name = u"站"_s + u"𠮷"_s.repeated(50);
        const Result<QString> path = makeJobFolder(m_folder.path(), {.site = {.info = {name}}});
        LC_VERIFY_OK(path);
        QVERIFY(path->endsWith(name.left(39) + u"/job.lcjob"_s));
        QVERIFY(
            unusedPath(m_folder.path(), name, u"lcrec"_s).endsWith(name.left(69) + u".lcrec"_s));
    }
};

LC_TEST(JobFileTest)

} // namespace lc

#include "job_file_test.moc"
