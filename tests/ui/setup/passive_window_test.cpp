#include "core/simulator/demo.h"
#include "core/site/register_jobs.h"
#include "ui/devices/generic/map_dialog.h"
#include "ui/live/device_page.h"
#include "ui/setup/device_dialog.h"
#include "ui/widgets/banner.h"

#include "tests/ui/window_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QTimer>

namespace lc::test {

class PassiveWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void aPassiveDeviceHasValuesAndRegisters()
    {
        WindowHost host;
        host.workspace().startDemo();
        const Site site = host.workspace().station().site();
        DeviceConfig config = *std::ranges::find(site.devices, u"nhr1340"_s, &DeviceConfig::type);
        config.link = Demo::plcLine();
        DeviceDialog dialog(host.workspace(), config, &host.window());
        dialog.show();
        QVERIFY(shown<QComboBox>(&dialog, "dp") == nullptr);
        press(&dialog, "passive");
        QVERIFY(shown<QComboBox>(&dialog, "dp") != nullptr);
        press(&dialog, "ok");

        LiveDevice &device = *host.workspace().station().devices().back();
        QVERIFY(device.config().passive);
        LC_AWAIT(!device.lastReading().samples.empty() && device.lastReading().samples[0].good());

        DevicePage page(host.workspace(), device);
        page.show();
        page.setCurrentIndex(page.count() - 1);
        LC_AWAIT(shown<QAbstractButton>(&page, "writeCell") != nullptr);
        QVERIFY(!shown<QAbstractButton>(&page, "writeCell")->isEnabled());

        registers::RegisterImage image;
        RegisterFeed feed(device, image);
        feed.read({{modbus::Table::Holding, 0, 30}}, RegisterFeed::Repeat::Always);
        LC_AWAIT(image.values({modbus::Table::Holding, 0, 1}, Instant::clock::now()) ==
                 modbus::Registers{1300});
        QCOMPARE(image.at(modbus::Table::Holding, 29)->cell.quality, Quality::NotAsked);
    }

    void choosingTheModelKeepsWhatWasOverheard()
    {
        WindowHost host;
        host.workspace().startDemo();
        const DeviceConfig heard{.type = u"generic"_s,
                                 .link = Demo::plcLine(),
                                 .endpoint = {Protocol::ModbusRtu, 2, {19200, Parity::Even}},
                                 .passive = true};
        DeviceDialog dialog(host.workspace(), heard, &host.window());
        dialog.show();
        auto *type = shown<QComboBox>(&dialog, "type");
        for (const QString &id : {u"dam6160"_s, u"nhr1340"_s})
            type->setCurrentIndex(type->findData(id));
        press(&dialog, "ok");

        const DeviceConfig &added = host.workspace().station().devices().back()->config();
        QCOMPARE(added.type, u"nhr1340"_s);
        QVERIFY(added.passive && added.link == heard.link);
        QCOMPARE(added.endpoint.text(), heard.endpoint.text());
    }

    void anErrorGoesWithWhatItWasAbout()
    {
        WindowHost host;
        host.workspace().startDemo();
        const DeviceConfig config{
            .type = u"generic"_s, .link = Demo::plcLine(), .options = {{u"map"_s, u" "_s}}};
        DeviceDialog dialog(host.workspace(), config, &host.window());
        dialog.show();
        press(&dialog, "ok");
        LC_VERIFY_CONTAINS(banners(&dialog), u"needs a register map");
        QTimer::singleShot(0, &dialog, [&dialog] {
            auto *editor = dialog.findChild<generic::MapDialog *>();
            QApplication::clipboard()->setText(u"name\taddress\nlevel\t40001\n"_s);
            trigger(*editor, "copy");
            editor->done(QDialog::Accepted);
        });
        press(&dialog, "map");
        QCOMPARE(banners(&dialog), QString());

        type(&dialog, "address", u"300"_s);
        press(&dialog, "ok");
        LC_VERIFY_CONTAINS(banners(&dialog), u"up to 255");
        type(&dialog, "address", u"3"_s);
        QCOMPARE(banners(&dialog), QString());
    }

    void theRegistersTabWarnsOfAnotherMaster()
    {
        WindowHost host;
        host.workspace().startDemo();
        const Result<LiveDevice *> device =
            host.workspace().connectDevice({.type = u"generic"_s, .link = Demo::plcLine()});
        LC_VERIFY_OK(device);
        DevicePage page(host.workspace(), **device);
        page.show();
        LC_AWAIT(std::ranges::any_of(page.findChildren<Banner *>(), [](const Banner *banner) {
            return banner->isVisible() && banner->text().contains(u"Another master");
        }));
    }
};

LC_TEST(PassiveWindowTest)

} // namespace lc::test

#include "passive_window_test.moc"
