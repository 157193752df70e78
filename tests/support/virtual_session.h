#pragma once

#include "core/bus/poller.h"
#include "core/simulator/dam6160/simulated_module.h"
#include "core/site/device_feed.h"
#include "tests/support/virtual_line.h"

namespace lc::test {

/// A DAM-6160 at this endpoint whose channel n carries address + n / 100 milliamps.
dam6160::SimulatedModule &addSteadyModule(SimLine &line, const Endpoint &endpoint);

/// The driver of a 0-20 mA DAM-6160, with more options if need be.
std::shared_ptr<Driver> moduleDriver(const Endpoint &endpoint, QMap<QString, QString> options = {});

/// Opens a driver and polls it until it gives samples or fails.
Result<Samples> readOnce(Driver &driver, Bus &bus);

/// Polls devices in virtual time, as a session does in real time.
struct VirtualSession : VirtualLine {
    Poller poller{bus};

    VirtualSession();

    /// Starts polling. The list grows as long as the session lives.
    std::shared_ptr<std::vector<Reading>> poll(std::shared_ptr<Driver> driver,
                                               Milliseconds interval);
    void runFor(Duration time);
};

} // namespace lc::test
