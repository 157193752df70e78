#include "core/loopcheck/loop_runner.h"

#include "core/loopcheck/loop_document.h"
#include "core/loopcheck/loop_edits.h"
#include "core/loopcheck/loop_scope.h"
#include "core/loopcheck/loop_verdict.h"
#include "core/recording/recorder.h"
#include "core/recording/recording.h"
#include "core/simulator/sim_type.h"
#include "core/site/alarm_monitor.h"
#include "tests/support/module_bench.h"
#include "tests/support/test.h"

namespace lc {
namespace {

constexpr int longestRun = 120'000;

} // namespace

/// Two modules on one line, and a calibrator whose leads reach whichever inputs are named.
struct TwoCabinets : test::ModuleBench {
    using Module = dam6160::SimulatedModule;

    LoopScopeRecorder scope{station};
    AlarmMonitor alarms{station};
    std::unique_ptr<LoopRunner> runner = std::make_unique<LoopRunner>(*device, &alarms);
    LiveDevice *second = nullptr;
    std::array<Module *, 2> modules{dynamic_cast<Module *>(unit->device)};
    /// The second module's inputs count from 16.
    std::set<int> wired;
    double error = 0;

    TwoCabinets()
    {
        DeviceConfig config = device->config();
        config.id.clear();
        config.name = u"Cabinet B"_s;
        config.endpoint.address = 9;
        config.points.clear();
        modules[1] = dynamic_cast<Module *>(&unit->line->add(std::move(*makeSimDevice(config))));
        second = *station.addDevice(config);
        second->start();
        dial(10);
        QObject::connect(runner.get(), &LoopRunner::prompted, device, [this] {
            dial(runner->check()->run().spec.target(runner->check()->prompt().point) + error);
        });
    }

    void dial(double value) const
    {
        unit->line->locked([&] {
            for (const int index : {0, 1}) {
                modules.at(index)->setInput([=, inputs = wired](int asked, Instant /*now*/) {
                    return std::optional(inputs.contains(index * 16 + asked) ? value : 10);
                });
            }
        });
    }

    bool begin(const std::vector<std::size_t> &chosen, const std::set<int> &inputs)
    {
        wired = inputs;
        dial(10);
        const auto isIdle = [](const LiveDevice *one) {
            const Samples &samples = one->lastReading().samples;
            return one->state() == DeviceState::Live && !samples.empty() &&
                   std::ranges::all_of(
                       samples, [](Sample sample) { return std::abs(sample.value - 10) < 1; });
        };
        return QTest::qWaitFor([&] { return std::ranges::all_of(station.devices(), isIdle); },
                               longestRun) &&
               runner->start(chosen, {.points = {0, 50, 100}, .settling = 100ms});
    }

    bool check(std::size_t channel, const std::set<int> &inputs)
    {
        return begin({channel}, inputs) &&
               QTest::qWaitFor([&] { return runner->check() == nullptr; }, longestRun);
    }

    JobVerdict verdict() const { return judgeJob(loopJobOf(station)); }
    QString standing(const LiveDevice *of, std::size_t channel) const
    {
        return verdict().find(of->config().id)->channels.at(channel).text();
    }
    QString log() const
    {
        QStringList lines;
        for (const Event &entry : station.events()) {
            if (entry.kind == EventKind::LoopCheck)
                lines << entry.text;
        }
        return lines.join(u'\n');
    }
};

class LoopRunnerTest : public QObject
{
    Q_OBJECT

private slots:
    void findsABridgeAndACrossingToAnotherDevice()
    {
        TwoCabinets rig;
        QVERIFY(rig.check(8, {8}));
        QVERIFY(rig.check(8, {8, 16 + 3}));
        QCOMPARE(rig.standing(rig.device, 8), u"Bridged: Cabinet B, ch3"_s);
        QCOMPARE(rig.standing(rig.second, 3), u"Bridged: Analog inputs, ch8"_s);
        QVERIFY(rig.check(9, {16 + 9}));
        QCOMPARE(rig.standing(rig.device, 9), u"Crossed: Cabinet B, ch9"_s);

        QVERIFY(!discardRun(*rig.device, u"ch8"_s, 1, u" "_s));
        LC_VERIFY_OK(discardRun(*rig.device, u"ch8"_s, 1, u"A lead touched both"_s));
        QCOMPARE(rig.standing(rig.device, 8), u"Pass"_s);
        QCOMPARE(rig.standing(rig.second, 3), u"Not checked"_s);
        LC_VERIFY_CONTAINS(rig.log(), u"Cabinet B, ch3: Result discarded (Bridged: Analog inputs, "
                                      "ch8). Reason: A lead touched both");
    }

    void keepsAResultAtItsAddressAndRange()
    {
        TwoCabinets rig;
        QVERIFY(rig.check(0, {0}));
        const DeviceConfig original = rig.device->config();
        std::array<DeviceConfig, 4> edits{original, original, original, original};
        edits[0].endpoint.address = 5;
        edits[1].options[u"range"_s] = u"0-10V"_s;
        edits[2].link = demoLine(DemoLine::Bench);
        edits[3].endpoint.format.baud = 19200;
        edits[3].endpoint.timeout = 900ms;
        rig.device->stop();
        for (const DeviceConfig &edit : edits) {
            LC_VERIFY_OK(rig.device->reconfigure(edit));
            QCoreApplication::processEvents();
            QCOMPARE(rig.standing(rig.device, 0),
                     &edit == &edits[3] ? u"Pass"_s : u"Taken elsewhere"_s);
            LC_VERIFY_OK(rig.device->reconfigure(original));
            QCOMPARE(rig.standing(rig.device, 0), u"Pass"_s);
        }
        rig.device->setPointSetup(u"ch0"_s, {{.name = u"Renamed"_s}, {}});
        const ChannelVerdict channel = rig.verdict().devices.at(0).channels.at(0);
        QCOMPARE(channel.setup.name, u"Renamed"_s);
        QCOMPARE(channel.asFound->setup.name, original.points[u"ch0"_s].style.name);
        QCOMPARE(channel.asFound->setup.scale->unit, original.points[u"ch0"_s].style.scale->unit);
    }

    void keepsAResultWithTheRowOfItsMap()
    {
        TwoCabinets rig;
        DeviceConfig config = rig.device->config();
        const auto useRow = [&](const QString &row) {
            config.addedPoints = u"name,address,type,scale,offset,unit,order,table\nflow,"_s + row;
            return rig.device->reconfigure(config);
        };
        const QString checked = u"40001,uint32,0.005,-1,mA,,"_s;
        LC_VERIFY_OK(useRow(checked));
        QTRY_VERIFY_WITH_TIMEOUT(rig.device->state() == DeviceState::Live &&
                                     rig.device->lastReading().samples.size() == 17,
                                 longestRun);
        LC_VERIFY_OK(rig.runner->start({16}, {.from = 4, .to = 20}));
        rig.runner->skipChannel();
        rig.device->stop();
        const ChannelVerdict channel = rig.verdict().devices.at(0).channels.at(16);
        QCOMPARE(channel.asFound->origin->input.text(), u"holding 0 uint32 ×0.005 -1 mA"_s);
        const QJsonObject stored = rig.station.document(loopDocument.name.toString());
        QVERIFY(loopJobFromJson(stored)->devices.at(0).channels.at(16).runs.at(0).origin ==
                channel.asFound->origin);

        for (const QString &row :
             {u"40002,uint32,0.005,-1,mA,,"_s, u"30001,uint32,0.005,-1,mA,,"_s,
              u"40001,int32,0.005,-1,mA,,"_s, u"40001,uint32,0.004,-1,mA,,"_s,
              u"40001,uint32,0.005,1,mA,,"_s, u"40001,uint32,0.005,-1,mA,CDAB,"_s}) {
            LC_VERIFY_OK(useRow(row));
            QCOMPARE(rig.standing(rig.device, 16), u"Taken elsewhere"_s);
        }
        LC_VERIFY_OK(useRow(u"0x0000,uint32,0.005,-1,mA,ABCD,holding"_s));
        QCOMPARE(rig.standing(rig.device, 16), u"Skipped"_s);

        // As a result of the first release, and as one that came with a recording.
        for (const bool released : {false, true}) {
            LC_VERIFY_OK(useRow(checked));
            LoopJob job = loopJobOf(rig.station);
            if (released)
                job.devices.at(0).channels.at(16).runs.at(0).origin.reset();
            else
                job.devices.at(0).options.clear();
            saveLoopJob(rig.station, *loopJobFromJson(loopJobToJson(job)));
            QCOMPARE(rig.standing(rig.device, 16), u"Skipped"_s);
            LC_VERIFY_OK(useRow(u"40003,uint32,0.005,-1,mA,,"_s));
            QCOMPARE(rig.standing(rig.device, 16), u"Taken elsewhere"_s);
        }

        const auto mappingWith = [&](const QString &name, int address) {
            const Status used =
                useRow(u"40001,int16,10^-%1,,mA,,\n%1,%2,uint16,,,,,"_s.arg(name).arg(address));
            return used ? rig.device->source().series.at(16).point.mapping : used.error().message;
        };
        QCOMPARE(mappingWith(u"dp"_s, 40002), u"holding 0 int16 ×10^-(holding 1 uint16)"_s);
        QCOMPARE(mappingWith(u"places"_s, 40002), u"holding 0 int16 ×10^-(holding 1 uint16)"_s);
        QCOMPARE(mappingWith(u"dp"_s, 40003), u"holding 0 int16 ×10^-(holding 2 uint16)"_s);
    }

    void followsAJobToAnotherLaptopsPort()
    {
        TwoCabinets rig;
        QVERIFY(rig.check(0, {0}));
        DeviceConfig config = rig.device->config();
        LoopJob job = loopJobOf(rig.station);
        DeviceRecord &record = job.device(config.id);
        record.place->line = {.name = u"adapter-a"_s, .serialNumber = u"A1"_s};
        record.channels[0].runs[0].origin->place = *record.place;

        // Its devices stay stopped, so no port is opened.
        Station laptop;
        const LoopScopeRecorder scope(laptop);
        laptop.putDocument(loopDocument.name.toString(), loopJobToJson(job));
        config.link = {.name = u"adapter-b"_s, .serialNumber = u"B2"_s};
        LiveDevice *device = *laptop.addDevice(config);
        const auto first = [&] { return judgeJob(loopJobOf(laptop)).devices.at(0).channels.at(0); };
        QCOMPARE(first().standing, Standing::Passed);
        QCOMPARE(first().asFound->origin->place.line.name, u"adapter-a"_s);

        config.link = {.name = u"adapter-c"_s};
        LC_VERIFY_OK(device->reconfigure(config));
        QCOMPARE(first().standing, Standing::Elsewhere);
        confirmSameLine(*device,
                        formerPort(loopJobOf(laptop).devices.at(0)).value_or(LinkAddress()));
        QCOMPARE(first().standing, Standing::Passed);
    }

    void aFailureOutlivesItsDeviceAndComesBackWithIt()
    {
        TwoCabinets rig;
        rig.error = -0.1;
        QVERIFY(rig.check(8, {8}));
        QVERIFY(!markSpares(*rig.device, {u"ch8"_s}, {}));
        DeviceConfig config = rig.device->config();
        rig.station.removeDevice(rig.device);
        QCoreApplication::processEvents();
        QCOMPARE(rig.verdict().outcome, JobOutcome::Failed);
        LC_VERIFY_CONTAINS(rig.verdict().faults.at(0).text, u"removed without a repeat");

        DeviceConfig stranger = config;
        stranger.endpoint.address = 30;
        QCOMPARE(rig.standing(*rig.station.addDevice(stranger), 8), u"Not checked"_s);
        QCOMPARE(rig.verdict().outcome, JobOutcome::Failed);
        config.id.clear();
        QCOMPARE(rig.standing(*rig.station.addDevice(config), 8), u"Fail"_s);
        QCOMPARE(rig.verdict().faults.size(), 1U);
    }

    void aDeviceEditedToARemovedOnesAddressTakesUpItsResults()
    {
        TwoCabinets rig;
        rig.error = -0.1;
        QVERIFY(rig.check(8, {8}));
        DeviceConfig config = rig.device->config();
        const int address = std::exchange(config.endpoint.address, 30);
        rig.station.removeDevice(rig.device);
        config.id.clear();
        LiveDevice *again = *rig.station.addDevice(config);
        saveLoopJob(rig.station, loopJobOf(rig.station));
        QCOMPARE(rig.verdict().devices.size(), 3U);

        config = again->config();
        config.endpoint.address = address;
        LC_VERIFY_OK(again->reconfigure(config));
        QCOMPARE(rig.standing(again, 8), u"Fail"_s);
        QCOMPARE(rig.verdict().devices.size(), 2U);
        QCOMPARE(rig.verdict().faults.size(), 1U);
    }

    void aClosedRecordingGivesTheSameVerdict()
    {
        TwoCabinets rig;
        QVERIFY(rig.check(0, {0}));
        QStringList rest;
        for (int channel = 1; channel < 16; ++channel)
            rest << u"ch%1"_s.arg(channel);
        LC_VERIFY_OK(markSpares(*rig.device, rest, {}));
        LC_VERIFY_OK(leaveOut(*rig.second, u"Next week"_s));
        QCOMPARE(rig.verdict().outcome, JobOutcome::Passed);

        // A controller brings its PV into scope, a meter and a DC panel nothing.
        for (DeviceConfig config : rig.demo.site().devices) {
            config.id.clear();
            if (!config.type.startsWith(u"dam"))
                LC_VERIFY_OK(rig.station.addDevice(config));
        }
        QCoreApplication::processEvents();
        const QString path = rig.station.recorder()->path();
        rig.station.clear();
        QCoreApplication::processEvents();
        QVERIFY(rig.station.document(loopDocument.name.toString()).isEmpty());

        const auto recording = Recording::open(path);
        LC_VERIFY_OK(recording);
        const Result<LoopJob> job =
            loopJobOf((*recording)->document(loopDocument.name.toString()).value_or(QJsonObject()),
                      (*recording)->sources());
        LC_VERIFY_OK(job);
        QCOMPARE(judgeJob(*job).countsText(),
                 u"Channels in scope: 2. Passed: 1. Failed: 0. Still to check: 1."_s);
        QCOMPARE(judgeJob(*job).missing.at(0).text, u"Not checked: PV."_s);
    }

    void shelvesTheChannelUnderTestOnly()
    {
        TwoCabinets rig;
        const QString id = rig.device->config().id;
        const auto standingAlarms = [&] {
            QStringList points;
            for (const Alarm &alarm : rig.alarms.alarms()) {
                if (alarm.stands() && alarm.device == id &&
                    (alarm.point >= u"ch8" || alarm.point.isEmpty()))
                    points << (alarm.point.isEmpty() ? alarm.text : alarm.point);
            }
            points.sort();
            return points.join(u' ');
        };
        for (const QString &point : {u"ch8"_s, u"ch9"_s})
            rig.device->setPointSetup(point, {{}, {.high = 9}});
        QTRY_COMPARE_WITH_TIMEOUT(standingAlarms(), u"ch8 ch9"_s, longestRun);
        QVERIFY(rig.begin({8, 9}, {}));
        QCOMPARE(standingAlarms(), u"ch9"_s);
        QCOMPARE(rig.alarms.alarmFor({id, u"ch8"_s, u"mA"_s})->fullText(),
                 u"Shelved – loop check"_s);
        LC_VERIFY_CONTAINS(LoopRunner(*rig.second, nullptr).start({0}, {}).error().message,
                           u"A check is running on Analog inputs");

        rig.runner->skipChannel();
        QTRY_COMPARE_WITH_TIMEOUT(standingAlarms(), u"ch8"_s, longestRun);
        QCOMPARE(rig.standing(rig.device, 8), u"Skipped"_s);
        rig.setPowered(false);
        QTRY_COMPARE_WITH_TIMEOUT(standingAlarms(), u"Communication lost ch8"_s, longestRun);
        rig.runner.reset();
        QVERIFY(!rig.alarms.isShelved(id, u"ch9"_s));
        QCOMPARE(rig.log(), u"Analog inputs: Loop check started: ch8, ch9.\n"
                            "Analog inputs, ch8: Process alarms shelved for the loop check.\n"
                            "Analog inputs, ch8: Skipped after 0 of 3 points.\n"
                            "Analog inputs, ch8: Process alarms are watched again.\n"
                            "Analog inputs, ch9: Process alarms shelved for the loop check.\n"
                            "Analog inputs, ch9: Process alarms are watched again.\n"
                            "Analog inputs, ch9: Loop check stopped after 0 of 3 points."_s);
    }

    void givesTimeToTakeTheCalibratorOffAChannel()
    {
        TwoCabinets rig;
        const QString id = rig.device->config().id;
        rig.device->setPointSetup(u"ch8"_s, {{}, {.high = 18}});
        QStringList shelved;
        connect(rig.runner.get(), &LoopRunner::prompted, rig.device, [&] {
            if (rig.runner->check()->prompt().channel == 0)
                return;
            shelved << (rig.alarms.isShelved(id, u"ch8"_s) ? u"yes"_s : u"no"_s);
            rig.wired = {9};
            rig.dial(rig.runner->check()->run().spec.target(rig.runner->check()->prompt().point));
        });
        QVERIFY(rig.begin({8, 9}, {8}));
        QTRY_VERIFY_WITH_TIMEOUT(rig.runner->check() == nullptr, longestRun);
        QCOMPARE(shelved.join(u' '), u"yes no no"_s);
        QVERIFY(!rig.alarms.isShelved(id, u"ch9"_s));
    }

    void leavesANewerDocumentAlone()
    {
        TwoCabinets rig;
        const QJsonObject newer{{u"version"_s, 3}};
        rig.station.putDocument(loopDocument.name.toString(), newer);
        QVERIFY(!rig.begin({0}, {0}));
        editLoopRecord(*rig.device, [](DeviceRecord &record) { record.channels[0].ticked = true; });
        QCOMPARE(rig.station.document(loopDocument.name.toString()), newer);
    }
};

LC_TEST(LoopRunnerTest)

} // namespace lc

#include "loop_runner_test.moc"
