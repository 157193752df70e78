#include "core/models/loop_table_model.h"
#include "core/recording/recorder.h"
#include "core/site/site_recording.h"
#include "ui/live/device_page.h"
#include "ui/loopcheck/loop_check_page.h"
#include "ui/report/report_dialog.h"
#include "ui/shell/preferences.h"

#include "tests/support/pdf_text.h"
#include "tests/support/scratch_home.h"
#include "tests/ui/shell/answers.h"
#include "tests/ui/window_driver.h"

#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QTableView>
#include <QTreeWidget>

namespace lc::test {

/// Two days of work and one report. Each WindowHost is one run of the program.
class WholeJobTest : public QObject
{
    Q_OBJECT

    static LoopCheckPage *loopPage(WindowHost &host)
    {
        host.window().showDevice(host.workspace().station().devices().front());
        auto *tabs = shown<DevicePage>(&host.window());
        for (int tab = 0; tab < tabs->count() && !shown<LoopCheckPage>(tabs); ++tab)
            tabs->setCurrentIndex(tab);
        return shown<LoopCheckPage>(tabs);
    }

    static QString asFound(WindowHost &host, int row)
    {
        const auto *channels = loopPage(host)->findChild<LoopTableModel *>();
        return channels->index(row, channels->asFoundColumn()).data().toString();
    }

    static void begin(WindowHost &host, int row, const QString &settling)
    {
        LiveDevice *module = host.workspace().station().devices().front();
        DeviceConfig config = module->config();
        config.interval = 0ms;
        LC_VERIFY_OK(module->reconfigure(config));
        LC_AWAIT(module->state() == DeviceState::Live);
        LoopCheckPage *page = loopPage(host);
        page->findChild<QLineEdit *>(u"settling"_s)->setText(settling);
        press(page, "none");
        auto *table = page->findChild<QTableView *>();
        table->selectRow(row);
        QTest::keyClick(table, Qt::Key_Space);
        press(page, "start");
        QVERIFY2(page->isChecking(), qPrintable(banners(page)));
    }

    static void check(WindowHost &host, int row)
    {
        begin(host, row, u"0.2"_s);
        const LoopCheckPage *page = loopPage(host);
        QTRY_VERIFY_WITH_TIMEOUT(!page->isChecking(), 180'000);
    }

    void writeSetpoint(Station &station)
    {
        LiveDevice *oven = station.devices().at(1);
        oven->readParameters(this, [](const Result<ParameterValues> & /*values*/) {});
        LC_AWAIT(!oven->parameterValues().isEmpty());
        const Result<ChangePlan> plan =
            planChanges(oven->configurable(), oven->parameterValues(), {{u"SV"_s, u"70"_s}});
        LC_VERIFY_OK(plan);
        oven->apply(*plan, this, [](const ChangeReport & /*report*/) {});
        LC_AWAIT(!station.isWriting());
    }

    static QString reportOf(WindowHost &host)
    {
        trigger(host.window(), "makeReport");
        auto *dialog = shown<ReportDialog>(&host.window());
        QSignalSpy written(dialog, &ReportDialog::written);
        press(dialog, "make");
        if (written.isEmpty() && !written.wait(180'000))
            return banners(dialog);
        dialog->reject();
        return pdfText(written.front().front().toString());
    }

private slots:
    void theReportOfTheSecondDayKnowsTheFirst()
    {
        LC_NEEDS(Peers);
        const ScratchHome home;
        QSettings().clear();
        QLocale::setDefault(QLocale::c());
        QString firstDay;
        {
            WindowHost host;
            host.workspace().startDemo();
            check(host, 2);
            writeSetpoint(host.workspace().station());
            host.workspace().station().log(EventKind::Note, u"Pump isolated"_s);
            firstDay = host.workspace().station().recorder()->path();
        }
        WindowHost host;
        press(&host.window(), "recent");
        LC_AWAIT(!host.workspace().station().devices().empty());
        QCOMPARE(asFound(host, 2), u"Fail"_s);
        check(host, 3);
        QCOMPARE(asFound(host, 3), u"Pass"_s);
        const QString secondDay = host.workspace().station().recorder()->path();
        const QString kept = home.path(u"kept.lcrec");
        QVERIFY(QFile::rename(firstDay, kept));
        const QString text = reportOf(host);
        for (const QString &part :
             {u"Loop check failed"_s, u"Pump flow (ch2)"_s, u"SV: 60.0 → 70.0"_s,
              u"Pump isolated"_s, u"cannot be opened"_s, QFileInfo(firstDay).fileName(),
              QFileInfo(secondDay).fileName()})
            LC_VERIFY_CONTAINS(text, part);

        // A new job starts clean, and can take the first day back in.
        LC_VERIFY_OK(host.workspace().startNewJob());
        QCOMPARE(asFound(host, 2), QString());
        QVERIFY(QFile::rename(kept, firstDay));
        trigger(host.window(), "recordings");
        auto *list = shown<QTreeWidget>(&host.window());
        LC_AWAIT(list->topLevelItemCount() == 3);
        list->setCurrentItem(list->topLevelItem(2));
        press(&host.window(), "addToJob");
        LC_AWAIT(banners(&host.window()).contains(u"New results: 1. New writes: 1. New notes: 1."));
        QCOMPARE(asFound(host, 2), u"Fail"_s);
        QCOMPARE(asFound(host, 3), QString());
    }

    void asksBeforeARunningCheckIsStopped()
    {
        const ScratchHome home;
        WindowHost host;
        host.workspace().startDemo();
        begin(host, 0, u"12"_s);
        const QPointer<LoopCheckPage> page = loopPage(host);
        const QList<QAction *> actions = host.window().findChildren<QAction *>();
        QAction *chinese = *std::ranges::find(actions, u"简体中文"_s, &QAction::text);
        const Language before = savedLanguage();
        const Answers answers({u"cancel"_s, u"cancel"_s, u"stop"_s});
        chinese->trigger();
        QCOMPARE(savedLanguage(), before);
        emit qobject_cast<QMenu *>(chinese->parent()->parent())->aboutToShow();
        QVERIFY(!chinese->isChecked());
        QVERIFY(!host.window().close());
        QCoreApplication::processEvents();
        QVERIFY(page && page->isChecking());
        QVERIFY(host.window().close());
        QVERIFY(answers.allGiven());
    }
};

LC_TEST(WholeJobTest)

} // namespace lc::test

#include "whole_job_test.moc"
