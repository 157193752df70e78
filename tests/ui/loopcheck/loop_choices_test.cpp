#include "core/loopcheck/loop_scope.h"
#include "core/models/loop_table_model.h"
#include "tests/support/module_bench.h"
#include "tests/support/test.h"
#include "ui/loopcheck/loop_check_page.h"
#include "ui/widgets/banner.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTableView>

namespace lc {

/// A page that can be built again on the same station, as for a new language.
struct RebuiltPage {
    test::ModuleBench bench;
    std::unique_ptr<LoopCheckPage> page;
    LoopTableModel *channels = nullptr;
    QTableView *table = nullptr;

    RebuiltPage() { rebuild(); }
    void rebuild()
    {
        page.reset();
        page = std::make_unique<LoopCheckPage>(*bench.device, &bench.demo);
        channels = page->findChild<LoopTableModel *>();
        table = page->findChild<QTableView *>();
        new QAbstractItemModelTester(channels, channels);
        page->resize(1130, 600);
        page->show();
    }
    template <typename Widget = QLineEdit>
    Widget *part(const QString &name) const
    {
        return page->findChild<Widget *>(name);
    }
    /// Whether it had to be given a reason.
    bool setAside(const QString &action, const QString &reason) const
    {
        part<QAction>(action)->trigger();
        const bool needed = !part<QPushButton>(u"confirm"_s)->isEnabled();
        part(u"reason"_s)->setText(reason);
        part<QPushButton>(u"confirm"_s)->click();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        return needed;
    }
    bool check(int row) const
    {
        part(u"settling"_s)->setText(u"0.08"_s);
        if (!QTest::qWaitFor([&] { return bench.device->state() == DeviceState::Live; }, 60'000))
            return false;
        table->selectRow(row);
        part<QPushButton>(u"repeat"_s)->click();
        return page->isChecking() && QTest::qWaitFor([&] { return !page->isChecking(); }, 120'000);
    }
    QString verdicts(int row) const
    {
        return channels->index(row, channels->asFoundColumn()).data().toString() + u'/' +
               channels->index(row, channels->asFoundColumn() + 1).data().toString();
    }
};

class LoopChoicesTest : public QObject
{
    Q_OBJECT

private slots:
    void comesBackAsItWas()
    {
        RebuiltPage ui;
        ui.part(u"points"_s)->setText(u"0, 100"_s);
        ui.part<QComboBox>(u"basis"_s)->setCurrentIndex(1);
        ui.part<QPushButton>(u"none"_s)->click();
        ui.table->selectRow(3);
        QTest::keyClick(ui.table, Qt::Key_Space);
        QTest::keyClicks(ui.part(u"comment"_s), u"<b>Cable</b> 100 %1"_s);
        ui.table->selectRow(15);
        QCOMPARE(ui.part(u"comment"_s)->text(), QString());
        QVERIFY(!ui.setAside(u"spare"_s, {}));

        ui.rebuild();
        QCOMPARE(ui.channels->ticked(), std::vector<std::size_t>{3});
        QCOMPARE(ui.part(u"points"_s)->text(), u"0, 100"_s);
        QCOMPARE(ui.part<QComboBox>(u"basis"_s)->currentText(), u"% of span"_s);
        QCOMPARE(ui.channels->headerData(3, Qt::Horizontal, Qt::DisplayRole).toString(),
                 u"Error, mA\nat 100 %"_s);
        QCOMPARE(ui.verdicts(15), u"Spare/"_s);
        ui.table->selectRow(3);
        QCOMPARE(ui.part(u"comment"_s)->text(), u"<b>Cable</b> 100 %1"_s);
        ui.part<QPushButton>(u"all"_s)->click();
        QCOMPARE(ui.channels->ticked().size(), 15U);
    }

    void showsWhatWasSetAside()
    {
        RebuiltPage ui;
        ui.part(u"points"_s)->setText(u"0, 50, 100"_s);
        QVERIFY(ui.check(2));
        ui.part(u"points"_s)->setText(u"0, 100"_s);
        QVERIFY(ui.check(2));
        QCOMPARE(ui.verdicts(2), u"Fail/Still fails"_s);
        ui.table->selectRow(2);
        LC_VERIFY_CONTAINS(ui.part<QLabel>(u"promptStatus"_s)->text(), u"left out points");
        QVERIFY(ui.setAside(u"spare"_s, u"Moved to ch9"_s));
        QCOMPARE(ui.verdicts(2), u"Fail/Spare"_s);
        ui.part<QAction>(u"spare"_s)->trigger();
        QVERIFY(ui.setAside(u"discard"_s, u"Too short"_s));
        QCOMPARE(ui.verdicts(2), u"Fail/"_s);

        QVERIFY(ui.setAside(u"leaveOut"_s, u"Next week"_s));
        LC_VERIFY_CONTAINS(ui.page->findChild<Banner *>()->text(), u"Next week");
        QCOMPARE(ui.verdicts(0), u"Left out/"_s);
        QCOMPARE(judgeJob(loopJobOf(ui.bench.station)).outcome, JobOutcome::Failed);

        DeviceConfig config = ui.bench.device->config();
        ui.part<QAction>(u"leaveOut"_s)->trigger();
        config.endpoint.address = 5;
        LC_VERIFY_OK(ui.bench.device->reconfigure(config));
        QCOMPARE(ui.verdicts(2), u"Failed elsewhere/"_s);
    }

    void neverScrollsSideways()
    {
        RebuiltPage ui;
        QVERIFY(ui.check(4));
        const int digit = ui.page->fontMetrics().horizontalAdvance(u'0');
        for (const int digits : {98, 125, 170}) {
            ui.page->setFixedWidth(digits * digit);
            QTRY_COMPARE(ui.table->horizontalHeader()->length(), ui.table->viewport()->width());
            QCOMPARE(ui.channels->columnCount(), digits == 170 ? 9 : 5);
        }
    }
};

LC_TEST(LoopChoicesTest)

} // namespace lc

#include "loop_choices_test.moc"
