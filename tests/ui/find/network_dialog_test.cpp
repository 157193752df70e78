#include "ui/find/network_dialog.h"

#include "tests/ui/window_driver.h"

#include <QTreeWidget>

namespace lc::test {

class NetworkDialogTest : public QObject
{
    Q_OBJECT

private slots:
    void offersRangesButChoosesNone()
    {
        Workspace workspace([] { return std::vector<PortInfo>(); });
        NetworkDialog dialog(workspace, {{u"LAN"_s, 0x7F000507, 24}});
        dialog.show();
        const auto *range = shown<QComboBox>(&dialog, "range");
        QCOMPARE(range->count(), 2);
        QCOMPARE(range->itemData(0).toString(), u"127.0.5.0/24");
        LC_VERIFY_CONTAINS(range->itemText(1), u"DAM-E3000");
        QCOMPARE(range->currentText(), QString());
        press(&dialog, "searchNetwork");
        QVERIFY(!dialog.isSearching());
        LC_VERIFY_CONTAINS(banners(&dialog), u"Choose or type");

        // Search is not pressed for this one.
        type(&dialog, "rangeText", u"203.0.113.80"_s);
        LC_VERIFY_CONTAINS(banners(&dialog), u"another subnet (127.0.5.7/24)");
        QVERIFY(!dialog.isSearching());
    }

    void findsTheUnitsOfTheDemosSubnet()
    {
        WindowHost host;
        host.workspace().startDemo();
        const std::size_t before = host.workspace().station().devices().size();
        trigger(host.window(), "findDevices");
        press(&host.window(), "findEthernet");
        const auto *dialog = shown<NetworkDialog>(&host.window());
        QCOMPARE(shown<QComboBox>(dialog, "range")->count(), 1);
        type(dialog, "rangeText", u"127.0.0.1"_s);
        type(dialog, "units", u"x"_s);
        press(dialog, "searchNetwork");
        LC_VERIFY_CONTAINS(banners(dialog), u"only the simulated subnet");

        pick(dialog, "range", u"198.51.100.0/24"_s);
        type(dialog, "units", u"1,2,7"_s);
        press(dialog, "searchNetwork");
        LC_AWAIT(!dialog->isSearching());
        QCOMPARE(shown<QTreeWidget>(dialog)->topLevelItemCount(), 3);
        press(dialog, "connectAll");
        const std::vector<LiveDevice *> devices = host.workspace().station().devices();
        QCOMPARE(devices.size(), before + 3);
        QVERIFY(devices.back()->config().simulated());
        LC_AWAIT(devices.back()->state() == DeviceState::Live);
    }
};

LC_TEST(NetworkDialogTest)

} // namespace lc::test

#include "network_dialog_test.moc"
