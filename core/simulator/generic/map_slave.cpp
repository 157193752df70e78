#include "core/simulator/generic/map_slave.h"

#include "core/base/numbers.h"

#include <algorithm>
#include <cmath>

namespace lc::generic {
namespace {

struct UnitSignal {
    QStringView unit;
    double level;
    double swing;
    double risePerSecond = 0;
};

constexpr std::array<UnitSignal, 6> unitSignals = {{{u"V", 230, 2},
                                                    {u"A", 18, 3},
                                                    {u"kW", 3.9, 0.65},
                                                    {u"Hz", 50, 0.04},
                                                    {u"kWh", 12840, 0, 3.9 / 3600},
                                                    {u"°C", 35, 2}}};

double signalOf(const Entry &entry, double seconds)
{
    if (entry.type == ValueType::Bit)
        return !entry.writable && std::fmod(seconds, 40) < 20 ? 1 : 0;
    const double wave = std::sin(seconds / 7) * 0.8 + std::sin(seconds * 0.9) * 0.2;
    for (const UnitSignal &signal : unitSignals) {
        if (signal.unit == entry.unit)
            return roundTo(signal.level + signal.swing * wave + signal.risePerSecond * seconds, 2);
    }
    return roundTo(100 + 10 * wave, 1) * entry.scale + entry.offset;
}

} // namespace

MapSlave::MapSlave(const Endpoint &endpoint, std::vector<Entry> entries)
    : m_endpoint(endpoint), m_entries(std::move(entries))
{
    for (std::size_t index = 0; index < m_entries.size(); ++index) {
        const Entry &entry = m_entries[index];
        int address = entry.place.address;
        for (const std::uint16_t word : entry.nearest(signalOf(entry, 0)))
            m_cells[{entry.place.table, address++}] = {index, word};
    }
}

std::optional<std::uint16_t> MapSlave::readValue(modbus::Table table, int address, Instant now)
{
    const auto cell = m_cells.find({table, address});
    if (cell == m_cells.end())
        return std::nullopt;
    const Entry &entry = m_entries[cell->second.entry];
    if (entry.writable)
        return cell->second.held;
    if (!m_firstRead)
        m_firstRead = now;
    const double seconds = secondsOf(now) - secondsOf(*m_firstRead);
    return entry.nearest(signalOf(entry, seconds)).at(address - entry.place.address);
}

ModbusSlave::Refusal MapSlave::writeValues(modbus::Table table, int start,
                                           const modbus::Registers &values, Instant /*now*/)
{
    for (int address = start; address < start + std::ssize(values); ++address) {
        const auto cell = m_cells.find({table, address});
        if (cell == m_cells.end() || !m_entries[cell->second.entry].writable)
            return modbus::IllegalAddress;
    }
    for (const std::uint16_t value : values)
        m_cells[{table, start++}].held = value;
    return 0;
}

} // namespace lc::generic
