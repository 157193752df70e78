#include "tests/support/virtual_session.h"

#include "core/base/text.h"
#include "core/devices/dam6160/dam6160.h"

namespace lc::test {

dam6160::SimulatedModule &addSteadyModule(SimLine &line, const Endpoint &endpoint)
{
    auto module = std::make_unique<dam6160::SimulatedModule>(
        dam6160::Settings{.address = endpoint.address,
                          .baud = endpoint.format.baud,
                          .protocol = endpoint.protocol,
                          .checksum = endpoint.checksum});
    module->setInput([address = endpoint.address](int channel, Instant /*now*/) {
        return address + channel / 100.0;
    });
    return line.add(std::move(module));
}

std::shared_ptr<Driver> moduleDriver(const Endpoint &endpoint, QMap<QString, QString> options)
{
    if (!options.contains(u"range"_s))
        options[u"range"_s] = u"0-20mA"_s;
    if (options[u"range"_s].isEmpty())
        options.remove(u"range"_s);
    // No real module speaks Modbus ASCII, but the simulated one lends itself to testing that
    // framing.
    DeviceType type = dam6160::deviceType();
    type.protocols.push_back(Protocol::ModbusAscii);
    return std::move(*makeDriver(type, endpoint, options));
}

Result<Samples> readOnce(Driver &driver, Bus &bus)
{
    if (const Status opened = driver.open(bus); !opened)
        return opened.error();
    while (true) {
        if (Result<Samples> samples = driver.poll(bus); !samples || !samples->empty())
            return samples;
    }
}

VirtualSession::VirtualSession()
{
    bus.setHooks({.pollOnce = [this] { return poller.pollOnce(); }});
}

std::shared_ptr<std::vector<Reading>> VirtualSession::poll(std::shared_ptr<Driver> driver,
                                                           Milliseconds interval)
{
    auto readings = std::make_shared<std::vector<Reading>>();
    poller.add(std::make_shared<DeviceFeed>(
        std::move(driver), interval, DeviceFeed::Identify::No,
        [readings](FeedItem item) { readings->push_back(std::move(item.reading)); }));
    return readings;
}

void VirtualSession::runFor(Duration time)
{
    const Instant end = clock.now() + time;
    while (clock.now() < end) {
        if (!poller.pollOnce())
            clock.sleepUntil(std::min(end, poller.nextDue()));
    }
}

} // namespace lc::test
