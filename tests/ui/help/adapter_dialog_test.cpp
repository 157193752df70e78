#include "core/link/memory_link.h"
#include "core/simulator/sim_line.h"
#include "ui/help/adapter_dialog.h"
#include "ui/help/diagnostics.h"
#include "ui/help/latency_hint.h"
#include "ui/setup/device_dialog.h"
#include "ui/site/line_picker.h"
#include "ui/site/workspace.h"

#include "tests/ui/window_driver.h"

#include <QSignalSpy>
#include <QTableWidget>

namespace lc::test {

class AdapterDialogTest : public QObject
{
    Q_OBJECT

    /// No system has a port of this name.
    static PortInfo absentAdapter()
    {
        return {.name = u"/nonexistent/adapter"_s,
                .serialNumber = u"X77"_s,
                .usb = true,
                .hasLatencyTimer = true};
    }
    static std::vector<PortInfo> oneAdapter() { return {absentAdapter()}; }
    static DeviceConfig moduleAt(int address)
    {
        return {.type = u"dam6160"_s,
                .link = absentAdapter().address(),
                .endpoint = {.address = address}};
    }

private slots:
    void testsOnlyAFreePortThatIsOffTheLineAndKeepsTheResult()
    {
        const auto line = std::make_shared<SimLine>();
        line->setConditions({.paced = false, .echo = true});
        Workspace workspace(oneAdapter);
        LiveDevice *device = *workspace.connectDevice(moduleAt(1));
        AdapterDialog dialog(workspace, nullptr, [&](const LinkAddress & /*address*/) {
            return std::make_unique<MemoryLink>(line);
        });
        dialog.show();
        QVERIFY(!shown<QAbstractButton>(&dialog, "start")->isEnabled());
        press(&dialog, "offLine");
        press(&dialog, "start");
        LC_VERIFY_CONTAINS(banners(&dialog), u"Disconnect it first");

        device->stop();
        press(&dialog, "start");
        LC_AWAIT(banners(&dialog).contains(u"Every byte came through"));
        QCOMPARE(shown<QTableWidget>(&dialog)->item(3, 0)->text(), u"115200"_s);
        LC_VERIFY_CONTAINS(diagnosticsText(workspace), u"115200\t256\t0\t");

        const auto *start = shown<QAbstractButton>(&dialog, "start");
        QVERIFY(!start->isEnabled());
        press(&dialog, "offLine");
        pick(&dialog, "method", u"A second"_s);
        QVERIFY(!start->isEnabled());
        press(&dialog, "offLine");
        shown<LinePicker>(&dialog, "first")->setLine({.name = u"/nonexistent/other"_s});
        QVERIFY(!start->isEnabled());
    }

    void tellsOfTheLatencyTimerOnce()
    {
        Workspace workspace(oneAdapter);
        LC_VERIFY_OK(workspace.station().addDevice(moduleAt(1)));
        LatencyHint hint(workspace, nullptr);
        const QSignalSpy noticed(&hint, &LatencyHint::noticed);
        for (int poll = 0; poll < 80; ++poll) {
            workspace.station().traffic().add({.time = Timestamp(poll * 16ms),
                                               .peer = {absentAdapter().name},
                                               .kind = TrafficKind::Reply,
                                               .responseTime = 14ms});
            hint.look();
        }
        QCOMPARE(noticed.size(), 1);
        LC_VERIFY_CONTAINS(noticed.front().front().toString(), u"steps of 16 ms");
    }

    void aDeviceKeepsItsAdapterWhileAnotherHasItsName()
    {
        const Workspace workspace(oneAdapter);
        LinePicker picker(workspace);
        const LinkAddress away{.name = absentAdapter().name, .serialNumber = u"Y88"_s};
        picker.setLine(away);
        QVERIFY(*picker.line() == away);
    }

    void setsSevenBitsForADeviceAndRtsForItsWholeLine()
    {
        Workspace workspace(oneAdapter);
        DeviceConfig ascii = moduleAt(1);
        ascii.endpoint.protocol = Protocol::DamAscii;
        LiveDevice *first = *workspace.connectDevice(ascii);
        const LiveDevice *second = *workspace.connectDevice(moduleAt(2));
        DeviceDialog dialog(workspace, *first, nullptr);
        dialog.findChild<QComboBox *>(u"framing"_s)->setCurrentText(u"7E1"_s);
        trigger(dialog, "rts");
        dialog.accept();
        QCOMPARE(first->config().endpoint.format.text(), u"9600 7E1"_s);
        QVERIFY(!first->config().link.rts && first->config().link == second->config().link);
        QVERIFY(second->state() != DeviceState::Stopped);
        QVERIFY(!LinePicker(workspace).line()->rts);
    }
};

LC_TEST(AdapterDialogTest)

} // namespace lc::test

#include "adapter_dialog_test.moc"
