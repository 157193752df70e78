#include "ui/devices/dam_e3000/dump_strip.h"

#include "core/simulator/demo.h"
#include "core/site/station.h"
#include "tests/support/test.h"
#include "ui/widgets/banner.h"

#include <QPushButton>
#include <QSemaphore>
#include <QTemporaryDir>

namespace lc::dam_e3000 {

class DumpStripTest : public QObject
{
    Q_OBJECT

private slots:
    void savesAWholeDumpOrNone()
    {
        constexpr int patience = 30'000;
        const Demo demo;
        Station station(demo.linkFactory());
        const std::vector<DeviceConfig> all = demo.site().devices;
        LiveDevice *device =
            *station.addDevice(*std::ranges::find(all, u"dam-e3000"_s, &DeviceConfig::type));
        DumpStrip strip(*device);
        strip.show();
        const auto *banner = strip.findChild<Banner *>();
        const QTemporaryDir folder;
        QFile file(folder.filePath(u"dump.bin"_s));

        // The line is held, so that the cancel comes before the dump ends.
        QSemaphore held;
        device->run(
            this, [&](Driver &, Bus &) { return held.tryAcquire(1, patience); }, [](bool) {});
        strip.saveTo(file.fileName());
        strip.findChild<QPushButton *>(u"cancel-dump"_s)->click();
        held.release();
        QTRY_VERIFY_WITH_TIMEOUT(banner->text().contains(u"Cancelled"), patience);
        QVERIFY(!file.exists());

        strip.saveTo(folder.filePath(u"no-folder/dump.bin"_s));
        QTRY_VERIFY_WITH_TIMEOUT(banner->text().contains(u"cannot be written"), patience);

        strip.saveTo(file.fileName());
        QTRY_VERIFY_WITH_TIMEOUT(banner->text().startsWith(u"Saved"), patience);
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray content = file.readAll();
        QCOMPARE(content.size(), 8192);
        QCOMPARE(content.sliced(0x20, 5), "DAM-E");
    }
};

LC_TEST(DumpStripTest)

} // namespace lc::dam_e3000

#include "dump_strip_test.moc"
