#include "core/base/whole_file.h"
#include "core/recording/recorder.h"
#include "core/simulator/demo.h"
#include "core/simulator/line_server.h"
#include "core/simulator/sim_type.h"
#include "core/site/site_file.h"
#include "ui/export/export_dialog.h"
#include "ui/help/diagnostics.h"
#include "ui/live/device_page.h"
#include "ui/review/review_page.h"
#include "ui/setup/device_dialog.h"
#include "ui/shell/preferences.h"
#include "ui/site/channel_list_dialog.h"
#include "ui/site/ports_dialog.h"
#include "ui/site/recent_files.h"
#include "ui/trend/trend_view.h"

#include "tests/support/programs.h"
#include "tests/support/virtual_session.h"
#include "tests/ui/window_driver.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QCursor>
#include <QDockWidget>
#include <QInputDialog>
#include <QJsonArray>
#include <QMenuBar>
#include <QPointer>
#include <QScrollArea>
#include <QSettings>
#include <QSignalSpy>

namespace lc::test {

class MainWindowTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    static void exportFrom(MainWindow &window, const QString &path, QStringList &rows)
    {
        trigger(window, "exportCsv");
        const auto *dialog = shown<ExportDialog>(&window);
        const QSignalSpy exported(dialog, &ExportDialog::exported);
        type(dialog, "path", path);
        press(dialog, "export");
        LC_AWAIT(!exported.isEmpty());
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadOnly));
        rows = QString::fromUtf8(file.readAll()).split(u"\r\n"_s, Qt::SkipEmptyParts);
        shown<ExportDialog>(&window)->reject();
    }

    static bool allLive(const Station &station)
    {
        return std::ranges::all_of(station.devices(), [](const LiveDevice *device) {
            return device->state() == DeviceState::Live &&
                   device->lastReading().samples.at(0).good();
        });
    }

private slots:
    void init()
    {
        QSettings().clear();
        QLocale::setDefault(QLocale::c());
    }

    void goesFromAddingADeviceToACsvFile()
    {
        LC_NEEDS(Peers);
        QJsonArray registers = {0, 0xFFFB, 0x02FF, 0x06FA};
        while (registers.size() < 18)
            registers << 0x0555;
        PymodbusSlave slave;
        QVERIFY(slave.start(u"rtu"_s, {{u"holding"_s, QJsonObject{{u"0"_s, registers}}}}));
        const WindowHost host;
        MainWindow &window = host.window();

        press(&window, "add");
        const auto *dialog = shown<DeviceDialog>(&window);
        auto *ports = shown<QComboBox>(dialog, "line");
        ports->showPopup();
        QTest::keyClick(ports->view(), Qt::Key_End);
        QTest::keyClick(ports->view(), Qt::Key_Up);
        QTest::keyClick(ports->view(), Qt::Key_Return);
        QCOMPARE(dialog->focusWidget()->objectName(), u"lineText"_s);
        type(dialog, "lineText", slave.address().name);
        QCOMPARE(ports->currentText(), u"Another serial port"_s);
        pick(dialog, "protocol", u"Modbus RTU"_s);
        pick(dialog, "range", u"0-20 mA"_s);
        type(dialog, "address", u"256"_s);
        press(dialog, "ok");
        LC_VERIFY_CONTAINS(banners(dialog), u"address");
        type(dialog, "address", u"0x01"_s);
        press(dialog, "ok");
        LC_AWAIT(liveValue(window, 0) == u"4.495");
        QCOMPARE(liveValue(window, 2), u"disabled"_s);

        trigger(window, "channelList");
        QApplication::clipboard()->setText(u"3\t=Pressure\tbar\t0\t16\n"_s);
        shown<ChannelListDialog>(&window)->paste();
        shown<ChannelListDialog>(&window)->accept();
        LC_AWAIT(liveValue(window, 3) == u"4.00");

        QStringList rows;
        exportFrom(window, m_folder.filePath(u"readings.csv"_s), rows);
        LC_VERIFY_CONTAINS(rows.first(), u"time,ch0 (mA),ch1 (mA),'=Pressure (bar),ch4 (mA)");
        QVERIFY2(!rows.filter(u",4.495,10.467,4.00,8.000,"_s).isEmpty(), qPrintable(rows.last()));

        trigger(window, "editDevice");
        pick(shown<DeviceDialog>(&window), "range", u"0-5 V"_s);
        press(shown<DeviceDialog>(&window), "ok");
        LC_AWAIT(liveValue(window, 1) == u"2.6168");

        window.openFile(m_folder.filePath(u"readings.csv"_s));
        const qsizetype columns = rows.first().count(u" (");
        LC_AWAIT(window.pages().currentReview()->pane()->points()->rowCount() == columns);
    }

    void trendsEveryKindOverTwoSerialLinesAndTcpIntoOneCsv()
    {
        LC_NEEDS(Terminals);
        const Demo demo;
        Site site = demo.site();
        std::vector<std::unique_ptr<LineServer>> servers;
        for (const LinkAddress &line : linesOf(site)) {
            const std::shared_ptr<SimLine> wire =
                std::ranges::find(demo.units(), line, &Demo::Unit::link)->line;
            servers.push_back(std::move(*(line == demoLine(DemoLine::Ethernet)
                                              ? LineServer::onLoopback(wire)
                                              : LineServer::onPseudoTerminal(wire))));
            moveLine(site, line, servers.back()->address());
        }
        QCOMPARE(servers.size(), 3U);
        QCOMPARE(site.devices.size(), 5U);
        LC_VERIFY_OK(saveSite(m_folder.filePath(u"all.lcsite"_s), site));

        WindowHost host;
        const Station &station = host.workspace().station();
        host.window().openFile(m_folder.filePath(u"all.lcsite"_s));
        host.window().showDevice(nullptr);
        LC_AWAIT(station.devices().size() == 5 && allLive(station));
        QCOMPARE(host.window().pages().currentLive()->pane()->points()->rowCount(),
                 std::ssize(station.series()));

        QStringList rows;
        exportFrom(host.window(), m_folder.filePath(u"all.csv"_s), rows);
        const QStringList header = rows.takeFirst().split(u',');
        for (const DeviceConfig &device : site.devices) {
            const qsizetype column = header.indexOf(header.filter(device.name).value(0));
            QVERIFY2(column > 0, qPrintable(device.name));
            QVERIFY(std::ranges::any_of(
                rows, [&](const QString &row) { return !row.split(u',').at(column).isEmpty(); }));
        }
    }

    void saysWhatToTryWhenADeviceFallsSilent()
    {
        WindowHost host;
        press(&host.window(), "demo");
        LC_VERIFY_CONTAINS(host.window().windowTitle(), u"simulated");
        LC_AWAIT(liveValue(host.window(), 1).toDouble() > 4);
        const Demo::Unit &unit = host.workspace().demo()->units().front();
        unit.line->locked([&] { unit.device->setPowered(false); });
        LC_AWAIT(liveValue(host.window(), 1) == u"timeout");
        LC_VERIFY_CONTAINS(banners(&host.window()), u"A/B wiring");
        LC_VERIFY_CONTAINS(diagnosticsText(host.workspace()),
                           u"Read holding registers from 2 (0x0002), count 16");

        trigger(host.window(), "toggleAll");
        LC_AWAIT(liveValue(host.window(), 1) == u"disconnected");
    }

    void asksForPortsOnAnotherLaptopAndOffersTheSiteNextTime()
    {
        LC_NEEDS(Terminals);
        const auto line = std::make_shared<SimLine>();
        addSteadyModule(*line, {});
        const auto server = LineServer::onPseudoTerminal(line);
        const QString path = m_folder.filePath(u"Pump & house.lcsite"_s);
        LC_VERIFY_OK(saveSite(path, {.devices = {{.type = u"dam6160"_s,
                                                  .link = {.name = u"COM12"_s},
                                                  .options = {{u"range"_s, u"0-20mA"_s}}}}}));
        {
            const WindowHost host;
            host.window().openFile(path);
            auto *dialog = shown<PortsDialog>(&host.window());
            auto *ports = shown<QComboBox>(dialog, "line");
            ports->setCurrentIndex(ports->count() - 2);
            type(dialog, "lineText", (*server)->address().name);
            dialog->accept();
            LC_AWAIT(liveValue(host.window(), 0) == u"1.002");
            trigger(host.window(), "saveSite");
        }
        const WindowHost next;
        LC_VERIFY_CONTAINS(shown<QAbstractButton>(&next.window(), "recent")->text(),
                           u"Pump && house");
        press(&next.window(), "recent");
        LC_AWAIT(liveValue(next.window(), 0) == u"1.002");
    }

    void keepsAnUnsavedSiteAndTheOpenOneWhenAFileIsDamaged()
    {
        WindowHost host;
        LC_VERIFY_OK(
            host.workspace().connectDevice({.name = u"Tank"_s,
                                            .type = u"dam6160"_s,
                                            .link = {.name = m_folder.filePath(u"tty"_s)}}));
        LC_AWAIT(banners(&host.window()).contains(u"not found"));
        QCOMPARE(loadJobFile(recentJobs().value(0))->site.devices.at(0).name, u"Tank"_s);

        test::trigger(host.window(), "nameSite");
        auto *naming = host.window().findChild<QInputDialog *>();
        naming->setTextValue(u" Tank farm "_s);
        naming->accept();
        LC_VERIFY_CONTAINS(host.window().windowTitle(), u"Tank farm");
        LC_AWAIT(loadJobFile(recentJobs().value(0))->site.info.name == u"Tank farm");

        LC_VERIFY_OK(writeWholeFile(m_folder.filePath(u"bad.lcsite"_s), "{"));
        host.window().openFile(m_folder.filePath(u"bad.lcsite"_s));
        LC_VERIFY_CONTAINS(banners(&host.window()), u"damaged");
        QCOMPARE(host.workspace().station().devices().size(), 1U);

        LC_VERIFY_OK(host.workspace().saveSiteAs(m_folder.filePath(u"tank.lcsite"_s)));
        QCOMPARE(loadSite(recentSites().first())->devices.at(0).name, u"Tank"_s);
    }

    void waitsForAWriteBeforeItCloses()
    {
        WindowHost host;
        host.workspace().startDemo();
        LiveDevice *module = host.workspace().station().devices().front();
        module->apply(*planChanges(module->configurable(), {{u"channels"_s, u"0-15"_s}},
                                   {{u"channels"_s, u"0-7"_s}}),
                      this, [](const ChangeReport & /*report*/) {});
        QVERIFY(!host.window().close());
        LC_AWAIT(!host.window().isVisible());
        QCOMPARE(valueText(module->parameterValues()[u"channels"_s]), u"0-7"_s);
    }

    void showsOnePageAtATimeAndTurnsTabsFromTheDeviceList()
    {
        WindowHost host;
        host.workspace().startDemo();
        MainWindow &window = host.window();
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        window.pages().currentLive()->pane()->view()->setFocus();
        trigger(window, "recordings");
        QVERIFY(window.pages().showsRecordings());
        QCOMPARE(shown<LivePage>(&window), nullptr);
        QCOMPARE(window.focusWidget()->accessibleName(), u"Recordings"_s);

        trigger(window, "recordings");
        trigger(window, "focusDevices");
        QTest::keyClick(window.focusWidget(), Qt::Key_Tab, Qt::ControlModifier);
        QCOMPARE(shown<DevicePage>(&window)->currentIndex(), 1);
    }

    void closesTheSiteWhateverIsUnderThePointer()
    {
        WindowHost host;
        MainWindow &window = host.window();
        for (int device = 0; device < 5; ++device) {
            for (int tab = 0, tabs = 1; tab < tabs; ++tab) {
                host.workspace().startDemo();
                window.showDevice(host.workspace().station().devices().at(device));
                const QPointer<DevicePage> page = shown<DevicePage>(&window);
                tabs = page->count();
                page->setCurrentIndex(tab);
                QCoreApplication::processEvents();
                const QPoint place(window.width() * 2 / 3 + tab, window.height() / 2 + device);
                QCursor::setPos(window.mapToGlobal(place));
                QTest::mouseMove(window.windowHandle(), place);
                QVERIFY(page->underMouse());
                host.workspace().closeSite();
                LC_AWAIT(page.isNull());
            }
        }
        QCursor::setPos({});
    }

    void aDevicesBannerNeitherCoversThePlotNorMovesThePage()
    {
        WindowHost host;
        press(&host.window(), "demo");
        LC_AWAIT(liveValue(host.window(), 1).toDouble() > 4);
        const TrendView *view = host.window().pages().currentLive()->pane()->view();
        const auto placeOf = [&](const QWidget *widget) {
            return QRect(widget->mapTo(&host.window(), QPoint()), widget->size());
        };
        const QRect whole = placeOf(view);
        const QRect picture = placeOf(view->viewport());

        LiveDevice *device = host.workspace().station().devices().front();
        device->stop();
        const auto *banner = shown<Banner>(view, "problem");
        QVERIFY(banner != nullptr);
        LC_AWAIT(banner->height() > 20 &&
                 placeOf(view->viewport()).top() > placeOf(banner).bottom());
        QCOMPARE(placeOf(view), whole);
        QCOMPARE(placeOf(view->viewport()).bottomRight(), picture.bottomRight());

        device->start();
        LC_AWAIT(placeOf(view->viewport()) == picture);
    }

    void everyPageFitsASmallLaptopAt150Percent()
    {
        WindowHost host;
        host.workspace().startDemo();
        MainWindow &window = host.window();
        window.showNormal();
        window.resize(910, 500);
        for (const LiveDevice *device : host.workspace().station().devices()) {
            window.showDevice(device);
            auto *page = shown<DevicePage>(&window);
            for (int tab = 0; tab < page->count(); ++tab) {
                page->setCurrentIndex(tab);
                const auto *area = qobject_cast<QScrollArea *>(page->currentWidget());
                QTRY_VERIFY2(area->widget()->width() <= area->viewport()->width(),
                             qPrintable(device->config().name + u' ' + page->tabText(tab)));
            }
        }
        QCOMPARE(window.width(), 910);
    }

    void changesLanguageWithoutABreakAndRemembersItsLayout()
    {
        {
            WindowHost host;
            host.workspace().startDemo();
            const QString recording = host.workspace().station().recorder()->path();
            host.window().trafficDock().show();
            saveLanguage(Language::Chinese);
            emit host.window().languageChosen();
            LC_AWAIT(host.window().menuBar()->actions().first()->text().startsWith(u"文件"));
            LC_AWAIT(liveValue(host.window(), 1).toDouble() > 4);
            QCOMPARE(host.workspace().station().recorder()->path(), recording);
            const Station &station = host.workspace().station();
            for (const LiveDevice *device : station.devices()) {
                const auto isEnglish = [](const QString &text) {
                    return text.contains(QRegularExpression(u"[a-z]{6}|DC panel"_s));
                };
                LC_AWAIT(device->state() == DeviceState::Live &&
                         std::ranges::none_of(device->status().facts, isEnglish, &Fact::label));
                QVERIFY(!isEnglish(device->source().model));
                QVERIFY(std::ranges::none_of(device->configurable().parameters({}), isEnglish,
                                             &Parameter::group));
            }
            saveLanguage(Language::English);
            QVERIFY(host.window().close());
        }
        const WindowHost next;
        QVERIFY(next.window().trafficDock().isVisible());
        QCOMPARE(next.window().menuBar()->actions().first()->text(), u"&File"_s);
    }
};

LC_TEST(MainWindowTest)

} // namespace lc::test

#include "main_window_test.moc"
