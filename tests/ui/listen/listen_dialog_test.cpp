#include "core/simulator/demo.h"
#include "ui/find/find_dialog.h"
#include "ui/listen/listen_dialog.h"
#include "ui/traffic/frames_view.h"

#include "tests/support/paths.h"
#include "tests/ui/window_driver.h"

#include <QLabel>
#include <QPushButton>
#include <QTableWidget>
#include <QTemporaryDir>

namespace lc::test {

class ListenDialogTest : public QObject
{
    Q_OBJECT

    static QString cellsOf(const QObject *dialog, const char *name)
    {
        const auto *table = dialog->findChild<QTableWidget *>(QString::fromLatin1(name));
        QStringList cells;
        for (int i = 0; i < table->rowCount() * table->columnCount(); ++i)
            cells << table->item(i / table->columnCount(), i % table->columnCount())->text();
        return cells.join(u'|');
    }

    static ListenDialog *listenToTheDemo(WindowHost &host)
    {
        host.workspace().startDemo();
        trigger(host.window(), "findDevices");
        const auto *find = shown<FindDialog>(&host.window());
        pick(find, "line", Demo::plcLine().name);
        press(find, "listenInstead");
        return shown<ListenDialog>(&host.window());
    }

private slots:
    void showsWhyThePlcDoesNotSeeAUnit()
    {
        WindowHost host;
        const ListenDialog *dialog = listenToTheDemo(host);
        LC_AWAIT(cellsOf(dialog, "units").contains(u"7|Modbus RTU|Never answers"));
        LC_VERIFY_CONTAINS(shown<QLabel>(dialog, "summary")->text(), u"9600 8N1, Modbus RTU");
        LC_VERIFY_CONTAINS(cellsOf(dialog, "writes"), u": 630|");
        auto *units = shown<QTableWidget>(dialog, "units");
        units->selectRow(units->rowCount() - 1);
        LC_VERIFY_CONTAINS(cellsOf(dialog, "questions"), u"Read input registers");
        LC_VERIFY_CONTAINS(banners(dialog), u"Unit 7: The master asks, and nothing replies");

        const QTemporaryDir folder;
        const QString path = folder.filePath(u"plc.lccap"_s);
        dialog->findChild<FramesView *>()->saveTo(path);
        host.window().openFile(path);
        LC_AWAIT(shown<FramesView>(&host.window(), "capture") != nullptr);
        QCOMPARE(shown<FramesView>(&host.window(), "capture")->text(),
                 dialog->findChild<FramesView *>()->text());
        LC_VERIFY_CONTAINS(dialog->findChild<FramesView *>()->text(), u"demo-plc #7\t→ Request");
    }

    void aScanThatMeetsThePlcOffersToListen()
    {
        WindowHost host;
        host.workspace().startDemo();
        trigger(host.window(), "findDevices");
        const auto *find = shown<FindDialog>(&host.window());
        pick(find, "line", Demo::plcLine().name);
        press(find, "scan");
        LC_AWAIT(!find->isScanning());
        shown<QPushButton>(shown<Banner>(find))->click();
        QVERIFY(shown<ListenDialog>(find)->isListening());
    }

    void addsAUnitAsPassive()
    {
        WindowHost host;
        const ListenDialog *dialog = listenToTheDemo(host);
        LC_AWAIT(cellsOf(dialog, "units").startsWith(u"1|"));
        shown<QTableWidget>(dialog, "units")->selectRow(0);
        press(dialog, "showRegisters");
        const DeviceConfig config =
            host.workspace().station().devicesOn(Demo::plcLine()).at(0)->config();
        QVERIFY(config.passive);
        QCOMPARE(config.endpoint.address, 1);
        QVERIFY(shown<FindDialog>(&host.window()) == nullptr);
    }

    void aPolledDeviceBecomesPassiveItself()
    {
        WindowHost host;
        host.workspace().startDemo();
        const LiveDevice *device =
            *host.workspace().connectDevice({.type = u"nhr1340"_s, .link = Demo::plcLine()});
        const ListenDialog *dialog =
            ListenDialog::openOn(host.workspace(), Demo::plcLine(), &host.window());
        LC_AWAIT(cellsOf(dialog, "units").startsWith(u"1|"));
        shown<QTableWidget>(dialog, "units")->selectRow(0);
        press(dialog, "addPassive");
        QCOMPARE(host.workspace().station().devicesOn(Demo::plcLine()).size(), 1U);
        QVERIFY(device->config().passive);
        LC_AWAIT(device->state() == DeviceState::Live);
    }

    void disconnectsOurOwnDevicesAndEndsWithTheSite()
    {
        WindowHost host;
        host.workspace().startDemo();
        const LiveDevice *device = host.workspace().station().devices().front();
        const ListenDialog *dialog =
            ListenDialog::openOn(host.workspace(), device->config().link, &host.window());
        QCOMPARE(device->state(), DeviceState::Stopped);
        LC_VERIFY_CONTAINS(banners(dialog), device->config().name);
        LC_AWAIT(shown<QLabel>(dialog, "summary")->text().size() > 40);
        host.workspace().closeSite();
        QVERIFY(!dialog->isListening());
    }

    void namesACaptureThatCannotBeOpened()
    {
        WindowHost host;
        host.window().openFile(sourcePath(u"samples/none.lccap"_s));
        LC_AWAIT(banners(&host.window()).contains(u"none.lccap"));
    }
};

LC_TEST(ListenDialogTest)

} // namespace lc::test

#include "listen_dialog_test.moc"
