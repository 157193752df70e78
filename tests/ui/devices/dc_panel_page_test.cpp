#include "core/models/parameter_model.h"
#include "core/simulator/dc_panel/simulated_panels.h"
#include "core/simulator/demo.h"
#include "core/site/station.h"
#include "tests/support/random_bytes.h"
#include "tests/support/test.h"
#include "ui/devices/dc_panel/panel_page.h"
#include "ui/devices/dc_panel/tile.h"
#include "ui/settings/apply_dialog.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace lc::dc_panel {

class DcPanelPageTest : public QObject
{
    Q_OBJECT

    static constexpr int patience = 30'000;

    struct Rig {
        Rig()
        {
            const std::vector<DeviceConfig> all = demo.site().devices;
            DeviceConfig config = *std::ranges::find(all, u"dc-panel"_s, &DeviceConfig::type);
            config.interval = 20ms;
            unit = demo.unitFor(config);
            with([](Eb90Panel &panel) { panel.charger().fixed = {243, 220, 12.5, -3.4}; });
            device = *station.addDevice(config);
            page = std::make_unique<PanelPage>(*device);
            page->show();
            device->start();
        }

        template <typename Function>
        auto with(const Function &function) const -> std::invoke_result_t<Function, Eb90Panel &>
        {
            return unit->line->locked(
                [&] { return function(dynamic_cast<Eb90Panel &>(*unit->device)); });
        }
        QString tile(const char *id) const { return child<Tile>(id)->text(); }
        int writes() const
        {
            return with([](const Eb90Panel &panel) { return panel.writesHeard(); });
        }
        template <typename Widget>
        Widget *child(const char *name) const
        {
            return page->findChild<Widget *>(QString::fromLatin1(name));
        }

        Demo demo;
        Station station{demo.linkFactory()};
        const Demo::Unit *unit = nullptr;
        LiveDevice *device = nullptr;
        std::unique_ptr<PanelPage> page;
    };

private slots:
    void showsValuesLampsAndTheirChanges()
    {
        const Rig rig;
        QTRY_COMPARE_WITH_TIMEOUT(rig.tile("battery-current"), u"-3.4 A", patience);
        QCOMPARE(rig.tile("insulation-fault"), u"OK");
        const auto *changes = rig.page->findChild<QTableWidget *>();
        QCOMPARE(changes->rowCount(), 0);

        rig.with([](Eb90Panel &panel) { panel.charger().status = insulationFaultBit; });
        QTRY_COMPARE_WITH_TIMEOUT(rig.tile("insulation-fault"), u"Alarm", patience);
        QCOMPARE(changes->rowCount(), 1);
        QCOMPARE(changes->item(0, 1)->text(), u"Insulation fault");

        rig.device->stop();
        QCOMPARE(rig.tile("battery-current"), qualityText(Quality::Disconnected));
        QCOMPARE(rig.tile("ac-fault"), qualityText(Quality::Disconnected));
        rig.with([](Eb90Panel &panel) { panel.charger().status = 0; });
        rig.device->start();
        QTRY_COMPARE_WITH_TIMEOUT(changes->rowCount(), 2, patience);
        QCOMPARE(changes->item(0, 2)->text(), u"OK (in a gap)");

        const PanelPage openedLater(*rig.device);
        const auto *earlier = openedLater.findChild<QTableWidget *>();
        QCOMPARE(earlier->rowCount(), 2);
        QCOMPARE(earlier->item(0, 2)->text(), u"OK (in a gap)");
        QCOMPARE(rig.writes(), 0);
    }

    void findsTheSameChangesInTheHistoryAsLive()
    {
        const Series lamp{.device = u"panel"_s, .point = {.id = u"ac-fault"_s}};
        LiveHistory history;
        history.describe({.id = lamp.device, .series = {lamp}});
        test::RandomBytes random(13);
        LampWatch live(0);
        std::vector<LampChange> expected;
        double state = 1;
        for (int row = 0; row < 6000; ++row) {
            state = random.below(150) == 0 ? 1 - state : state;
            const Sample sample = random.below(10) == 0 ? Sample() : Sample::of(state);
            const Timestamp time(Milliseconds(1'800'000'000'000 + 500LL * row));
            history.append(lamp.device, {.time = time, .samples = {sample}});
            if (const auto change = live.take(time, sample))
                expected.push_back(*change);
        }
        QVERIFY(expected.size() > 20);
        QVERIFY(LampWatch(0).catchUp(history, lamp.key(), PanelPage::maxChanges) == expected);
    }

    void staysLockedEverywhereUntilEnabled()
    {
        const Rig rig;
        const ParameterModel settings(*rig.device);
        const auto editable = [&] {
            return settings.indexOf(u"setpoint1"_s, ParameterModel::NewValue)
                .flags()
                .testFlag(Qt::ItemIsEditable);
        };
        const auto plan = [&] {
            return planChanges(rig.device->configurable(), {}, {{u"charge"_s, u"boost"_s}});
        };
        QVERIFY(!rig.child<QPushButton>("boost")->isEnabled() && !editable() && !plan());

        rig.child<QCheckBox>("enable-controls")->click();
        QVERIFY(rig.child<QPushButton>("boost")->isEnabled() && editable());
        const Result<ChangePlan> made = plan();
        LC_VERIFY_OK(made);

        DeviceConfig config = rig.device->config();
        config.interval = 30ms;
        LC_VERIFY_OK(rig.device->reconfigure(config));
        QVERIFY(!rig.child<QCheckBox>("enable-controls")->isChecked() && !editable());
        QString summary;
        rig.device->apply(*made, this,
                          [&](const ChangeReport &report) { summary = report.summary(); });
        QTRY_VERIFY_WITH_TIMEOUT(summary.contains(u"Locked"), patience);
        QCOMPARE(rig.writes(), 0);
    }

    void writesOnlyAfterShowingTheRawValue()
    {
        const Rig rig;
        rig.child<QCheckBox>("enable-controls")->click();
        QTest::keyClicks(rig.child<QLineEdit>("setpoint3"), u"240.5"_s);
        QTest::keyClick(rig.child<QLineEdit>("setpoint3"), Qt::Key_Return);
        const auto *dialog = rig.page->findChild<ApplyDialog *>();
        QVERIFY(dialog != nullptr);
        QTRY_COMPARE_WITH_TIMEOUT(dialog->stage(), ApplyDialog::Stage::Preview, patience);
        QCOMPARE(dialog->findChild<QTableWidget *>()->item(0, 4)->text(),
                 u"command 41, item 3 = 2405 (0x0965)");
        QCOMPARE(rig.writes(), 0);

        rig.child<QPushButton>("write")->click();
        QTRY_COMPARE_WITH_TIMEOUT(dialog->stage(), ApplyDialog::Stage::Done, patience);
        QCOMPARE(rig.with([](Eb90Panel &panel) { return panel.charger().setPoints[2]; }), 240.5);
        QCOMPARE(rig.writes(), 1);
    }
};

LC_TEST(DcPanelPageTest)

} // namespace lc::dc_panel

#include "dc_panel_page_test.moc"
