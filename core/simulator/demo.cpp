#include "core/simulator/demo.h"

#include "core/base/text.h"
#include "core/protocol/modbus_framing.h"
#include "core/protocol/modbus_pdu.h"
#include "core/simulator/demo_subnet.h"
#include "core/simulator/sim_type.h"

#include <algorithm>

namespace lc {
namespace {

/// A second cabinet like the first, whose PLC has two of the usual faults in its program.
std::shared_ptr<SimLine> makePlcLine(const std::vector<DeviceConfig> &configs)
{
    constexpr int meter = 3;
    constexpr int absent = 7;
    const auto line = std::make_shared<SimLine>();
    SimPlc plc{.format = {.baud = 9600}, .timeout = 150ms};
    line->setConditions({.replyDelay = 8ms, .framing = plc.format});
    for (const DeviceConfig &config : configs) {
        Result<std::unique_ptr<SimDevice>> device = makeSimDevice(config);
        if (device && config.link == demoLine(DemoLine::Cabinet)) {
            line->add(std::move(*device));
            plc.requests += requestsFor(config);
        }
    }
    const auto ask = [&](int unit, const QByteArray &pdu) {
        plc.requests << modbus::encode(Protocol::ModbusRtu, {unit, pdu});
    };
    ask(meter, modbus::writeRegisterRequest(1, 630));
    ask(meter, modbus::readRequest(modbus::Table::Holding, 900, 4));
    ask(absent, modbus::readRequest(modbus::Table::Input, 0, 8));
    line->setPlc(plc);
    return line;
}

} // namespace

Demo::Demo()
{
    for (const SimType &type : simTypes()) {
        for (const DeviceConfig &config : type.demo) {
            Result<std::unique_ptr<SimDevice>> device =
                type.create(config.endpoint, config.options);
            if (!device)
                continue;
            std::shared_ptr<SimLine> &line = m_lines[config.link.name];
            if (!line) {
                line = std::make_shared<SimLine>();
                line->setConditions({.paced = config.endpoint.protocol != Protocol::ModbusTcp});
            }
            m_units.push_back(
                {config.name, config.link, line, &line->add(std::move(*device)), config.endpoint});
            if (config.link != demoLine(DemoLine::Bench) &&
                config.link != demoLine(DemoLine::Unknown))
                m_configs.push_back(config);
        }
    }
    m_lines[plcLine().name] = makePlcLine(m_configs);
    for (const DeviceConfig &config : demoSubnetDevices()) {
        std::shared_ptr<SimLine> &line = m_lines[config.link.name];
        if (!line) {
            line = std::make_shared<SimLine>();
            line->setConditions({.paced = false});
        }
        if (Result<std::unique_ptr<SimDevice>> device = makeSimDevice(config))
            m_units.push_back(
                {config.name, config.link, line, &line->add(std::move(*device)), config.endpoint});
    }
}

LinkAddress Demo::plcLine()
{
    return {.kind = LinkKind::Simulated, .name = u"demo-plc"_s};
}

Site Demo::site() const
{
    return {.info = {.name = Tr::tr("Demo (simulated)")}, .devices = m_configs};
}

std::vector<LinkAddress> Demo::lines() const
{
    std::vector<LinkAddress> addresses;
    addresses.reserve(m_lines.size());
    for (const auto &[name, line] : m_lines)
        addresses.push_back({.kind = LinkKind::Simulated, .name = name});
    return addresses;
}

const Demo::Unit *Demo::unitFor(const DeviceConfig &config) const
{
    const Unit *last = nullptr;
    int onLine = 0;
    for (const Unit &unit : m_units) {
        if (unit.link != config.link)
            continue;
        if (unit.endpoint.address == config.endpoint.address)
            return &unit;
        last = &unit;
        ++onLine;
    }
    // It has been given another address since it was made.
    return onLine == 1 || last == m_newest ? last : nullptr;
}

void Demo::addNextTo(const DeviceConfig &done, const Endpoint &factory)
{
    const auto old =
        std::ranges::find(m_units, unitFor(done), [](const Unit &unit) { return &unit; });
    Result<std::unique_ptr<SimDevice>> device =
        makeSimDevice({.type = done.type, .endpoint = factory});
    if (old == m_units.end() || !device)
        return;
    old->endpoint = done.endpoint;
    const std::shared_ptr<SimLine> line = old->line;
    line->locked([&] {
        if (done.endpoint.address == factory.address || old->device->nextSpeech())
            old->device->setPowered(false);
    });
    const auto number = std::ranges::count(m_units, done.link, &Unit::link) + 1;
    m_newest = &m_units.emplace_back(Unit{Tr::tr("New module %1").arg(number), done.link, line,
                                          &line->add(std::move(*device)), factory});
}

LinkFactory Demo::linkFactory() const
{
    return [known = m_lines](const LinkAddress &address) -> std::unique_ptr<Link> {
        if (address.kind != LinkKind::Simulated)
            return makeRealLink(address);
        const auto line = known.find(address.name);
        return std::make_unique<MemoryLink>(line == known.end() ? nullptr : line->second);
    };
}

} // namespace lc
