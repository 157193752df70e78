#pragma once

#include "core/base/text.h"
#include "core/jobs/job_keeper.h"
#include "core/loopcheck/job_record.h"
#include "core/recording/recorder.h"
#include "core/simulator/demo.h"
#include "core/site/site_recording.h"
#include "core/site/station.h"

#include "tests/support/test.h"

#include <algorithm>

namespace lc::test {

/// One run of the program on a job: the demo's DAM-6160, on a line that takes no time.
struct JobBench {
    Demo demo;
    Station station{demo.linkFactory()};
    JobRecorder sheets{station};
    JobKeeper keeper{station};
    QString refusal;

    /// With no path, a new job.
    explicit JobBench(const QString &path = {})
    {
        std::vector<DeviceConfig> devices{moduleConfig()};
        demo.unitFor(devices.front())->line->setConditions({.paced = false});
        if (!path.isEmpty()) {
            const Result<ClaimedJob> claimed = claimJob(path);
            if (!claimed) {
                refusal = claimed.error().message;
                return;
            }
            keeper.resume(*claimed);
            devices = claimed->job.site.devices;
        }
        for (const DeviceConfig &config : devices)
            std::ignore = station.addDevice(config);
        keeper.start(true);
        std::ranges::for_each(station.devices(), &LiveDevice::start);
    }
    ~JobBench() { station.shutDown(); }
    Q_DISABLE_COPY_MOVE(JobBench)

    DeviceConfig moduleConfig() const
    {
        const Site site = demo.site();
        DeviceConfig config = *std::ranges::find(site.devices, u"dam6160"_s, &DeviceConfig::type);
        config.interval = 10ms;
        return config;
    }

    LiveDevice &device() const { return *station.devices().front(); }
    QString folder() const { return QFileInfo(keeper.path()).path(); }

    bool awaitReadings() const
    {
        return QTest::qWaitFor([this] { return station.recorder()->readingCount() > 3; }, 60'000);
    }

    /// It cannot end before events are handled.
    void beginWrite()
    {
        device().apply(*planChanges(device().configurable(), {{u"channels"_s, u"0-15"_s}},
                                    {{u"channels"_s, u"0-7"_s}}),
                       &station, [](const ChangeReport & /*report*/) {});
    }

    QStringList texts(EventKind kind) const
    {
        QStringList found;
        for (const Event &entry : station.events()) {
            if (entry.kind == kind)
                found << entry.text;
        }
        return found;
    }
};

} // namespace lc::test
