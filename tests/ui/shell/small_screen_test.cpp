#include "core/parameters/backup.h"
#include "core/simulator/demo.h"
#include "ui/alarms/alarm_bar.h"
#include "ui/devices/dam6160/setup_wizard.h"
#include "ui/devices/generic/import_dialog.h"
#include "ui/devices/generic/map_dialog.h"
#include "ui/find/find_dialog.h"
#include "ui/find/network_dialog.h"
#include "ui/listen/listen_dialog.h"
#include "ui/live/device_page.h"
#include "ui/settings/apply_dialog.h"
#include "ui/settings/compare_dialog.h"
#include "ui/shell/device_list.h"
#include "ui/shell/preferences.h"
#include "ui/trend/trend_view.h"

#include "tests/ui/window_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QDockWidget>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QTableWidget>
#include <QTreeWidget>

namespace lc::test {

/// A laptop of 1366 x 768 at 150 %, in both languages.
class SmallScreenTest : public QObject
{
    Q_OBJECT

    /// What the task bar and a title bar leave of 910 x 512.
    static constexpr QSize room{902, 450};

    std::unique_ptr<WindowHost> m_host;

    MainWindow &window() const { return m_host->window(); }
    LiveDevice &device(const QString &type) const
    {
        const std::vector<LiveDevice *> all = m_host->workspace().station().devices();
        return **std::ranges::find(all, type, [](const LiveDevice *d) { return d->config().type; });
    }

    static QString misfits(const QWidget *top)
    {
        QStringList found;
        if (top->width() > room.width() || top->height() > room.height())
            found << u"%1 x %2"_s.arg(top->width()).arg(top->height());
        for (const QAbstractScrollArea *area : top->findChildren<QAbstractScrollArea *>()) {
            if (area->isVisible() && area->window() == top &&
                area->horizontalScrollBar()->isVisible())
                found << QString::fromLatin1(area->metaObject()->className()) + u' ' +
                             area->accessibleName();
        }
        return found.join(u", ");
    }

    static void check(QWidget *top)
    {
        QVERIFY(top != nullptr);
        top->resize(top->size().boundedTo(room));
        // Layouts and columns follow one another.
        for (int pass = 0; pass < 4; ++pass)
            QCoreApplication::processEvents();
        QTRY_COMPARE(top->windowTitle() + misfits(top), top->windowTitle());
    }

    static void checkTabs(QWidget *top, QTabWidget *tabs)
    {
        for (int tab = 0; tab < tabs->count(); ++tab) {
            tabs->setCurrentIndex(tab);
            check(top);
        }
    }

    static QDialog *dialogOnTop()
    {
        return qobject_cast<QDialog *>(QApplication::activeModalWidget());
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("chinese");
        QTest::newRow("English") << false;
        QTest::newRow("Chinese") << true;
    }

    void init()
    {
        QFETCH_GLOBAL(const bool, chinese);
        QSettings().clear();
        saveLanguage(chinese ? Language::Chinese : Language::English);
        m_host = std::make_unique<WindowHost>();
        m_host->workspace().startDemo();
        window().showNormal();
        window().resize(room);
    }

    void cleanup()
    {
        m_host.reset();
        saveLanguage(Language::English);
    }

    void pagesFit()
    {
        for (LiveDevice *one : m_host->workspace().station().devices()) {
            bool read = false;
            one->readParameters(this, [&read](const auto & /*values*/) { read = true; });
            LC_AWAIT(read && one->state() == DeviceState::Live);
            window().showDevice(one);
            checkTabs(&window(), shown<DevicePage>(&window()));
        }
        window().showDevice(nullptr);
        check(&window());
        window().showRecordings();
        LC_AWAIT(shown<QTreeWidget>(&window())->topLevelItemCount() > 0);
        check(&window());
        window().eventsDock().show();
        check(&window());
        window().eventsDock().hide();
        window().trafficDock().show();
        checkTabs(&window(), window().trafficDock().findChild<QTabWidget *>());
    }

    void anAlarmAndALostDeviceMoveNothing()
    {
        LiveDevice &module = device(u"dam6160"_s);
        LC_AWAIT(liveValue(window(), 1).toDouble() > 4);
        check(&window());
        const auto places = [this] {
            QList<QRect> all;
            for (const QWidget *part : std::initializer_list<const QWidget *>{
                     shown<QTableView>(&window()), window().pages().currentLive()->pane()->view(),
                     &window().devices()})
                all << QRect(part->mapTo(&window(), QPoint()), part->size());
            return all;
        };
        const QList<QRect> before = places();
        const Demo::Unit *unit = m_host->workspace().demo()->unitFor(module.config());
        unit->line->locked([unit] { unit->device->setPowered(false); });
        LC_AWAIT(shown<AlarmBar>(&window()) != nullptr && !module.lastReading().problem.isEmpty());
        window().showHint(u"A hint"_s);
        check(&window());
        QCOMPARE(places(), before);
        LC_VERIFY_CONTAINS(banners(&window()), module.lastReading().problem);
        QVERIFY(shown<AlarmBar>(&window())->width() > room.width() / 2);
    }

    void theDialogsOfTheMenusFit()
    {
        LC_AWAIT(!liveValue(window(), 1).isEmpty());
        for (const char *action :
             {"channelList", "exportCsv", "makeReport", "testAdapter", "guide"}) {
            trigger(window(), action);
            auto *dialog = shown<QDialog>(&window());
            check(dialog);
            delete dialog;
        }
        emit window().pages().currentLive() -> pane()->editRequested(
            device(u"dam6160"_s).source().series.front().key());
        check(dialogOnTop());
        delete dialogOnTop();

        trigger(window(), "addDevice");
        auto *types = shown<QComboBox>(dialogOnTop(), "type");
        for (int model = 0; model < types->count(); ++model) {
            types->setCurrentIndex(model);
            check(dialogOnTop());
        }
        press(dialogOnTop(), "passive");
        checkTabs(dialogOnTop(), shown<QTabWidget>(dialogOnTop()));
    }

    void findingAndListeningFit()
    {
        trigger(window(), "findDevices");
        auto *find = shown<FindDialog>(&window());
        pick(find, "line", u"demo-cabinet"_s);
        QVERIFY(!QTest::currentTestFailed());
        press(find, "scan");
        LC_AWAIT(shown<QAbstractButton>(find, "show") != nullptr);
        check(find);
        delete find;

        trigger(window(), "findDevices");
        press(&window(), "findEthernet");
        auto *network = shown<NetworkDialog>(&window());
        pick(network, "range", u"198.51.100.0/24"_s); // The demo's, which is in memory.
        QVERIFY(!QTest::currentTestFailed());
        type(network, "units", u"1,2"_s);
        press(network, "searchNetwork");
        LC_AWAIT(!network->isSearching());
        check(network);

        auto *listen = ListenDialog::openOn(m_host->workspace(), Demo::plcLine(), &window());
        LC_AWAIT(shown<QTableWidget>(listen, "units")->rowCount() == 4);
        shown<QTableWidget>(listen, "units")->selectRow(3);
        checkTabs(listen, shown<QTabWidget>(listen));
    }

    void writingAndComparingFit()
    {
        LiveDevice &controller = device(u"nhr1340"_s);
        ApplyDialog *apply = ApplyDialog::change(controller, {{u"dp"_s, u"0"_s}}, &window());
        LC_AWAIT(apply->stage() == ApplyDialog::Stage::Preview);
        check(apply);
        delete apply;

        std::vector<Comparison> rows;
        for (const Parameter &row :
             controller.configurable().parameters(controller.parameterValues())) {
            const QString value = row.format(controller.parameterValues().value(row.name));
            rows.push_back(
                {.parameter = row, .onDevice = value, .inBackup = value, .differs = true});
        }
        CompareDialog compare(controller.config().name, {}, rows, &window());
        compare.show();
        check(&compare);
    }

    void theWizardFits()
    {
        dam6160::SetupWizard wizard(m_host->workspace(), nullptr, &window());
        wizard.show();
        pick(&wizard, "line", u"demo-bench"_s);
        QVERIFY(!QTest::currentTestFailed());
        const auto goOn = [&wizard] {
            LC_AWAIT(wizard.button(QWizard::NextButton)->isEnabled());
            check(&wizard);
            wizard.next();
        };
        goOn();
        for (const char *name : {"power", "config-link", "power"})
            press(&wizard, name);
        goOn();
        type(&wizard, "address", u"5"_s);
        goOn();
        press(&wizard, "write");
        goOn();
        press(&wizard, "config-link");
        LC_AWAIT(wizard.button(QWizard::FinishButton)->isEnabled());
        check(&wizard);
    }

    void aMapAndItsImportFit()
    {
        const DeviceConfig &meter = device(u"generic"_s).config();
        generic::MapDialog editor(
            meter.options.value(u"map"_s),
            DeviceReach{&m_host->workspace().station(), meter.link, meter.endpoint, true});
        editor.show();
        check(&editor);
        QApplication::clipboard()->setText(
            u"Title\tRegister\tData type\tGain\tUnit\tAccess\tRemark\n"
            "Limit of the current in phase 1\t2\tU16\t10\tA\tRW\tTakes effect after a restart\n"_s);
        trigger(editor, "copy");
        check(shown<generic::ImportDialog>(&editor));
    }
};

LC_TEST(SmallScreenTest)

} // namespace lc::test

#include "small_screen_test.moc"
