#include "core/loopcheck/loop_runner.h"
#include "core/models/loop_table_model.h"
#include "core/recording/recorder.h"
#include "tests/support/module_bench.h"
#include "tests/support/pdf_text.h"
#include "tests/support/test.h"
#include "ui/loopcheck/loop_check_page.h"
#include "ui/report/report_dialog.h"
#include "ui/widgets/banner.h"

#include <QAbstractItemModelTester>
#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QTableView>

namespace lc {

struct PageUnderTest {
    test::ModuleBench bench;
    LoopCheckPage page{*bench.device, &bench.demo};
    LoopTableModel *channels = page.findChild<LoopTableModel *>();
    QAbstractItemModelTester tester{channels};

    PageUnderTest()
    {
        page.resize(1130, 600);
        page.show();
        type(u"settling"_s, u"0.08"_s);
    }
    void type(const QString &field, const QString &text) const
    {
        page.findChild<QLineEdit *>(field)->setText(text);
    }
    void press(const QString &button) const
    {
        QTest::mouseClick(page.findChild<QPushButton *>(button), Qt::LeftButton);
    }
    void tickOnly(std::initializer_list<int> rows) const
    {
        press(u"none"_s);
        auto *table = page.findChild<QTableView *>();
        for (const int row : rows) {
            table->selectRow(row);
            QTest::keyClick(table, Qt::Key_Space);
        }
    }
    QString verdicts(int row) const
    {
        const QModelIndex found = channels->index(row, channels->asFoundColumn());
        return found.data().toString() + u'/' +
               found.siblingAtColumn(found.column() + 1).data().toString();
    }
    QString banner() const { return page.findChild<Banner *>()->text(); }
};

namespace {

constexpr int longestCheck = 120'000;

QString textOfReport(ReportDialog &dialog)
{
    QSignalSpy written(&dialog, &ReportDialog::written);
    dialog.findChild<QPushButton *>(u"make"_s)->click();
    if (written.isEmpty() && !written.wait(longestCheck))
        return dialog.findChild<Banner *>()->text();
    return test::pdfText(written.front().front().toString());
}

} // namespace

class LoopCheckPageTest : public QObject
{
    Q_OBJECT

private slots:
    void findsTheCrossedPairAndTheBadChannelAndReportsThem()
    {
        LC_NEEDS(Peers);
        PageUnderTest ui;
        QVERIFY(LoopCheckPage::suits(*ui.bench.device));
        QTRY_COMPARE_WITH_TIMEOUT(ui.bench.device->state(), DeviceState::Live, 60'000);
        ui.tickOnly({0, 2, 4, 5, 6});
        ui.press(u"start"_s);
        QVERIFY2(ui.page.isChecking(), qPrintable(ui.banner()));
        QTRY_VERIFY_WITH_TIMEOUT(!ui.page.isChecking(), longestCheck);
        QCOMPARE(ui.verdicts(0), u"Pass/"_s);
        QCOMPARE(ui.verdicts(1), u"/"_s);
        QCOMPARE(ui.verdicts(2), u"Fail/"_s);
        QCOMPARE(ui.verdicts(4), u"Crossed: ch5/"_s);
        QCOMPARE(ui.verdicts(5), u"Crossed: ch4/"_s);
        QCOMPARE(ui.verdicts(6), u"Pass/"_s);
        QVERIFY(ui.channels->ticked().empty());
        QTRY_VERIFY2_WITH_TIMEOUT(ui.bench.device->lastReading().samples[6].value < 19,
                                  "It must let go.", 60'000);

        ui.page.findChild<QTableView *>()->selectRow(5);
        ui.press(u"repeat"_s);
        QTRY_VERIFY_WITH_TIMEOUT(!ui.page.isChecking(), longestCheck);
        QCOMPARE(ui.verdicts(5), u"Crossed: ch4/Pass"_s);

        // The file as it stands now is what a crash would leave.
        LC_VERIFY_OK(ui.bench.station.recorder()->flush());
        ReportDialog past(ui.bench.station.recorder()->path());
        const QString pastText = textOfReport(past);
        ui.press(u"report"_s);
        const QString liveText = textOfReport(*ui.page.findChild<ReportDialog *>());
        for (const QString &text : {pastText, liveText}) {
            LC_VERIFY_CONTAINS(text, u"Loop check failed");
            LC_VERIFY_CONTAINS(text, u"Channels in scope: 16. Passed: 3. Failed: 2.");
            LC_VERIFY_CONTAINS(text, u"Pump flow (ch2) Fail Not repeated Out of tolerance");
            LC_VERIFY_CONTAINS(text, u"ch4 Crossed: ch5");
            LC_VERIFY_CONTAINS(text, u"ch5 Crossed: ch4 Pass");
            LC_VERIFY_CONTAINS(text, u"The wires are crossed: the signal arrived on ch5 instead.");
            LC_VERIFY_CONTAINS(text, u"Modbus RTU, address 2");
            LC_VERIFY_CONTAINS(text, u"SIMULATED DATA");
        }
        QCOMPARE(ui.bench.unit->line->locked([&] { return ui.bench.unit->device->writesHeard(); }),
                 0);
    }

    void keepsItsResultsWhenTheDeviceIsDisconnected()
    {
        PageUnderTest ui;
        QTRY_COMPARE_WITH_TIMEOUT(ui.bench.device->state(), DeviceState::Live, 60'000);
        connect(ui.page.findChild<LoopRunner *>(), &LoopRunner::resultTaken, ui.bench.device,
                &LiveDevice::stop, Qt::QueuedConnection);
        ui.press(u"start"_s);
        QTRY_VERIFY_WITH_TIMEOUT(!ui.page.isChecking(), longestCheck);
        LC_VERIFY_CONTAINS(ui.banner(), u"disconnected");
        QCOMPARE(ui.verdicts(0), u"Incomplete/"_s);
        QCOMPARE(ui.channels->ticked().size(), 16U);

        ui.press(u"start"_s);
        LC_VERIFY_CONTAINS(ui.banner(), u"Connect it");
        const LoopCheckPage again(*ui.bench.device, nullptr);
        QVERIFY(again.findChild<LoopTableModel *>()->channelAt(0).asFound);
    }

    void saysWhatStandsInTheWay()
    {
        PageUnderTest ui;
        DeviceConfig config = ui.bench.device->config();
        config.options.clear();
        config.points.clear();
        LC_VERIFY_OK(ui.bench.device->reconfigure(config));
        LC_VERIFY_CONTAINS(ui.banner(), u"Connection and name");
        QTRY_COMPARE_WITH_TIMEOUT(ui.bench.device->state(), DeviceState::Live, 60'000);
        ui.press(u"start"_s);
        LC_VERIFY_CONTAINS(ui.banner(), u"Tick the channels");
        ui.type(u"points"_s, u"0, half"_s);
        ui.press(u"start"_s);
        LC_VERIFY_CONTAINS(ui.banner(), u"\"half\" is not a percentage");
        QVERIFY(!ui.page.isChecking());
    }
};

LC_TEST(LoopCheckPageTest)

} // namespace lc

#include "loop_check_page_test.moc"
