#include "core/base/whole_file.h"
#include "core/recording/recorder.h"
#include "core/recording/recording.h"
#include "core/simulator/demo.h"
#include "core/site/site_file.h"
#include "core/site/site_recording.h"
#include "ui/export/export_dialog.h"
#include "ui/help/diagnostics.h"

#include "tests/support/scratch_home.h"
#include "tests/ui/shell/answers.h"
#include "tests/ui/window_driver.h"

#include <QApplication>
#include <QPushButton>
#include <QSettings>

namespace lc::test {

/// Every way in which the window ends a recording.
class ClosingTest : public QObject
{
    Q_OBJECT

    static void closeBy(const QString &way, MainWindow &window, const QString &site)
    {
        if (way == u"openSite")
            window.openFile(site);
        else if (way == u"leaveDemo")
            press(&window, "leaveDemo");
        else
            trigger(window, qPrintable(way));
    }

    static qint64 readingsIn(const QString &path)
    {
        const auto recording = Recording::open(path);
        return recording ? (*recording)->readingCount() : -1;
    }

    /// Starts a write of the demo's DAM-6160, which cannot have ended before events are handled.
    void beginWrite(Station &station)
    {
        LiveDevice *device = station.devices().front();
        const Result<ChangePlan> plan = planChanges(
            device->configurable(), {{u"channels"_s, u"0-15"_s}}, {{u"channels"_s, u"0"_s}});
        LC_VERIFY_OK(plan);
        device->apply(*plan, this, [](const ChangeReport & /*report*/) {});
        QVERIFY(station.isWriting());
    }

private slots:
    void init() { QSettings().clear(); }

    void asksBeforeUnsavedReadingsAreLost_data()
    {
        QTest::addColumn<QString>("way");
        for (const char *way :
             {"quit", "newRecording", "closeSite", "openSite", "leaveDemo", "startDemo"})
            QTest::newRow(way) << QString::fromLatin1(way);
    }

    void asksBeforeUnsavedReadingsAreLost()
    {
        QFETCH(QString, way);
        const ScratchHome home;
        const QString site = home.path(u"other.lcsite");
        LC_VERIFY_OK(saveSite(site, Demo().site()));
        QVERIFY(ScratchHome::block(home.recordings()) && ScratchHome::block(home.jobs()));
        WindowHost host;
        host.workspace().startDemo();
        Station &station = host.workspace().station();
        const std::shared_ptr<Recorder> recorder = station.recording().recorder();
        LC_AWAIT(recorder->readingCount() > 0);
        LC_VERIFY_CONTAINS(banners(&host.window()), u"not being saved");
        {
            const Answers answers({u"again"_s, u"cancel"_s});
            closeBy(way, host.window(), site);
            QVERIFY(answers.allGiven());
        }
        QVERIFY(host.window().isVisible() && station.recorder() == recorder.get());

        const Answers answers({u"elsewhere"_s, home.newFolder(u"stick")});
        closeBy(way, host.window(), site);
        QVERIFY(answers.allGiven());
        QVERIFY(!host.window().isVisible() || station.recorder() != recorder.get());
        host.shutDown();
        QCOMPARE(QFileInfo(recorder->path()).dir(), QDir(home.path(u"stick")));
        QCOMPARE(readingsIn(recorder->path()), recorder->readingCount());
    }

    void discardingLeavesNoFileAndNoComplaint()
    {
        const ScratchHome home;
        QVERIFY(ScratchHome::block(home.recordings()) && ScratchHome::block(home.jobs()));
        {
            WindowHost host;
            host.workspace().startDemo();
            const Answers answers({u"discard"_s});
            QVERIFY(host.window().close());
            QVERIFY(answers.allGiven());
        }
        QCOMPARE(ScratchHome::recordingsIn(home.temporary()), QStringList());
        QCOMPARE(banners(&WindowHost().window()), QString());
    }

    void theBannerOffersAnotherFolderAndTheLogTellsOfIt()
    {
        const ScratchHome home;
        QVERIFY(ScratchHome::block(home.recordings()) && ScratchHome::block(home.jobs()));
        WindowHost host;
        host.workspace().startDemo();
        const Answers answers({home.newFolder(u"stick")});
        LC_AWAIT(shown<QPushButton>(&host.window(), "moveRecording") != nullptr);
        press(&host.window(), "moveRecording");
        LC_AWAIT(banners(&host.window()).contains(u"The whole recording is now in"));
        QVERIFY(!banners(&host.window()).contains(u"not being saved"));
        LC_VERIFY_CONTAINS(diagnosticsText(host.workspace()), u"loopcheck.recorder\tinfo\tMoved");
    }

    void aLogOffWaitsForTheWriteAndLeavesOneClosedFile()
    {
        const ScratchHome home;
        WindowHost host;
        host.workspace().startDemo();
        Station &station = host.workspace().station();
        const QString path = station.recorder()->path();
        beginWrite(station);
        QVERIFY(host.prepareForLogOff(true));
        // Another program may still prevent the log-off.
        QVERIFY(!station.isWriting() && station.recorder() != nullptr);

        beginWrite(station);
        QVERIFY(QMetaObject::invokeMethod(qApp, "aboutToQuit"));
        QCOMPARE(QFileInfo(path).dir().entryList(QDir::Files),
                 QStringList({QFileInfo(path).fileName(), u"job.lcjob"_s}));
        const auto recording = Recording::open(path);
        QCOMPARE((*recording)->completeness(), Completeness::Whole);
        QVERIFY(std::ranges::count((*recording)->events(), EventKind::Write, &Event::kind) >= 2);
    }

    void aLogOffWithNoDiskSavesElsewhereAndSaysSoAtTheNextStart()
    {
        const ScratchHome home;
        QVERIFY(ScratchHome::block(home.recordings()) && ScratchHome::block(home.jobs()));
        qint64 taken = 0;
        {
            WindowHost host;
            host.workspace().startDemo();
            const std::shared_ptr<Recorder> recorder =
                host.workspace().station().recording().recorder();
            LC_AWAIT(recorder->readingCount() > 0);
            beginWrite(host.workspace().station());
            host.shutDown();
            taken = recorder->readingCount();
        }
        const QString saved = ScratchHome::recordingsIn(home.temporary()).value(0);
        QCOMPARE(readingsIn(saved), taken);
        LC_VERIFY_CONTAINS(banners(&WindowHost().window()), QFileInfo(saved).fileName());
        QCOMPARE(banners(&WindowHost().window()), QString());
    }

    void anIncompleteCopySaysSoInReviewAndExport()
    {
        const ScratchHome home;
        WindowHost host;
        host.workspace().startDemo();
        const QString copy = home.path(u"copy.lcrec");
        const auto copyHasReadings = [&] {
            QFile original(host.workspace().station().recorder()->path());
            return original.open(QIODevice::ReadOnly) && writeWholeFile(copy, original.readAll()) &&
                   readingsIn(copy) > 0;
        };
        LC_AWAIT(copyHasReadings());
        host.window().openFile(copy);
        LC_VERIFY_CONTAINS(banners(&host.window()), u"is incomplete");
        trigger(host.window(), "exportCsv");
        LC_VERIFY_CONTAINS(banners(shown<ExportDialog>(&host.window())), u"is incomplete");
    }
};

LC_TEST(ClosingTest)

} // namespace lc::test

#include "closing_test.moc"
