#include "core/simulator/dam6160/simulated_module.h"
#include "core/simulator/demo.h"
#include "core/simulator/sim_type.h"
#include "ui/devices/dam6160/setup_wizard.h"

#include "tests/ui/window_driver.h"

#include <QLabel>
#include <QTableWidget>

namespace lc::dam6160 {

class SetupWizardTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<WindowHost> m_host;
    SetupWizard *m_wizard = nullptr;
    const Demo::Unit *m_unit = nullptr;

    SimulatedModule &module() const { return dynamic_cast<SimulatedModule &>(*m_unit->device); }
    Settings stored() const
    {
        return m_unit->line->locked([this] { return module().stored(); });
    }
    QString said() const { return test::banners(m_wizard); }
    bool canGoOn() const { return m_wizard->button(QWizard::NextButton)->isEnabled(); }

    void goOn()
    {
        LC_AWAIT(canGoOn());
        QTest::mouseClick(m_wizard->button(QWizard::NextButton), Qt::LeftButton);
    }

    void enterConfigMode()
    {
        for (const char *name : {"power", "config-link", "power"})
            test::press(m_wizard, name);
        goOn();
    }

    void chooseModbusAt5()
    {
        test::type(m_wizard, "address", u"5"_s);
        test::pick(m_wizard, "baud", u"19200"_s);
        test::pick(m_wizard, "protocol", u"Modbus"_s);
        goOn();
    }

    void removeLinkAndSeeValues()
    {
        test::press(m_wizard, "config-link");
        LC_AWAIT(test::shown<QLabel>(m_wizard, "value15")->text().endsWith(u"mA"));
        QVERIFY(m_wizard->button(QWizard::FinishButton)->isEnabled());
    }

private slots:
    void init()
    {
        m_host = std::make_unique<WindowHost>();
        m_host->workspace().startDemo();
        m_unit = &*std::ranges::find(m_host->workspace().demo()->units(), demoLine(DemoLine::Bench),
                                     &Demo::Unit::link);
        test::trigger(m_host->window(), "deviceTool");
        m_wizard = test::shown<SetupWizard>(&m_host->window());
        test::pick(m_wizard, "line", u"demo-bench"_s);
        test::pick(m_wizard, "range", u"0-20 mA"_s);
        goOn();
    }

    void cleanup() { m_host.reset(); }

    void takesAFactoryModuleToModbusAndOffersTheNextAddress()
    {
        enterConfigMode();
        chooseModbusAt5();
        QCOMPARE(test::shown<QTableWidget>(m_wizard)->rowCount(), 5);
        QVERIFY(stored() == Settings());
        test::press(m_wizard, "write");
        QVERIFY(!m_wizard->button(QWizard::CancelButton)->isEnabled());
        goOn();
        QVERIFY(m_wizard->button(QWizard::CancelButton)->isEnabled());
        QVERIFY(stored() == Settings({5, 19200, Protocol::ModbusRtu}));
        removeLinkAndSeeValues();
        QCOMPARE(m_host->workspace().station().devices().back()->config().endpoint.text(),
                 u"Modbus RTU, address 5 (0x05), 19200 8N1"_s);

        QVERIFY(!m_wizard->button(QWizard::CancelButton)->isVisible());
        QTest::mouseClick(m_wizard->button(QWizard::CustomButton1), Qt::LeftButton);
        QVERIFY(m_wizard->button(QWizard::CancelButton)->isVisible());
        enterConfigMode();
        QCOMPARE(test::shown<QLabel>(m_wizard, "stored-address")->text(), u"1 (0x01)"_s);
        QCOMPARE(test::shown<QLineEdit>(m_wizard, "address")->text(), u"6"_s);
        test::type(m_wizard, "address", u"5"_s);
        LC_VERIFY_CONTAINS(said(), u"Address 5 is used");
        test::type(m_wizard, "address", u"6"_s);
        test::pick(m_wizard, "mode", u"Active"_s);
        LC_VERIFY_CONTAINS(said(), u"line of its own");
        QVERIFY(!canGoOn());
    }

    void eachNextModuleIsANewOneAndTheLastGoesOnWorking()
    {
        constexpr int modules = 3;
        for (int done = 0; done < modules; ++done) {
            enterConfigMode();
            if (done == 0)
                chooseModbusAt5();
            else
                goOn();
            test::press(m_wizard, "write");
            goOn();
            removeLinkAndSeeValues();
            QTest::mouseClick(m_wizard->button(QWizard::CustomButton1), Qt::LeftButton);
        }
        const Workspace &workspace = m_host->workspace();
        const std::vector<LiveDevice *> devices = workspace.station().devicesOn(m_unit->link);
        QCOMPARE(std::ssize(devices), modules);
        for (int address = 5; const LiveDevice *device : devices) {
            m_unit = workspace.demo()->unitFor(device->config());
            QVERIFY(stored() == Settings({address++, 19200, Protocol::ModbusRtu}));
            LC_AWAIT(device->state() == DeviceState::Live);
        }
    }

    void aModuleLeftAtAddress1MakesWayForTheNext()
    {
        enterConfigMode();
        test::type(m_wizard, "channels", u"0-7"_s);
        goOn();
        test::press(m_wizard, "write");
        goOn();
        test::press(m_wizard, "config-link");
        LC_AWAIT(m_wizard->button(QWizard::CustomButton1)->isEnabled());
        QTest::mouseClick(m_wizard->button(QWizard::CustomButton1), Qt::LeftButton);
        enterConfigMode();
        LC_VERIFY_CONTAINS(test::shown<QLabel>(m_wizard, "stored-channels")->text(), u"0-15");
    }

    void saysWhatAFirmwareHidesAndSetsItAllTheSame()
    {
        m_unit->line->locked([this] {
            module().setFirmware({.signsReadsAs01 = true, .tellsRunningSettings = true});
            module().setPowered(false);
            module().setConfigLink(true);
            module().setPowered(true);
            module().hear("$01A09\r$01C4\r$01PM\r", {});
        });
        goOn();
        LC_VERIFY_CONTAINS(test::shown<QLabel>(m_wizard, "stored-address")->text(), u"9");
        QCOMPARE(test::shown<QLabel>(m_wizard, "stored-protocol")->text(), u"Not known"_s);
        LC_VERIFY_CONTAINS(said(), u"Baud rate; Protocol; Checksum on ASCII frames; Waits to be "
                                   u"asked, or sends by itself: The stored value is not known");
        QVERIFY(stored() == Settings({9, 9600, Protocol::ModbusRtu, true}));
        test::pick(m_wizard, "baud", u"19200"_s);
        goOn();

        m_unit->line->locked([this] { module().losePowerAfterWrites(2); });
        test::press(m_wizard, "write");
        LC_AWAIT(said().contains(u"May or may not have applied: protocol"));
        m_unit->line->locked([this] { module().setPowered(true); });
        test::press(m_wizard, "putBack");
        LC_AWAIT(said().contains(u"their old value or the new one: baud, protocol"));

        test::press(m_wizard, "write");
        LC_AWAIT(canGoOn());
        LC_VERIFY_CONTAINS(test::shown<QTableWidget>(m_wizard)->item(0, 3)->text(),
                           u"Acknowledged");
        goOn();
        QVERIFY(stored() == Settings({9, 19200}));
        LC_AWAIT(said().contains(u"still in config mode"));
        removeLinkAndSeeValues();
    }

    void takesAModuleToActiveMode()
    {
        enterConfigMode();
        LC_VERIFY_CONTAINS(said(), u"checksum");
        test::pick(m_wizard, "mode", u"Active"_s);
        test::type(m_wizard, "interval", u"100"_s);
        LC_VERIFY_CONTAINS(said(), u"119 ms");
        QVERIFY(!canGoOn());
        test::type(m_wizard, "interval", u"250"_s);
        LC_VERIFY_CONTAINS(test::shown<QLabel>(m_wizard, "rate")->text(), u"4.0 readings");
        goOn();
        test::press(m_wizard, "write");
        goOn();
        removeLinkAndSeeValues();
        QVERIFY(stored().active);
        QVERIFY(m_host->workspace().station().devices().back()->sendsUnasked());
    }

    void noticesALinkThatWasNotFittedOrNotRemoved()
    {
        LC_AWAIT(said().contains(u"not in config mode"));
        QVERIFY(!canGoOn());
        QVERIFY(stored() == Settings());
        enterConfigMode();
        test::type(m_wizard, "channels", u"0-7,15"_s);
        goOn();
        test::press(m_wizard, "write");
        goOn();
        LC_AWAIT(said().contains(u"still in config mode"));
        QVERIFY(!m_wizard->button(QWizard::FinishButton)->isEnabled());
        removeLinkAndSeeValues();
        LC_VERIFY_CONTAINS(test::shown<QLabel>(m_wizard, "value8")->text(), u"disabled");
    }

    void saysWhatWasStoredWhenThePowerFailsMidway()
    {
        enterConfigMode();
        chooseModbusAt5();
        m_unit->line->locked([this] { module().losePowerAfterWrites(2); });
        test::press(m_wizard, "write");
        LC_AWAIT(said().contains(
            u"Written: address. May or may not have applied: baud. Not written: protocol, "));
        QVERIFY(!canGoOn());

        m_unit->line->locked([this] { module().setPowered(true); });
        test::press(m_wizard, "putBack");
        LC_AWAIT(said().contains(u"old settings again"));
        QVERIFY(stored() == Settings());

        m_unit->line->locked([this] { module().losePowerAfterWrites(1); });
        test::press(m_wizard, "write");
        LC_AWAIT(said().contains(u"May or may not have applied: address"));
        m_unit->line->locked([this] { module().setPowered(true); });
        test::press(m_wizard, "write");
        goOn();
        QVERIFY(stored() == Settings({5, 19200, Protocol::ModbusRtu}));
        removeLinkAndSeeValues();
    }
};

LC_TEST(SetupWizardTest)

} // namespace lc::dam6160

#include "setup_wizard_test.moc"
