#include "core/base/application.h"
#include "tests/support/paths.h"
#include "tests/support/test.h"
#include "tests/ui/settings/page_bench.h"
#include "ui/settings/compare_dialog.h"
#include "ui/settings/parameter_view.h"
#include "ui/settings/settings_page.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableWidget>
#include <QTemporaryDir>

namespace lc::test {

class SettingsPageTest : public QObject
{
    Q_OBJECT

    struct Screen : PageBench {
        using PageBench::PageBench;

        SettingsPage page{*device};
        QAbstractItemModelTester tester{&page.model()};
        ParameterView *view = page.findChild<ParameterView *>();

        bool open()
        {
            page.resize(1100, 600);
            page.show();
            return soon([&] { return !page.isReading(); });
        }

        QWidget *edit(const QString &name) const
        {
            view->goTo(name);
            QTest::keyClick(view, Qt::Key_Return);
            return view->indexWidget(view->currentIndex());
        }

        void type(const QString &name, const char *text) const
        {
            QWidget *editor = edit(name);
            QTest::keyClicks(editor, QLatin1String(text));
            QTest::keyClick(editor, Qt::Key_Return);
            QCoreApplication::processEvents();
        }

        QString cell(const QString &name, ParameterModel::Column column) const
        {
            return page.model().indexOf(name, column).data().toString();
        }
    };

private slots:
    void editsAppliesAndVerifies()
    {
        Screen screen;
        QVERIFY(screen.device->parameterValues().isEmpty());
        QVERIFY(screen.open());
        QCOMPARE(screen.cell(u"SV"_s, ParameterModel::OnDevice), u"60.0 °C"_s);
        LC_VERIFY_CONTAINS(screen.cell(u"P"_s, ParameterModel::Note), u"200 (0x00C8)");
        screen.type(u"SV"_s, "27.9");
        screen.type(u"AL2"_s, "-5");
        auto *types = qobject_cast<QComboBox *>(screen.edit(u"Pn"_s));
        QCOMPARE(types->currentText(), u"2 (K)"_s);
        QTest::keyClick(types, Qt::Key_Down);
        QCOMPARE(screen.page.model().marked(ParameterModel::Mark::Edited).join(u' '),
                 u"SV AL2 Pn"_s);

        click(screen.page, u"apply"_s);
        const auto *table = modalDialog<ApplyDialog>()->findChild<QTableWidget *>();
        QCOMPARE(table->item(1, 2)->text(), u"60.0 °C"_s);
        QCOMPARE(table->item(1, 3)->text(), u"27.9 °C"_s);
        QCOMPARE(table->item(2, 4)->text(), u"-50 (0xFFCE)"_s);
        QCOMPARE(screen.writes(), 0);
        QCOMPARE(confirmChanges(), u"Written: Pn, SV, AL2."_s);
        QCOMPARE((QList{screen.raw(u"SV"_s), screen.raw(u"AL2"_s), screen.raw(u"Pn"_s),
                        screen.raw(u"LOC"_s)}),
                 (QList{0x0117, -50, 3, 0}));
        QCOMPARE(screen.cell(u"SV"_s, ParameterModel::OnDevice), u"27.9 °C"_s);
        QVERIFY(screen.page.model().pending().isEmpty());

        const QDir backups(userFolder(u"Backups"_s));
        const Result<Backup> saved = loadBackup(
            backups.filePath(backups.entryList(QDir::Files, QDir::Time).value(0)), u"nhr1340"_s);
        LC_VERIFY_OK(saved);
        QVERIFY(saved->values[u"SV"_s] == ParameterValue(60.0));
    }

    void undoesAndWritesNothingUnconfirmed()
    {
        Screen screen;
        QVERIFY(screen.open());
        screen.type(u"SV"_s, "1");
        screen.type(u"SV"_s, "2");
        trigger(screen.page, u"undo"_s);
        QCOMPARE(screen.cell(u"SV"_s, ParameterModel::NewValue), u"1.0 °C"_s);
        trigger(screen.page, u"redo"_s);
        click(screen.page, u"discard"_s);
        QVERIFY(screen.page.model().pending().isEmpty());
        trigger(screen.page, u"undo"_s);

        screen.page.apply();
        QTest::keyClick(modalDialog<ApplyDialog>(), Qt::Key_Return);
        QCOMPARE(QApplication::activeModalWidget(), nullptr);
        QCOMPARE(screen.cell(u"SV"_s, ParameterModel::NewValue), u"2.0 °C"_s);
        QCOMPARE(screen.writes(), 0);
    }

    void aBadEditIsKeptAndExplainedUntilDpAllowsIt()
    {
        Screen screen;
        QVERIFY(screen.open());
        screen.type(u"SV"_s, "27.95");
        LC_VERIFY_CONTAINS(screen.cell(u"SV"_s, ParameterModel::Note), u"too many decimals");
        screen.page.apply();
        LC_VERIFY_CONTAINS(bannerText(screen.page, u"message"_s), u"too many decimals");

        screen.type(u"dp"_s, "2");
        QCOMPARE(screen.cell(u"AL1"_s, ParameterModel::NewValue), QString());
        QCOMPARE(screen.cell(u"PH"_s, ParameterModel::NewValue), u"99.99 °C"_s);
        screen.page.apply();
        LC_VERIFY_CONTAINS(confirmChanges(), u"Written: dp, ");
        QCOMPARE(screen.cell(u"AL1"_s, ParameterModel::OnDevice), u"90.00 °C"_s);
        QCOMPARE(screen.cell(u"SV"_s, ParameterModel::OnDevice), u"27.95 °C"_s);
        QVERIFY(screen.page.model().pending().isEmpty());
    }

    void aHalfMovedDecimalPointIsNamedAndCanBeRestored()
    {
        Screen screen;
        QVERIFY(screen.open());
        screen.keypad(u"LOC"_s, 132);
        screen.onController([](auto &controller) { controller.losePowerAfterWrites(2); });
        ApplyDialog *dialog =
            ApplyDialog::change(*screen.device, {{u"dp"_s, u"0"_s}}, &screen.page);
        const auto reaches = [&](ApplyDialog::Stage stage) {
            return soon([&] { return dialog->stage() == stage; });
        };
        QVERIFY(reaches(ApplyDialog::Stage::Preview));
        const auto *table = dialog->findChild<QTableWidget *>();
        QCOMPARE(table->item(0, 3)->text(), u"60 °C"_s);
        QCOMPARE(table->item(0, 5)->text(), u"keeps its value"_s);
        click(*dialog, u"write"_s);
        QVERIFY(reaches(ApplyDialog::Stage::Done));
        LC_VERIFY_CONTAINS(bannerText(*dialog), u"SV is 6 (was 60.0)");

        screen.onController([](auto &controller) { controller.setPowered(true); });
        click(*dialog, u"putBack"_s);
        QVERIFY(reaches(ApplyDialog::Stage::Preview));
        QCOMPARE(confirmChanges(), u"Written: SVH, SV."_s);
        QCOMPARE(screen.raw(u"SV"_s), 600);
    }

    void aKeypadChangeIsAConflictUntilTheUserDecides()
    {
        Screen screen;
        QVERIFY(screen.open());
        screen.type(u"SV"_s, "27.9");
        screen.keypad(u"SV"_s, 450);
        screen.page.apply();
        LC_VERIFY_CONTAINS(confirmChanges(), u"It is now 45.0");
        QCOMPARE(screen.writes(), 0);
        QCOMPARE(screen.cell(u"SV"_s, ParameterModel::OnDevice), u"45.0 °C"_s);
        LC_VERIFY_CONTAINS(screen.cell(u"SV"_s, ParameterModel::Note), u"Conflict");
        screen.page.apply();
        QCOMPARE(QApplication::activeModalWidget(), nullptr);

        screen.page.findChild<Banner *>(u"notice"_s)->findChildren<QPushButton *>().back()->click();
        screen.page.apply();
        QCOMPARE(confirmChanges(), u"Written: SV."_s);
    }

    void theDialogOutlastsItsWrites()
    {
        Screen screen;
        QVERIFY(screen.open());
        screen.type(u"SV"_s, "1");
        screen.type(u"AL1"_s, "2");
        screen.type(u"AL2"_s, "3");
        screen.onController([](auto &controller) { controller.losePowerAfterWrites(2); });
        screen.page.apply();
        auto *dialog = modalDialog<ApplyDialog>();
        click(*dialog, u"write"_s);
        QTest::keyClick(dialog, Qt::Key_Escape);
        QVERIFY(!dialog->close());
        LC_VERIFY_CONTAINS(confirmChanges(),
                           u"Written: SV. May or may not have applied: AL1. Not written: AL2.");
        QCOMPARE(screen.cell(u"AL1"_s, ParameterModel::OnDevice), u"Not read"_s);
        QCOMPARE(screen.page.model().pending().keys().join(u' '), u"AL1 AL2"_s);
    }

    void theStationFollowsANewAddress()
    {
        Screen screen;
        QVERIFY(screen.open());
        screen.type(u"Addr"_s, "9");
        screen.page.apply();
        QCOMPARE(confirmChanges(), u"Written: Addr."_s);
        QCOMPARE(screen.device->config().endpoint.address, 9);
        const Timestamp written = utcNow();
        QVERIFY(soon([&] { return screen.device->lastReading().time > written; }));
        QCOMPARE(screen.device->state(), DeviceState::Live);
    }

    void searches()
    {
        Screen screen;
        QVERIFY(screen.open());
        QTest::keyClicks(screen.page.findChild<QLineEdit *>(), u"HYSTERESIS"_s);
        const QAbstractItemModel *shown = screen.view->model();
        QCOMPARE(shown->rowCount(), 2);
        QCOMPARE(shown->index(1, 0, shown->index(1, 0)).data().toString(), u"AH2"_s);
    }

    void backsUpComparesAndRestores()
    {
        Screen screen;
        QVERIFY(screen.open());
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"oven.json"_s);
        screen.page.backUpTo(path);
        QVERIFY(soon([&] { return bannerText(screen.page, u"message"_s).contains(u"saved in"); }));
        screen.page.compareWith(path);
        auto *same = modalDialog<CompareDialog>();
        LC_VERIFY_CONTAINS(bannerText(*same), u"No differences");
        QVERIFY(same->findChild<QTableWidget *>()->isHidden());
        same->reject();
        screen.keypad(u"TI07"_s, 5);
        screen.keypad(u"manual"_s, 1);

        screen.page.compareWith(path);
        click(*modalDialog<CompareDialog>(), u"restore"_s);
        QCOMPARE(confirmChanges(), u"Written: TI07."_s);

        screen.page.compareWith(path);
        auto *dialog = modalDialog<CompareDialog>();
        const auto *table = dialog->findChild<QTableWidget *>();
        const auto found = table->findItems(u"Differs"_s, Qt::MatchStartsWith);
        QCOMPARE(found.size(), 1);
        QCOMPARE(table->item(found[0]->row(), 2)->text(), u"1 (Manual)"_s);
        QCOMPARE(table->item(found[0]->row(), 3)->text(), u"0 (Automatic)"_s);
        QCOMPARE(table->verticalHeader()->hiddenSectionCount(), table->rowCount() - 1);
        QVERIFY(!table->isRowHidden(found[0]->row()));
        dialog->findChild<QCheckBox *>(u"showAll"_s)->click();
        QCOMPARE(table->verticalHeader()->hiddenSectionCount(), 0);
        dialog->findChild<QCheckBox *>(u"everything"_s)->click();
        click(*dialog, u"restore"_s);
        QCOMPARE(confirmChanges(), u"Written: manual."_s);
    }

    void aWriteOnlyValueIsSentOnceAndNeverShownAsRead()
    {
        Screen screen(u"dc-panel"_s);
        QVERIFY(screen.open());
        LC_VERIFY_CONTAINS(bannerText(screen.page, u"notice"_s), u"read-only");
        screen.device->setControlsEnabled(true);
        screen.type(u"setpoint1"_s, "220");
        screen.page.apply();
        QCOMPARE(confirmChanges(), u"Written: setpoint1."_s);
        QCOMPARE(screen.cell(u"setpoint1"_s, ParameterModel::OnDevice), u"Cannot be read"_s);
        QVERIFY(screen.page.model().pending().isEmpty());
    }

    void refusesAnotherModelsBackup()
    {
        Screen screen(u"dam6160"_s);
        QVERIFY(screen.open());
        screen.page.compareWith(sourcePath(u"samples/backup-v1.json"_s));
        LC_VERIFY_CONTAINS(bannerText(screen.page, u"message"_s), u"another model");
        QCOMPARE(screen.writes(), 0);
    }

    void readsAgainAfterANewSetUp()
    {
        Screen screen(u"dam6160"_s);
        QVERIFY(screen.open());
        screen.type(u"channels"_s, "0-3");
        screen.page.apply();
        QCOMPARE(confirmChanges(), u"Written: channels."_s);

        DeviceConfig config = screen.device->config();
        config.endpoint.protocol = Protocol::DamAscii;
        config.endpoint.retries = 0;
        LC_VERIFY_OK(screen.device->reconfigure(config));
        QVERIFY(soon([&] { return !screen.page.isReading(); }));
        LC_VERIFY_CONTAINS(bannerText(screen.page, u"message"_s), u"could not be read");
        LC_VERIFY_CONTAINS(bannerText(screen.page, u"notice"_s), u"config mode only");
        QCOMPARE(screen.cell(u"channels"_s, ParameterModel::OnDevice), u"Not read"_s);

        config.endpoint.protocol = Protocol::ModbusRtu;
        LC_VERIFY_OK(screen.device->reconfigure(config));
        QVERIFY(
            soon([&] { return screen.cell(u"channels"_s, ParameterModel::OnDevice) == u"0-3"; }));
    }
};

LC_TEST(SettingsPageTest)

} // namespace lc::test

#include "settings_page_test.moc"
