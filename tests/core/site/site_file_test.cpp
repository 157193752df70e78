#include "core/alarms/alarm.h"
#include "core/base/json_file.h"
#include "core/base/whole_file.h"
#include "core/devices/dam6160/scaling.h"
#include "core/site/channel_list.h"
#include "core/site/site_file.h"

#include "tests/support/paths.h"
#include "tests/support/test.h"

#include <QFile>
#include <QRandomGenerator>
#include <QStringEncoder>
#include <QTemporaryDir>

namespace lc {

class SiteFileTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    QString path() const { return m_folder.filePath(u"现场.lcsite"_s); }

    static QByteArray contentOf(const QString &name)
    {
        QFile file(name);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }
    static QByteArray sample() { return contentOf(test::sourcePath(u"samples/site-v1.lcsite"_s)); }

    Result<Site> load(const QByteArray &content) const
    {
        const Status written = writeWholeFile(path(), content);
        return written ? loadSite(path()) : written.error();
    }

    static std::vector<Point> channels()
    {
        const dam6160::Scaling scaling{dam6160::findRange(u"0-20mA"_s)};
        return {scaling.point(0), scaling.point(1), scaling.point(2)};
    }

    static Result<PointSetups> paste(const QString &text, const PointSetups &before = {})
    {
        Result<CsvReader> reader = CsvReader::fromText(text, channelListFormat());
        ChannelList list(channels(), before);
        const Status read = reader ? list.read(*reader) : reader.error();
        return read ? list.setups() : read.error();
    }

private slots:
    void opensVersion1WholeAndWritesItBack()
    {
        const Result<Site> site = load(sample());
        LC_VERIFY_OK(site);
        QCOMPARE(site->info.name, u"泵房 2"_s);
        const DeviceConfig &module = site->devices.at(0);
        QVERIFY(module.endpoint ==
                Endpoint({Protocol::DamAscii, 17, {19200}, true, 300ms, 1, 5ms, EchoMode::On}));
        QCOMPARE(module.link.serialNumber, u"A1B2C3"_s);
        QCOMPARE(module.interval, 250ms);
        QCOMPARE(module.points[u"ch0"_s].style.scale.value().apply(12), 8);
        QVERIFY(module.points[u"ch0"_s].limits == AlarmLimits({1, 12.5, 0.2, 2s, true}));
        QVERIFY(!module.points[u"ch1"_s].style.visible);
        QCOMPARE(site->devices.at(1).link.port, 4001);

        LC_VERIFY_OK(saveSite(path(), *site));
        QVERIFY(*loadSite(path()) == *site);
        QStringEncoder utf16(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
        QVERIFY(*load(utf16(QString::fromUtf8(sample()))) == *site);
        QVERIFY(*load("\xEF\xBB\xBF" + sample().replace('\n', "\r\n")) == *site);
    }

    void scalesAndLimitsKeepTheirUnits()
    {
        const Result<Site> site = loadSite(test::sourcePath(u"samples/site-v2.lcsite"_s));
        LC_VERIFY_OK(site);
        const DeviceConfig &module = site->devices.at(0);
        const Source source = describeSource(module, (*makeDriver(module))->points());
        QCOMPARE(source.series[0].unit(), u"V"_s);
        QVERIFY(module.points[u"ch0"_s].limits.watchLoop);
        QCOMPARE(source.series[1].scaled(12), 50);
        QVERIFY(!limitsApply(source.series[2], module.points[u"ch2"_s].limits));

        Site unwatched = *site;
        unwatched.devices[0].points[u"ch0"_s].limits.watchLoop = false;
        LC_VERIFY_OK(saveSite(path(), unwatched));
        QVERIFY(*loadSite(path()) == unwatched);
    }

    void aDeviceOfVersion2MayBePassive()
    {
        const Result<Site> site = loadSite(test::sourcePath(u"samples/site-v2.lcsite"_s));
        LC_VERIFY_OK(site);
        QVERIFY(!site->devices.at(0).passive);
        QVERIFY(site->devices.at(1).passive);
        QCOMPARE(site->devices.at(1).options.value(u"dp"_s), u"1"_s);
    }

    void aScaleOfVersion1TakesTheUnitOfItsInput()
    {
        const auto taken = [this](const QByteArray &content) {
            return load(content)->devices.at(0).points[u"ch0"_s].style.scale->inputUnit;
        };
        QCOMPARE(taken(sample()), u"mA"_s);
        QCOMPARE(taken(sample().replace("0-20mA", "0-10V")), u"mA"_s);
        QCOMPARE(taken(sample()
                           .replace("0-20mA", "0-10V")
                           .replace(R"(4, "signalHigh": 20)", R"(0, "signalHigh": 10)")),
                 u"V"_s);
    }

    void limitsFollowAChannelListsScale()
    {
        const PointSetups before = *paste(u"channel,alarm high\nch0,18\n"_s);
        const AlarmLimits followed{.high = 14, .watchLoop = true};
        QCOMPARE(paste(u"ch0\tP\tbar\t0\t16\n"_s, before)->value(u"ch0"_s).limits, followed);
        QCOMPARE(paste(u"channel,unit,low,high,alarm high\nch0,bar,0,16,14\n"_s, before)
                     ->value(u"ch0"_s)
                     .limits,
                 followed);

        QString saved = QString::fromUtf8(ChannelList(channels(), before).csv().mid(3));
        saved.replace(u"ch0,,,,,"_s, u"ch0,,bar,0,16,"_s);
        QCOMPARE(paste(saved, before)->value(u"ch0"_s).limits, followed);
        QCOMPARE(paste(saved)->value(u"ch0"_s).style.scale->inputUnit, u"mA"_s);
        LC_VERIFY_CONTAINS(paste(saved.replace(u",mA"_s, u",psi"_s)).error().message, u"psi");
    }

    void refusesANewerVersionUntouched()
    {
        const QByteArray newer = sample().replace("\"version\": 1", "\"version\": 3");
        LC_VERIFY_CONTAINS(load(newer).error().message, u"newer");
        QVERIFY(!saveSite(path(), {}));
        QCOMPARE(contentOf(path()), newer);
    }

    void namesWhatIsWrong()
    {
        const auto problem = [this](const char *right, const char *wrong) {
            return load(sample().replace(right, wrong)).error().message;
        };
        LC_VERIFY_CONTAINS(problem("19200", "\"fast\""), u"devices[0].baud");
        LC_VERIFY_CONTAINS(problem("\"line\": 2", "\"line\": 3"), u"devices[1].line");
        LC_VERIFY_CONTAINS(problem("\"signalHigh\": 20", "\"signalHigh\": 4"),
                           u"ch0.scale.signalHigh");
        LC_VERIFY_CONTAINS(problem("device2", "device1"), u"devices[1].id");
        LC_VERIFY_CONTAINS(problem("0-20mA", "0-21mA"), u"0-20mA");
        LC_VERIFY_CONTAINS(problem("\"technician\": \"\",", "\"technician\""), u"line 6");
        LC_VERIFY_CONTAINS(load(QByteArray(maxJsonFileBytes + 1, ' ')).error().message,
                           u"too large");
    }

    void aDamagedFileIsRefusedOrSound()
    {
        QRandomGenerator random(3);
        const QByteArray whole = sample();
        for (int round = 0; round < 300; ++round) {
            QByteArray damaged = whole;
            damaged[random.bounded(damaged.size())] = "0-9e\"x{]:,"[random.bounded(10)];
            const Result<Site> site = load(damaged);
            if (!site) {
                QCOMPARE(site.error().kind, ErrorKind::File);
                continue;
            }
            LC_VERIFY_OK(saveSite(path(), *site));
            QVERIFY(*loadSite(path()) == *site);
        }
    }

    void takesAChannelListAsPeoplePasteIt()
    {
        const PointSetups names = *paste(u"Inlet\r\n\r\n=Outlet\r\n"_s);
        QCOMPARE(names[u"ch0"_s].style.name, u"Inlet"_s);
        QCOMPARE(names[u"ch2"_s].style.name, u"=Outlet"_s);
        QCOMPARE(
            paste(u"IN1\tPressure\tbar\t0\t16\n"_s)->value(u"ch1"_s).style.scale.value().apply(12),
            8);

        const PointSetups full = *paste(
            u"Pump house\n\nNAME;Channel;Unit;Low;High;Alarm high\n压力;2;MPa;0;1,6;1,25\n"_s);
        QCOMPARE(full[u"ch2"_s].style.scale.value().output.high, 1.6);
        QCOMPARE(full[u"ch2"_s].limits.high, 1.25);
        QVERIFY(
            paste(QString::fromUtf8(ChannelList(channels(), full).csv().mid(3)))->value(u"ch2"_s) ==
            full[u"ch2"_s]);

        LC_VERIFY_CONTAINS(paste(u"channel,name\nch0,a\nch9,b\n"_s).error().message, u"line 3");
        LC_VERIFY_CONTAINS(paste(u"channel,name,unit\nch0,a,bar\n"_s).error().message,
                           u"needs a scale");
    }
};

LC_TEST(SiteFileTest)

} // namespace lc

#include "site_file_test.moc"
