#pragma once

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/devices/nhr1340/controller_driver.h"
#include "core/parameters/backup.h"
#include "core/simulator/nhr1340/simulated_controller.h"
#include "tests/support/virtual_line.h"

namespace lc::test {

/// A simulated NHR-1340 and its driver, in virtual time.
struct ControllerRig : VirtualLine {
    nhr1340::SimulatedController &controller;
    nhr1340::ControllerDriver driver;

    explicit ControllerRig(const Endpoint &endpoint = {})
        : controller(line->add(std::make_unique<nhr1340::SimulatedController>(endpoint))),
          driver(endpoint)
    {
    }

    ParameterValues values()
    {
        const Result<ParameterValues> read = driver.readParameters(bus);
        return read ? *read : ParameterValues();
    }

    Backup backup() { return {.device = u"nhr1340"_s, .values = values()}; }

    /// Edits such as "SV=27.9 dp=1".
    Result<ChangePlan> plan(const QString &typed)
    {
        std::vector<Edit> edits;
        for (const QString &edit : typed.split(u' '))
            edits.push_back({edit.section(u'=', 0, 0), edit.section(u'=', 1)});
        return planChanges(driver, values(), edits);
    }

    ChangeReport apply(const Result<ChangePlan> &planned, const Progress &progress = {})
    {
        if (!planned)
            return {.problems = {planned.error().message}};
        return applyChanges(driver, bus, *planned, {}, progress);
    }

    ChangeReport set(const QString &typed) { return apply(plan(typed)); }

    /// The writes since the last call, such as "21=2 13=2500".
    QString takeWrites()
    {
        QStringList writes;
        for (const QByteArray &frame : takeSent()) {
            if (byteAt(frame, 1) != modbus::ReadHoldingRegisters) {
                writes << u"%1=%2"_s.arg(wordAt(frame, 2))
                              .arg(static_cast<std::int16_t>(wordAt(frame, 4)));
            }
        }
        return writes.join(u' ');
    }

    /// Gives a fault to the reply to the next write but `skipped`, and to no other frame.
    void spoilWriteReply(Fault fault, int skipped = 0)
    {
        LineConditions conditions = line->conditions();
        conditions.nextFault = [this, fault, done = false,
                                wanted = controller.writesHeard() + skipped + 1]() mutable {
            return controller.writesHeard() == wanted && !std::exchange(done, true) ? fault
                                                                                    : Fault::None;
        };
        line->setConditions(conditions);
    }

    void wait(Duration time) { clock.sleepUntil(clock.now() + time); }

    Sample poll(std::size_t point)
    {
        const Result<Samples> samples = driver.poll(bus);
        return samples ? samples->at(point) : Sample::gap(qualityOf(samples.error().kind));
    }
};

} // namespace lc::test

#define LC_VERIFY_APPLIED(expression)                                                              \
    do {                                                                                           \
        const ::lc::ChangeReport &checkedReport = (expression);                                    \
        QVERIFY2(checkedReport.succeeded(), qUtf8Printable(checkedReport.summary()));              \
    } while (false)
