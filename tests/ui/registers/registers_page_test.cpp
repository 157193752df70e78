#include "core/models/register_model.h"
#include "core/recording/recorder.h"
#include "core/recording/recording.h"
#include "core/simulator/line_server.h"
#include "core/site/site_file.h"
#include "core/site/site_recording.h"
#include "ui/find/find_dialog.h"
#include "ui/live/device_page.h"
#include "ui/registers/registers_page.h"
#include "ui/settings/apply_dialog.h"
#include "ui/site/line_picker.h"

#include "tests/support/register_slave.h"
#include "tests/ui/window_driver.h"

#include <QInputDialog>
#include <QLabel>
#include <QMessageBox>
#include <QSpinBox>
#include <QTableWidget>
#include <QTemporaryDir>

namespace lc::test {

using modbus::Table;

class RegistersPageTest : public QObject
{
    Q_OBJECT

    struct Bench {
        std::shared_ptr<SimLine> line = std::make_shared<SimLine>();
        RegisterSlave &slave = line->add(std::make_unique<RegisterSlave>());
        std::unique_ptr<LineServer> server;
        Workspace workspace{[] { return std::vector<PortInfo>(); }};
        MainWindow window{workspace};

        Bench()
        {
            line->setConditions({.paced = false});
            slave.protocol = Protocol::ModbusTcp;
            slave.put(Table::Holding, 0, {215, 0xFFCE, 0x00F0});
            slave.put(Table::Holding, 4, {9});
            slave.put(Table::Input, 8192, {3, 4, 0x199A, 0x4366, 5});
            server = std::move(*LineServer::onLoopback(line, 0));
            window.resize(1366, 768);
            window.show();
        }

        LiveDevice &connectWithNoMap()
        {
            LiveDevice *device = *workspace.connectDevice(
                {.type = u"generic"_s,
                 .link = server->address(),
                 .endpoint = {.protocol = Protocol::ModbusTcp, .timeout = 20s}});
            window.showDevice(device);
            return *device;
        }

        int held(int address) const
        {
            return line->locked([&] { return slave.cells.at({Table::Holding, address}); });
        }
    };

    static QString gridText(const QWidget &window, int row, int column = RegisterModel::ValueColumn)
    {
        const auto *grid = shown<QTableView>(&window, "registers");
        return grid == nullptr ? QString() : grid->model()->index(row, column).data().toString();
    }

    static QString labelText(const QWidget &window, const char *name)
    {
        return shown<QLabel>(&window, name)->text();
    }

    static void askToWrite(const QWidget &window, const QString &value)
    {
        press(&window, "writeCell");
        auto *question = shown<QInputDialog>(&window);
        QVERIFY(question != nullptr);
        question->setTextValue(value);
        question->accept();
    }

    static void confirmWrite(const QWidget &window)
    {
        LC_AWAIT(shown<ApplyDialog>(&window) != nullptr);
        const auto *dialog = shown<ApplyDialog>(&window);
        press(dialog, "write");
        LC_AWAIT(dialog->stage() == ApplyDialog::Stage::Done);
        LC_VERIFY_CONTAINS(banners(dialog), u"Written: ");
        press(dialog, "close");
    }

private slots:
    void goesFromAScanResultWithNoMapToANamedFloatOnTheTrend()
    {
        Bench bench;
        MainWindow &window = bench.window;
        press(&window, "search");
        const auto *dialog = shown<FindDialog>(&window);
        shown<LinePicker>(dialog)->setLine(bench.server->address());
        QCOMPARE(*shown<LinePicker>(dialog)->line(), bench.server->address());
        press(dialog, "scan");
        LC_AWAIT(shown<QAbstractButton>(dialog, "show") != nullptr);
        press(dialog, "show");
        LC_AWAIT(gridText(window, 0) == u"215");
        LiveDevice &device = *bench.workspace.station().devices().at(0);
        QCOMPARE(device.state(), DeviceState::NoPoints);

        LC_VERIFY_CONTAINS(labelText(window, "exploreStatus"), u"latched");
        press(&window, "explore");
        LC_AWAIT(labelText(window, "exploreStatus").startsWith(u"Blocks: 3."));
        shown<QTabWidget>(&window, "registerTools")->setCurrentIndex(1);
        type(&window, "shownValue", u"230.1"_s);
        press(&window, "findValue");
        LC_AWAIT(labelText(window, "result") == u"230.1");
        QCOMPARE(shown<QTableWidget>(&window, "matches")->item(0, 2)->text(), u"float32 CDAB");
        type(&window, "pointName", u"Mains"_s);
        type(&window, "unit", u"V"_s);
        press(&window, "addPoint");
        QCOMPARE(gridText(window, 2, RegisterModel::PointColumn), u"Mains");
        LC_AWAIT(shown<QAbstractButton>(&window, "showTrend") != nullptr);
        press(&window, "showTrend");

        LC_AWAIT(liveValue(window, 0) == u"230.1");
        QVERIFY(window.pages().currentLive()->isVisible());
        const Series &series = device.source().series.at(0);
        QCOMPARE(series.name() + series.unit(), u"MainsV");
        QVERIFY(series.style.visible);
        QCOMPARE(window.pages().pageOf(device)->tabText(2), u"Loop check");
        const auto recorder = bench.workspace.station().recording().recorder();
        LC_VERIFY_OK(recorder->flush());
        const auto recording = Recording::open(recorder->path());
        LC_VERIFY_OK(recording);
        QCOMPARE(
            (*recording)->sampleAt(series.key(), device.lastReading().time).value().sample.value,
            230.1);
        QCOMPARE(bench.line->locked([&] { return bench.slave.writesHeard(); }), 0);
    }

    void showsTheSelectionInEveryTypeAndMarksItsGuess()
    {
        Bench bench;
        const MainWindow &window = bench.window;
        bench.connectWithNoMap();
        LC_AWAIT(gridText(window, 4) == u"9");
        QCOMPARE(gridText(window, 3), u"refused");
        auto *types = shown<QTableWidget>(&window, "types");
        shown<QTableView>(&window, "registers")->selectRow(1);
        QCOMPARE(types->currentItem()->text(), u"-50 (guess)");
        QCOMPARE(types->item(2, 1)->text(), QString::number(0x00F0FFCE));
        QCOMPARE(types->item(5, 0)->text(), u"–");

        press(&window, "addPoint");
        LiveDevice &device = *bench.workspace.station().devices().at(0);
        QCOMPARE(device.source().series.at(0).name(), u"40002 (guess)");
        shown<QTableView>(&window, "registers")->selectRow(0);
        types->setCurrentCell(2, 0);
        press(&window, "addPoint");
        LC_VERIFY_CONTAINS(banners(&window), u"overlaps");

        shown<QTableView>(&window, "registers")->selectRow(1);
        press(&window, "removePoint");
        press(shown<QMessageBox>(&window), "confirm");
        LC_AWAIT(device.state() == DeviceState::NoPoints);
    }

    void writesACellAndABitOnlyAfterThePreview()
    {
        Bench bench;
        const MainWindow &window = bench.window;
        bench.connectWithNoMap();
        LC_AWAIT(gridText(window, 4) == u"9");
        askToWrite(window, u"70000"_s);
        LC_AWAIT(banners(&window).contains(u"65535"));
        askToWrite(window, u"0x100"_s);
        LC_AWAIT(shown<ApplyDialog>(&window) != nullptr);
        QCOMPARE(bench.held(0), 215);
        confirmWrite(window);
        QCOMPARE(bench.held(0), 256);
        LC_AWAIT(gridText(window, 0) == u"256");

        shown<QTableView>(&window, "registers")->selectRow(2);
        shown<QTableWidget>(&window, "types")->setCurrentCell(9, 0);
        shown<QSpinBox>(&window, "bit")->setValue(1);
        askToWrite(window, u"1"_s);
        confirmWrite(window);
        QCOMPARE(bench.held(2), 0xF2);
        QCOMPARE(bench.line->locked([&] { return bench.slave.writesHeard(); }), 2);
    }

    void aDisconnectedDeviceIsLeftAloneAndItsValuesLookOld()
    {
        Bench bench;
        const MainWindow &window = bench.window;
        LiveDevice &device = bench.connectWithNoMap();
        LC_AWAIT(gridText(window, 0) == u"215");
        press(&window, "explore");
        device.stop();
        LC_AWAIT(labelText(window, "exploreStatus").contains(u"stopped"));
        const QModelIndex first =
            shown<QTableView>(&window, "registers")->model()->index(0, RegisterModel::ValueColumn);
        LC_AWAIT(first.data(RegisterModel::lookRole) == int(RegisterModel::Look::Stale));
        bench.line->locked([&] { bench.slave.put(Table::Holding, 0, {216}); });
        device.start();
        LC_AWAIT(gridText(window, 0) == u"216");
        press(&window, "explore");
        bench.workspace.closeSite();
    }

    void aNamedDeviceTakesAPointAndItsSiteKeepsIt()
    {
        WindowHost host;
        host.workspace().startDemo();
        MainWindow &window = host.window();
        Station &station = host.workspace().station();
        LiveDevice &device = *station.devices().front();
        const std::size_t own = device.source().series.size();
        window.showDevice(&device);
        DevicePage *page = window.pages().pageOf(device);
        page->setCurrentIndex(page->count() - 1);
        type(&window, "from", u"1"_s);
        shown<QSpinBox>(&window, "count")->setValue(1);
        LC_AWAIT(gridText(window, 0) == u"65535");
        type(&window, "pointName", u"CH0"_s);
        press(&window, "addPoint");
        LC_VERIFY_CONTAINS(banners(&window), u"of its own");
        shown<QTableWidget>(&window, "types")->setCurrentCell(0, 0);
        type(&window, "pointName", u"Mask"_s);
        press(&window, "addPoint");
        LC_AWAIT(device.lastReading().samples.size() == own + 1 &&
                 device.lastReading().samples.back().good());
        QCOMPARE(device.lastReading().samples.back().value, 65535);
        QVERIFY(device.lastReading().samples.front().good());

        const QTemporaryDir folder;
        const QString path = folder.filePath(u"site.lcsite"_s);
        LC_VERIFY_OK(saveSite(path, station.site()));
        const Result<Site> site = loadSite(path);
        LC_VERIFY_OK(site);
        LC_VERIFY_OK(host.workspace().openSite(*site, path));
        QCOMPARE(station.devices().front()->source().series.at(own).name(), u"Mask");
    }
};

LC_TEST(RegistersPageTest)

} // namespace lc::test

#include "registers_page_test.moc"
