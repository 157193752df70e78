#include "core/base/application.h"
#include "core/simulator/demo.h"
#include "core/site/site_file.h"
#include "core/site/site_recording.h"
#include "ui/devices/dam6160/setup_wizard.h"
#include "ui/site/recent_files.h"

#include "tests/support/scratch_home.h"
#include "tests/ui/shell/answers.h"
#include "tests/ui/window_driver.h"

#include <QAbstractItemView>
#include <QDockWidget>
#include <QPushButton>
#include <QSettings>
#include <QTreeWidget>

namespace lc::test {

/// A job over several runs of the window. Each WindowHost is one run.
class JobWindowTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<ScratchHome> m_home;

    static QStringList notesOf(WindowHost &host)
    {
        QStringList notes;
        for (const Event &entry : host.workspace().station().events()) {
            if (entry.kind == EventKind::Note)
                notes << entry.text;
        }
        return notes;
    }

    static Site smallSite()
    {
        Site site = Demo().site();
        site.info.name = u"Boiler & tank"_s;
        site.devices.resize(2);
        site.devices[0].id = u"device1"_s;
        site.devices[1].id = u"device2"_s;
        return site;
    }

    QString sitePath() const { return m_home->path(u"plant.lcsite"); }

    /// A first day on a site file. Returns its job.
    QString workADay(const std::function<void(Station &)> &more = {}) const
    {
        std::ignore = saveSite(sitePath(), smallSite());
        WindowHost host;
        host.window().openFile(sitePath());
        host.workspace().station().log(EventKind::Note, u"Day one"_s);
        if (more)
            more(host.workspace().station());
        return host.workspace().job().path();
    }

private slots:
    void init()
    {
        QSettings().clear();
        m_home.reset();
        m_home = std::make_unique<ScratchHome>();
    }

    void cleanupTestCase() { m_home.reset(); }

    void theStartPageNamesTheSiteAndContinuesItsJob()
    {
        const QString job = workADay();
        WindowHost host;
        QCOMPARE(host.window().findChildren<QPushButton *>(u"recent"_s).size(), 1);
        LC_VERIFY_CONTAINS(shown<QPushButton>(&host.window(), "recent")->text(),
                           u"Continue with Boiler && tank, begun 20");
        press(&host.window(), "recent");
        LC_AWAIT(host.workspace().job().path() == job);
        QCOMPARE(notesOf(host), {u"Day one"_s});
        QCOMPARE(host.workspace().sitePath(), sitePath());
        const QAbstractItemModel *events =
            host.window().eventsDock().findChild<QAbstractItemView *>()->model();
        QCOMPARE(events->rowCount(), std::ssize(host.workspace().station().events()));
        QCOMPARE(ScratchHome::recordingsIn(QFileInfo(job).path()).size(), 2);
    }

    void theStartPageHasTheWizard()
    {
        const WindowHost host;
        press(&host.window(), "settings");
        QVERIFY(shown<dam6160::SetupWizard>(&host.window()) != nullptr);
        QVERIFY(QDir(m_home->jobs()).isEmpty());
    }

    void aSiteFileBringsItsJobBackUntilANewOneIsStarted()
    {
        const QString old = workADay();
        {
            WindowHost host;
            host.window().openFile(sitePath());
            QCOMPARE(notesOf(host), {u"Day one"_s});
            LC_VERIFY_CONTAINS(banners(&host.window()), u"goes on, with its results");
            trigger(host.window(), "newJob");
            press(&host.window(), "confirm");
            LC_AWAIT(host.workspace().job().path() != old);
            QCOMPARE(notesOf(host), QStringList());
            QCOMPARE(host.workspace().station().devices().size(), 2U);
            QCOMPARE(host.workspace().station().recording().paths().size(), 1);
            QCOMPARE(host.workspace().sitePath(), sitePath());
        }
        WindowHost host;
        host.window().openFile(sitePath());
        QCOMPARE(notesOf(host), QStringList());
        host.window().openFile(QFileInfo(old).path());
        QCOMPARE(notesOf(host), {u"Day one"_s});
    }

    void asksWhichSetupWhereFileAndJobDiffer_data()
    {
        QTest::addColumn<QString>("answer");
        QTest::addColumn<QStringList>("ids");
        QTest::addColumn<int>("notes");
        QTest::newRow("job") << u"jobsSetup"_s << QStringList{u"device1"_s} << 1;
        QTest::newRow("file") << u"filesSetup"_s << QStringList{u"device1"_s, u"device3"_s} << 1;
        QTest::newRow("new") << u"newJob"_s << QStringList{u"device1"_s, u"device2"_s} << 0;
        QTest::newRow("cancel") << u"cancel"_s << QStringList() << 0;
    }

    void asksWhichSetupWhereFileAndJobDiffer()
    {
        QFETCH(QString, answer);
        workADay([](Station &station) { station.removeDevice(station.devices().back()); });
        Site edited = smallSite();
        edited.devices[1].endpoint.address = 9;
        LC_VERIFY_OK(saveSite(sitePath(), edited));
        WindowHost host;
        const Answers answers({answer});
        host.window().openFile(sitePath());
        QVERIFY(answers.allGiven());
        QStringList found;
        for (const LiveDevice *device : host.workspace().station().devices())
            found << device->config().id;
        QTEST(found, "ids");
        QTEST(static_cast<int>(notesOf(host).size()), "notes");
    }

    void aSecondProgramLeavesTheJobAlone()
    {
        const QString job = workADay();
        WindowHost first;
        first.window().openFile(job);
        WindowHost second;
        second.window().openFile(job);
        LC_VERIFY_CONTAINS(banners(&second.window()), u"open in another Loopcheck");
        QVERIFY(second.workspace().station().devices().empty());
        second.window().openFile(sitePath());
        LC_VERIFY_CONTAINS(banners(&second.window()), u"a new one begins");
        QVERIFY(second.workspace().job().path() != job);
        QCOMPARE(jobOfSite(sitePath()), job);
    }

    void aSiteThatKeptItselfStillOpensAndBecomesAJob()
    {
        const QString path = userFolder(u"Sites/Unsaved"_s) + u"/Site of 2026.lcsite"_s;
        LC_VERIFY_OK(saveSite(path, smallSite()));
        QSettings().setValue(u"sites/recent"_s, QStringList{path});
        WindowHost host;
        QCOMPARE(shown<QPushButton>(&host.window(), "recent")->text(),
                 u"Continue with Boiler && tank"_s);
        press(&host.window(), "recent");
        LC_AWAIT(host.workspace().station().devices().size() == 2);
        QCOMPARE(host.workspace().sitePath(), QString());
        QCOMPARE(loadJobFile(host.workspace().job().path())->site.devices.size(), 2U);
    }

    void theDemoHasJobsOfItsOwnAndOnlyTheLastIsOffered()
    {
        WindowHost host;
        LC_VERIFY_OK(host.workspace().connectDevice(
            {.type = u"dam6160"_s, .link = {.name = m_home->path(u"tty")}}));
        const QString real = host.workspace().job().path();
        for (int rehearsal = 0; rehearsal < 2; ++rehearsal) {
            host.workspace().startDemo();
            host.workspace().station().log(EventKind::Note, u"Rehearsal"_s);
        }
        const QString demo = host.workspace().job().path();
        host.workspace().startDemo();
        QCOMPARE(recentJobs(), QStringList({demo, real}));
        QVERIFY(!loadJobFile(real)->hasWork());
        QCOMPARE(loadJobFile(real)->site.devices.size(), 1U);

        // A real device that was added to a demo must not go with the next rehearsal.
        LC_VERIFY_OK(host.workspace().connectDevice(loadJobFile(real)->site.devices.front()));
        const QString mixed = host.workspace().job().path();
        host.workspace().startDemo();
        host.workspace().station().log(EventKind::Note, u"Rehearsal"_s);
        QCOMPARE(recentJobs().mid(1), QStringList({mixed, real}));
    }

    void copiesTheJobAndFindsItsRecordings()
    {
        const QString job = workADay();
        WindowHost host;
        trigger(host.window(), "recordings");
        LC_AWAIT(shown<QTreeWidget>(&host.window())->topLevelItemCount() == 1);
        press(&host.window(), "continueJob");
        LC_AWAIT(host.workspace().job().path() == job);
        const Answers answers({m_home->newFolder(u"stick")});
        trigger(host.window(), "copyJob");
        LC_AWAIT(banners(&host.window()).contains(u"has been copied"));
        const QString copy = m_home->path(u"stick/") + QFileInfo(job).dir().dirName();
        QCOMPARE(QDir(copy).entryList(QDir::Files).size(), 3);
        host.window().openFile(copy);
        QCOMPARE(host.workspace().job().path(), jobFileAt(copy));
        QCOMPARE(notesOf(host), {u"Day one"_s});
    }

    void showsThatTheJobIsNotSavedAndAsksBeforeItCloses()
    {
        QVERIFY(ScratchHome::block(m_home->jobs()));
        {
            WindowHost host;
            host.workspace().startDemo();
            host.workspace().station().log(EventKind::Note, u"Unsaved"_s);
            LC_VERIFY_CONTAINS(banners(&host.window()), u"The job is not being saved");
            const Answers answers({u"again"_s, u"elsewhere"_s, m_home->newFolder(u"stick")});
            QVERIFY(host.window().close() && answers.allGiven());
        }
        WindowHost host;
        press(&host.window(), "recent");
        LC_AWAIT(notesOf(host) == QStringList{u"Unsaved"_s});
        QVERIFY(host.workspace().job().path().startsWith(m_home->path(u"stick")));
    }
};

LC_TEST(JobWindowTest)

} // namespace lc::test

#include "job_window_test.moc"
