#include "core/loopcheck/loop_runner.h"

#include "core/loopcheck/job_record.h"
#include "core/loopcheck/loop_document.h"
#include "core/site/station.h"

#include <algorithm>

namespace lc {

LoopResults loopResultsOf(const Station &station)
{
    // A station holds only what this program wrote, so it cannot be damaged or newer.
    const Result<LoopResults> results =
        loopResultsFromJson(station.document(loopDocument.name.toString()));
    return results ? *results : LoopResults();
}

LoopRunner::LoopRunner(LiveDevice &device, QObject *parent) : QObject(parent), m_device(device)
{
    connect(&device, &LiveDevice::readingArrived, this, [this](const Reading &reading) {
        advance([&](LoopCheck &running) { running.feed(reading); });
    });
    connect(&device, &LiveDevice::stateChanged, this, [this] {
        if (m_device.state() == DeviceState::Stopped) {
            end(tr("The check has stopped, because the device was disconnected or set up anew. The "
                   "results so far are kept."));
        }
    });
    connect(&device, &LiveDevice::described, this, [this] {
        if (m_check && !std::ranges::equal(m_check->plan().series, m_device.source().series, {},
                                           &Series::point, &Series::point)) {
            end(tr("The check has stopped, because the device's ranges have changed. The results "
                   "so far are kept."));
        }
    });
}

Status LoopRunner::start(const std::vector<std::size_t> &chosen, const LoopSettings &settings)
{
    if (m_device.state() != DeviceState::Live) {
        return Error{ErrorKind::Disconnected,
                     tr("The device is not giving readings (%1). Connect it, and start once it is "
                        "live.")
                         .arg(deviceStateText(m_device.state()))};
    }
    Result<LoopPlan> plan = planLoopCheck(m_device.source().series, chosen, settings);
    if (!plan)
        return plan.error();
    m_before = loopResultsOf(m_device.station());
    recordJob(m_device.station());
    m_check = std::make_unique<LoopCheck>(
        std::move(*plan), [this](const Series &series, const LoopRun &run) { save(series, run); });
    emit prompted();
    emit progressed();
    return {};
}

void LoopRunner::takeNow()
{
    advance(&LoopCheck::takeNow);
}

void LoopRunner::skipChannel()
{
    advance(&LoopCheck::skipChannel);
}

void LoopRunner::stop()
{
    end({});
}

void LoopRunner::advance(const std::function<void(LoopCheck &)> &step)
{
    if (!m_check)
        return;
    const LoopPrompt before = m_check->prompt();
    step(*m_check);
    if (m_check->finished()) {
        const QString problem = m_device.lastReading().problem;
        end(problem.isEmpty()
                ? problem
                : tr("The check has stopped, because the device cannot be read. %1").arg(problem));
        return;
    }
    if (m_check->prompt() != before)
        emit prompted();
    emit progressed();
}

void LoopRunner::save(const Series &series, const LoopRun &run)
{
    const QString &point = series.point.id;
    const ChannelResult result = withRun(findResult(m_before, series.device, point),
                                         {series.device, point, series.name(), run});
    LoopResults results = loopResultsOf(m_device.station());
    std::erase_if(results, [&](const ChannelResult &old) {
        return old.device == series.device && old.point == point;
    });
    results.push_back(result);
    m_device.station().putDocument(loopDocument.name.toString(), loopResultsToJson(results));
    emit resultTaken(result);
}

void LoopRunner::end(const QString &problem)
{
    if (!m_check)
        return;
    m_check.reset();
    recordJob(m_device.station());
    emit ended(problem);
}

} // namespace lc
