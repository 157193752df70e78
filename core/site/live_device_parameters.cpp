// The part of LiveDevice that reads and writes parameters.

#include "core/bus/bus.h"
#include "core/parameters/backup.h"
#include "core/site/station.h"

namespace lc {

void LiveDevice::setControlsEnabled(bool enabled)
{
    m_guard->setEnabled(enabled);
    emit parameterValuesChanged();
}

void LiveDevice::readParameters(const JobGuard &guard,
                                std::function<void(Result<ParameterValues>)> done)
{
    run(
        this, [](Driver &driver, Bus &bus) { return driver.readParameters(bus); },
        [this, guard, sameDriver = JobGuard(this, m_driverEpoch),
         answer = std::move(done)](const Result<ParameterValues> &values) {
            if (values && sameDriver.isCurrent())
                setParameterValues(*values);
            if (!guard.isCurrent())
                return;
            if (sameDriver.isCurrent())
                answer(values);
            else
                readParameters(guard, answer);
        });
}

void LiveDevice::apply(const ChangePlan &plan, const JobGuard &guard,
                       std::function<void(ChangeReport)> done, Progress progress)
{
    struct Applied : ChangeReport {
        Endpoint endpoint;
    };
    const Status allowed =
        m_station.isListenOnly(m_config.link) ? listenOnlyError() : m_guard->permits(plan);
    const auto job = [plan, driver = m_driver, save = automaticBackup(m_config.type, m_config.name),
                      step = std::move(progress), permitted = allowed](Bus &bus) {
        if (!permitted)
            return Applied{{.problems = {permitted.error().message}}, driver->endpoint()};
        ChangeReport report =
            applyChanges(plan.writer ? *plan.writer : *driver, bus, plan, save, step);
        if (plan.writer)
            report.values.reset();
        return Applied{std::move(report), driver->endpoint()};
    };
    QStringList intent;
    for (const Change &change : plan.changes)
        intent << change.text();
    m_station.runWrite(
        *session(), m_config, &m_station, job,
        [this, guard, sameDriver = JobGuard(this, m_driverEpoch),
         answer = std::move(done)](const Applied &applied) {
            if (sameDriver.isCurrent())
                finishChanges(applied, applied.endpoint);
            if (guard.isCurrent())
                answer(applied);
        },
        intent);
}

void LiveDevice::finishChanges(const ChangeReport &report, const Endpoint &endpoint)
{
    if (report.values)
        setParameterValues(*report.values);
    follow(endpoint);
}

void LiveDevice::setParameterValues(const ParameterValues &values)
{
    m_parameterValues = values;
    emit parameterValuesChanged();
}

} // namespace lc
