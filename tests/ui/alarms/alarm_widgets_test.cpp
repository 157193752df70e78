#include "core/models/point_table_model.h"
#include "core/simulator/line_server.h"
#include "core/site/alarm_monitor.h"
#include "tests/support/module_bench.h"
#include "tests/support/register_slave.h"
#include "tests/support/test.h"
#include "ui/alarms/alarm_bar.h"
#include "ui/alarms/alarm_limits_editor.h"
#include "ui/alarms/show_alarms.h"
#include "ui/trend/point_dialog.h"
#include "ui/trend/trend_pane.h"
#include "ui/trend/trend_view.h"
#include "ui/widgets/banner.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>

namespace lc {

class AlarmWidgetsTest : public QObject
{
    Q_OBJECT

private slots:
    void raisesAcknowledgesAndClears()
    {
        test::ModuleBench bench;
        bench.hold(1, 18);
        AlarmMonitor monitor(bench.station);
        const AlarmBar bar(monitor);
        TrendPane pane;
        showAlarms(monitor, pane);
        QVERIFY(bar.isHidden());
        const auto condition = [&] {
            return pane.points()
                ->index(1, 0)
                .data(PointTableModel::ConditionRole)
                .value<PointTableModel::Condition>();
        };

        bench.device->setPointSetup(u"ch1"_s, {{.name = u"<b>Level"_s}, {.high = 15}});
        QTRY_VERIFY_WITH_TIMEOUT(!bar.isHidden(), 60'000);
        LC_VERIFY_CONTAINS(bar.text(), u"<b>Level – High: above 15 mA");
        QVERIFY(bar.isSounding());
        pane.setSeries(bench.device->source().series);
        QCOMPARE(condition(), PointTableModel::Condition::Alarm);
        QCOMPARE(pane.view()->content().limits.at(pane.points()->seriesAt(1).key()).high, 15);

        bar.findChild<QPushButton *>(u"acknowledge"_s)->click();
        QVERIFY(!bar.isSounding() && !bar.isHidden());
        QCOMPARE(condition(), PointTableModel::Condition::Acknowledged);

        bench.hold(1, 10);
        QTRY_VERIFY_WITH_TIMEOUT(bar.isHidden(), 60'000);
        QCOMPARE(condition(), PointTableModel::Condition::Normal);
        QCOMPARE(bench.count(EventKind::AlarmRaised), 1);
        QCOMPARE(bench.count(EventKind::AlarmAcknowledged), 1);
        QCOMPARE(bench.count(EventKind::AlarmCleared), 1);
    }

    void namingTheRangeClearsTheAlarmOfAScaleThatNeededIt()
    {
        test::ModuleBench bench;
        bench.hold(0, 5);
        const DeviceConfig ranged = bench.device->config();
        DeviceConfig raw = ranged;
        raw.options.remove(u"range"_s);
        LC_VERIFY_OK(bench.device->reconfigure(raw));
        const AlarmMonitor monitor(bench.station);
        const auto said = [&] {
            return monitor.alarmFor({ranged.id, u"ch0"_s}).value_or(Alarm()).fullText();
        };
        QTRY_VERIFY_WITH_TIMEOUT(said().startsWith(u"Not scaled"), 60'000);
        LC_VERIFY_OK(bench.device->reconfigure(ranged));
        QTRY_VERIFY_WITH_TIMEOUT(said().startsWith(u"Cleared – Not scaled"), 60'000);
    }

    void losesADeviceOnceButNotOneThatIsStopped()
    {
        test::ModuleBench bench;
        bench.hold(1, 0);
        DeviceConfig config = bench.device->config();
        config.endpoint.retries = 0;
        config.endpoint.timeout = 100ms;
        LC_VERIFY_OK(bench.device->reconfigure(config));
        const AlarmMonitor monitor(bench.station);
        bench.device->setPointSetup(u"ch1"_s, {.limits = {.watchLoop = true}});
        QTRY_COMPARE_WITH_TIMEOUT(monitor.alarms().size(), 1U, 60'000);
        bench.setPowered(false);
        QTRY_COMPARE_WITH_TIMEOUT(monitor.alarms().size(), 2U, 30'000);
        QCOMPARE(monitor.alarms().front().text, u"Communication lost"_s);
        LC_VERIFY_CONTAINS(monitor.alarms().back().text, u"Loop broken");

        bench.station.removeDevice(bench.device);
        QVERIFY(monitor.alarms().empty());
        QCOMPARE(bench.count(EventKind::AlarmRaised), 2);
    }

    void missesAWatchedPointWhoseBlockFallsSilent()
    {
        const auto line = std::make_shared<SimLine>();
        test::RegisterSlave &slave = line->add(std::make_unique<test::RegisterSlave>());
        line->setConditions({.paced = false});
        slave.protocol = Protocol::ModbusTcp;
        slave.ignores = true;
        slave.put(modbus::Table::Holding, 0, {100});
        slave.put(modbus::Table::Holding, 100, {7777});
        const auto server = LineServer::onLoopback(line, 0);
        LC_VERIFY_OK(server);
        Station station;
        const Result<LiveDevice *> device = station.addDevice(
            {.type = u"generic"_s,
             .link = (*server)->address(),
             .endpoint = {.protocol = Protocol::ModbusTcp},
             .options = {{u"map"_s, u"name,address,table\na,0x0,holding\nb,0x64,holding\n"_s}},
             .interval = 50ms,
             .points = {{u"b"_s, {.limits = {.high = 8000}}}}});
        LC_VERIFY_OK(device);
        AlarmMonitor monitor(station);
        const AlarmBar bar(monitor);
        (*device)->start();
        const auto hasValue = [&](std::size_t point) {
            const Samples &samples = (*device)->lastReading().samples;
            return point < samples.size() && samples[point].good();
        };
        QTRY_VERIFY_WITH_TIMEOUT(hasValue(1), 60'000);

        line->locked([&] { slave.cells.erase({modbus::Table::Holding, 100}); });
        QTRY_VERIFY_WITH_TIMEOUT(hasValue(0) && bar.text().contains(u"b – No reading"), 60'000);
        QVERIFY(!bar.isHidden() && bar.isSounding());
        line->locked([&] { slave.put(modbus::Table::Holding, 100, {7777}); });
        QTRY_VERIFY_WITH_TIMEOUT(bar.text().contains(u"Cleared – No reading"), 60'000);
    }

    void anAlarmThatEndsStaysUntilItIsAcknowledged()
    {
        test::ModuleBench bench;
        bench.hold(1, 18);
        AlarmMonitor monitor(bench.station);
        const AlarmBar bar(monitor);
        TrendPane pane;
        pane.setSeries(bench.device->source().series);
        showAlarms(monitor, pane);
        bench.device->setPointSetup(u"ch1"_s, {.limits = {.low = 5, .high = 15}});
        QTRY_COMPARE_WITH_TIMEOUT(bench.count(EventKind::AlarmRaised), 1, 60'000);
        bench.hold(1, 10);
        QTRY_COMPARE_WITH_TIMEOUT(bench.count(EventKind::AlarmCleared), 1, 60'000);
        QVERIFY(!bar.isHidden() && bar.isSounding());
        LC_VERIFY_CONTAINS(bar.text(), u"Cleared – High: above 15 mA");
        QCOMPARE(pane.points()
                     ->index(1, 0)
                     .data(PointTableModel::ConditionRole)
                     .value<PointTableModel::Condition>(),
                 PointTableModel::Condition::Ended);

        // Neither another alarm on the point nor disconnecting takes it away.
        bench.hold(1, 4.5);
        QTRY_COMPARE_WITH_TIMEOUT(bench.count(EventKind::AlarmRaised), 2, 60'000);
        QCOMPARE(monitor.alarmFor(pane.points()->seriesAt(1).key())->text, u"Low: below 5 mA"_s);
        bench.device->stop();
        LC_VERIFY_CONTAINS(bar.text(), u"Cleared – High");
        LC_VERIFY_CONTAINS(bar.text(), u"No longer watched – Low");

        bar.findChild<QPushButton *>(u"acknowledge"_s)->click();
        QVERIFY(bar.isHidden() && !bar.isSounding());
        QCOMPARE(bench.count(EventKind::AlarmAcknowledged), 2);
    }

    void limitsFollowTheScaleAsItIsTyped()
    {
        PointDialog dialog({.point = {.id = u"ch0"_s, .unit = u"mA"_s}});
        const auto *editor =
            new AlarmLimitsEditor({.point = {.unit = u"mA"_s}}, {.high = 18}, dialog);
        const auto retype = [&](const QString &name, const QString &text) {
            auto *field = dialog.findChild<QLineEdit *>(name);
            field->clear();
            QTest::keyClicks(field, text);
        };
        auto *scaled = dialog.findChild<QCheckBox *>(u"scaled"_s);
        scaled->click();
        retype(u"unit"_s, u"bar"_s);
        retype(u"outputHigh"_s, u"16"_s);
        QCOMPARE(*editor->limits(), (AlarmLimits{.high = 14, .watchLoop = true}));
        retype(u"lowLimit"_s, u"2"_s);
        scaled->click();
        QCOMPARE(*editor->limits(), (AlarmLimits{.low = 6, .high = 18, .unit = u"mA"_s}));
    }

    void remembersTheSoundSwitch()
    {
        Station station;
        AlarmMonitor monitor(station);
        AlarmBar(monitor).findChild<QCheckBox *>()->setChecked(false);
        const AlarmBar next(monitor);
        QVERIFY(!next.findChild<QCheckBox *>()->isChecked());
        next.findChild<QCheckBox *>()->setChecked(true);
    }

    void refusesLimitsThatMakeNoSense()
    {
        const Series series{.point = {.id = u"ch0"_s, .unit = u"mA"_s}};
        PointDialog dialog(series);
        const auto *editor = new AlarmLimitsEditor(series, {.high = 12, .delay = 1500ms}, dialog);
        auto *low = dialog.findChild<QLineEdit *>(u"lowLimit"_s);
        for (const QString &text : {u"13"_s, u"low"_s}) {
            low->setText(text);
            dialog.accept();
            QCOMPARE(dialog.result(), QDialog::Rejected);
            QVERIFY(
                dialog.findChild<Banner *>()->text().contains(u"low limit", Qt::CaseInsensitive));
        }
        low->setText(u"5"_s);
        dialog.accept();
        QCOMPARE(dialog.result(), QDialog::Accepted);
        QCOMPARE(*editor->limits(),
                 (AlarmLimits{.low = 5, .high = 12, .delay = 1500ms, .unit = u"mA"_s}));
    }
};

LC_TEST(AlarmWidgetsTest)

} // namespace lc

#include "alarm_widgets_test.moc"
