#include "core/models/line_quality_model.h"
#include "core/models/traffic_model.h"
#include "core/simulator/demo.h"
#include "core/simulator/line_server.h"
#include "ui/find/find_dialog.h"
#include "ui/site/line_picker.h"
#include "ui/traffic/frames_view.h"

#include "tests/support/paths.h"
#include "tests/support/virtual_session.h"
#include "tests/ui/window_driver.h"

#include <QAbstractItemModelTester>
#include <QDockWidget>
#include <QMessageBox>
#include <QScrollBar>
#include <QTableView>
#include <QTemporaryDir>

namespace lc::test {

class FindAndTrafficTest : public QObject
{
    Q_OBJECT

private slots:
    void oneClickTakesAFindToLiveValues()
    {
        LC_NEEDS(Terminals);
        const auto line = std::make_shared<SimLine>();
        addSteadyModule(*line, {Protocol::DamAscii, 1, {19200}, true});
        const auto server = LineServer::onPseudoTerminal(line);
        Workspace workspace([&] {
            return std::vector<PortInfo>{
                {(*server)->address().name, u"USB adapter"_s, u"A1"_s, true}};
        });
        MainWindow window(workspace);
        window.show();

        press(&window, "search");
        const auto *dialog = shown<FindDialog>(&window);
        LC_VERIFY_CONTAINS(shown<QComboBox>(dialog, "line")->currentText(), u"serial number A1");
        press(dialog, "scan");
        LC_AWAIT(shown<QAbstractButton>(dialog, "show") != nullptr);
        QVERIFY(dialog->isScanning());
        press(dialog, "show");
        LC_AWAIT(liveValue(window, 0) == u"1.002");
        LC_VERIFY_CONTAINS(banners(&window), u"No input range");
    }

    void survivesAFileBeingOpenedAndTheWindowClosedDuringAScan()
    {
        WindowHost host;
        host.workspace().startDemo();
        trigger(host.window(), "findDevices");
        const auto *dialog = shown<FindDialog>(&host.window());
        pick(dialog, "line", u"demo-cabinet"_s);
        press(dialog, "scan");
        LC_AWAIT(shown<QAbstractButton>(dialog, "show") != nullptr);
        host.window().openFile(sourcePath(u"samples/site-v1.lcsite"_s));
        QVERIFY(dialog->isScanning());
        QCOMPARE(host.workspace().station().devices().front()->lineQuality().errors(), 0);
        QVERIFY(host.window().close());
    }

    void followsAnAdapterThatIsPluggedIn()
    {
        std::vector<PortInfo> ports = {{u"COM1"_s}};
        const Workspace workspace([&] { return ports; });
        LinePicker picker(workspace);
        picker.show();
        QVERIFY2(!picker.line(), "A built-in port is never chosen for the user.");
        ports.push_back({u"COM12"_s, u"USB adapter"_s, u"A1"_s, true});
        LC_AWAIT(picker.line() && picker.line()->name == u"COM12");
        QCOMPARE(LinePicker(workspace).line()->name, u"COM12"_s);
    }

    void theConsoleAsksBeforeItWrites()
    {
        WindowHost host;
        host.workspace().startDemo();
        const Demo::Unit &unit = host.workspace().demo()->units().front();
        const auto writes = [&] {
            return unit.line->locked([&] { return unit.device->writesHeard(); });
        };
        QDockWidget *dock = &host.window().trafficDock();
        dock->show();
        const auto send = [&](const QString &text) {
            type(dock, "request", text);
            QTest::keyClick(shown<QLineEdit>(dock, "request"), Qt::Key_Return);
        };
        send(u"03 0001 0001"_s);
        LC_AWAIT(banners(dock).contains(u"Registers: 65535"));

        send(u"06 0001 00FF"_s);
        LC_VERIFY_CONTAINS(shown<QMessageBox>(dock)->text(), u"Write register 1 (0x0001): 255");
        shown<QMessageBox>(dock)->reject();
        QCOMPARE(writes(), 0);
        send(u"06 0001 00FF"_s);
        press(shown<QMessageBox>(dock), "confirm");
        LC_AWAIT(banners(dock).contains(u"Write accepted"));
        QCOMPARE(writes(), 1);
        LC_AWAIT(liveValue(host.window(), 8) == u"disabled");
        QCOMPARE(
            std::ranges::count(host.workspace().station().events(), EventKind::Write, &Event::kind),
            1);

        type(dock, "filter", u"write register"_s);
        auto *frames = shown<FramesView>(dock);
        LC_AWAIT(frames->text().count(u'\n') == 1);
        const QTemporaryDir folder;
        frames->saveTo(folder.filePath(u"traffic.txt"_s));
        QFile saved(folder.filePath(u"traffic.txt"_s));
        QVERIFY(saved.open(QIODevice::ReadOnly));
        QVERIFY(saved.readAll().contains("02 06 00 01 00 FF"));

        LineQualityModel quality(host.workspace().station());
        const QAbstractItemModelTester tester(&quality);
        QVERIFY(quality.index(0, LineQualityModel::Replies).data().toInt() >= 2);
    }

    void theTrafficFollowsUntilTheUserScrollsBack()
    {
        TrafficLog log;
        const auto addFrames = [&log] {
            for (int i = 0; i < 100; ++i)
                log.add({.peer = {.protocol = Protocol::DamAscii}, .bytes = "$01M\r"});
        };
        FramesView view(log);
        view.resize(800, 400);
        view.show();
        const auto *table = shown<QTableView>(&view);
        QScrollBar *bar = table->verticalScrollBar();
        addFrames();
        LC_AWAIT(bar->value() > 0);
        view.resize(800, 200);
        addFrames();
        LC_AWAIT(table->model()->rowCount() == 200 && bar->value() == bar->maximum());

        bar->triggerAction(QAbstractSlider::SliderToMinimum);
        addFrames();
        LC_AWAIT(table->model()->rowCount() == 300);
        QCOMPARE(bar->value(), 0);
    }

    void theTrafficKeepsABoundedNumberOfFrames()
    {
        TrafficLog log;
        TrafficModel model(log);
        const QAbstractItemModelTester tester(&model);
        for (int round = 0; round < 3; ++round) {
            for (int i = 0; i < 3000; ++i)
                log.add({.peer = {.protocol = Protocol::DamAscii}, .bytes = "$01M\r"});
            model.catchUp();
        }
        QCOMPARE(model.rowCount(), static_cast<int>(TrafficLog::capacity));
        LC_VERIFY_CONTAINS(model.rowText(0), u"$01M<CR>\tRead the model");
    }
};

LC_TEST(FindAndTrafficTest)

} // namespace lc::test

#include "find_and_traffic_test.moc"
