#include "core/devices/generic/map_driver.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/bus/modbus_client.h"
#include "core/devices/generic/map_address.h"

#include <algorithm>

namespace lc::generic {
namespace {

std::vector<Entry> writableIn(std::vector<Entry> entries)
{
    std::erase_if(entries, [](const Entry &entry) { return !entry.writable; });
    return entries;
}

Parameter parameterOf(const Entry &entry)
{
    Parameter parameter{.name = entry.name,
                        .group = entry.place.holdsBits() ? Tr::tr("Coils") : Tr::tr("Registers"),
                        .description = entry.place.text(),
                        .address = formatPlace(entry.place),
                        .unit = entry.unit,
                        .decimals = entry.decimals(),
                        .range = entry.range()};
    if (entry.type == ValueType::Bit) {
        parameter.choices = {{0.0, u"off"_s, Tr::tr("off")}, {1.0, u"on"_s, Tr::tr("on")}};
        return parameter;
    }
    parameter.raw = [entry](const ParameterValue &value) -> Result<QString> {
        const Result<modbus::Registers> registers = entry.encode(std::get<double>(value));
        if (!registers)
            return registers.error();
        return hexText(modbus::packRegisters(*registers));
    };
    return parameter;
}

QString someNames(const QStringList &names)
{
    constexpr qsizetype mostNamed = 6;
    return names.mid(0, mostNamed).join(u", ") + (names.size() > mostNamed ? u", …"_s : QString());
}

} // namespace

MapDriver::MapDriver(const Endpoint &endpoint, const RegisterMap &map)
    : Driver(endpoint), m_map(map), m_writable(writableIn(map.entries())),
      m_pointReader(map.entries()), m_parameterReader(m_writable)
{
    for (const Entry &entry : map.entries()) {
        m_points.push_back(
            {.id = entry.name,
             .unit = entry.unit,
             .decimals = entry.decimals(),
             .kind = entry.type == ValueType::Bit ? PointKind::State : PointKind::Analog});
    }
}

Result<Samples> MapDriver::poll(Bus &bus)
{
    Result<Samples> samples = m_pointReader.read(bus, endpoint());
    noteRefused(samples ? *samples : Samples());
    if (samples || !blamesRegisters(samples.error()))
        return samples;
    return Error{ErrorKind::Refused,
                 Tr::tr("The device refused every row of the map, with exception %1: %2. Check the "
                        "addresses, and whether they are holding or input registers.")
                     .arg(samples.error().code)
                     .arg(modbus::exceptionText(samples.error().code)),
                 samples.error().code};
}

void MapDriver::noteRefused(const Samples &samples)
{
    QStringList refused;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        if (samples[index].quality == Quality::Refused)
            refused << m_points[index].id;
    }
    m_notices.clear();
    if (!refused.isEmpty()) {
        m_notices << Tr::tr("The device refuses these rows: %1. Check their addresses and "
                            "tables in the map.")
                         .arg(someNames(refused));
    }
}

DeviceStatus MapDriver::status() const
{
    return {{{Tr::tr("Addresses"), m_map.howAddressesAreRead().join(u' ')}}, m_notices};
}

std::vector<Parameter> MapDriver::parameters(const ParameterValues & /*values*/) const
{
    std::vector<Parameter> all;
    std::ranges::transform(m_writable, std::back_inserter(all), parameterOf);
    return all;
}

Result<ParameterValues> MapDriver::readParameters(Bus &bus)
{
    const Result<Samples> samples = m_parameterReader.read(bus, endpoint());
    if (!samples)
        return samples.error();
    ParameterValues values;
    for (std::size_t index = 0; index < samples->size(); ++index) {
        const Sample &sample = samples->at(index);
        const QString &name = m_writable[index].name;
        if (sample.good()) {
            values[name] = sample.value;
        } else if (sample.quality == Quality::Timeout || sample.quality == Quality::BadFrame) {
            // A backup must not lose a value to a bad moment on the line.
            return Error{
                ErrorKind::Timeout,
                Tr::tr("%1 got no valid reply. Check its address in the map, and the line.")
                    .arg(name)};
        }
    }
    return values;
}

Status MapDriver::writeParameter(Bus &bus, const Change &change)
{
    const auto entry = std::ranges::find(m_writable, change.parameter.name, &Entry::name);
    if (entry == m_writable.end())
        return Driver::writeParameter(bus, change);
    const Result<modbus::Registers> registers = entry->encode(std::get<double>(change.after));
    if (!registers)
        return registers.error();
    ModbusClient client(bus, endpoint());
    const int address = entry->place.address;
    if (entry->type == ValueType::Bit)
        return client.writeCoil(address, registers->front() != 0);
    return entry->width() == 1 ? client.writeRegister(address, registers->front())
                               : client.writeRegisters(address, *registers);
}

Result<ParameterValue> MapDriver::readBack(Bus &bus, const Change &change)
{
    const auto entry = std::ranges::find(m_writable, change.parameter.name, &Entry::name);
    if (entry == m_writable.end())
        return Driver::readBack(bus, change);
    const Result<Samples> samples = BlockReader({*entry}).read(bus, endpoint());
    if (!samples)
        return samples.error();
    if (!samples->front().good())
        return Error{ErrorKind::Refused, Tr::tr("%1 holds no number.").arg(entry->name)};
    return ParameterValue(samples->front().value);
}

} // namespace lc::generic
