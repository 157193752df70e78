#include "core/devices/generic/map_driver.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/bus/modbus_client.h"
#include "core/devices/generic/map_address.h"
#include "core/devices/generic/map_row.h"

#include <QSet>

#include <algorithm>
#include <set>

namespace lc::generic {
namespace {

std::vector<Entry> rowsWhere(std::vector<Entry> entries, bool (Entry::*wanted)() const)
{
    std::erase_if(entries, [wanted](const Entry &entry) { return !(entry.*wanted)(); });
    return entries;
}

std::vector<Entry> settingsIn(const RegisterMap &map)
{
    const auto settable = [](const Entry &entry) { return entry.polled && entry.writable(); };
    QSet<QString> sources;
    std::set<int> divided;
    for (const Entry &entry : map.entries()) {
        if (settable(entry) && entry.scaleSource)
            sources << entry.scaleSource->row.toCaseFolded();
        if (entry.field && entry.place.table == modbus::Table::Holding)
            divided.insert(entry.place.address);
    }
    std::vector<Entry> settings;
    for (Entry entry : map.entries()) {
        if (!settable(entry) && !sources.contains(entry.name.toCaseFolded()))
            continue;
        if (!entry.polled)
            entry.access = Access::ReadOnly;
        // A byte's sign must not spill into a neighbour.
        if (entry.sharesRegisters() && entry.readable() && divided.contains(entry.place.address))
            entry.field = entry.bits();
        settings.push_back(entry);
    }
    return settings;
}

Parameter parameterOf(const Entry &entry)
{
    Parameter parameter{.name = entry.name,
                        .group = entry.place.holdsBits() ? Tr::tr("Coils") : Tr::tr("Registers"),
                        .description = entry.placeText(),
                        .address = formatAddressOf(entry),
                        .unit = entry.unit,
                        .decimals = entry.decimals(),
                        .range = entry.range(),
                        .access = entry.access,
                        .risk = entry.readable() ? Risk::Setting : Risk::Process};
    if (entry.type == ValueType::Bit) {
        parameter.choices = {{0.0, u"off"_s, Tr::tr("off")}, {1.0, u"on"_s, Tr::tr("on")}};
        return parameter;
    }
    parameter.raw = [entry](const ParameterValue &value) -> Result<QString> {
        const Result<modbus::Registers> registers = entry.encode(std::get<double>(value));
        if (!registers)
            return registers.error();
        if (!entry.sharesRegisters())
            return hexText(modbus::packRegisters(*registers));
        const BitField bits = entry.bits();
        return Tr::tr("%1 in bits %2 to %3")
            .arg((entry.pattern(*registers) & bits.mask()) >> bits.first)
            .arg(bits.first)
            .arg(bits.first + bits.count - 1);
    };
    return parameter;
}

Error lacksScale(const Entry &entry)
{
    return {ErrorKind::Invalid, Tr::tr("%1 takes its scale from %2, which gives none at present.")
                                    .arg(entry.name, entry.scaleSource->row)};
}

Parameter scaledParameterOf(const Entry &entry, const ParameterValue &source)
{
    const double *number = std::get_if<double>(&source);
    const std::optional<Entry> fixed = number ? entry.withScaleFrom(*number) : std::nullopt;
    Parameter parameter = parameterOf(fixed.value_or(entry));
    parameter.decimals = -1;
    parameter.order = 1; // After its scale, should that change too.
    if (!fixed) {
        parameter.range = {std::numeric_limits<double>::lowest(),
                           std::numeric_limits<double>::max()};
        parameter.raw = [entry](const ParameterValue &) -> Result<QString> {
            return lacksScale(entry);
        };
    }
    return parameter;
}

/// For a failure before the write, which must not count as one that may have applied.
Error nothingWritten(const Error &cause)
{
    return {ErrorKind::Invalid,
            Tr::tr("Nothing was sent, since what the write depends on could not be read. %1")
                .arg(cause.message)};
}

QString someNames(const QStringList &names)
{
    constexpr qsizetype mostNamed = 6;
    return names.mid(0, mostNamed).join(u", ") + (names.size() > mostNamed ? u", …"_s : QString());
}

} // namespace

MapDriver::MapDriver(const Endpoint &endpoint, const RegisterMap &map, int longestGap)
    : Driver(endpoint), m_map(map), m_addresses(map.howAddressesAreRead().join(u' ')),
      m_settings(settingsIn(map)),
      m_pointReader(rowsWhere(map.entries(), &Entry::isPoint), map, longestGap),
      m_parameterReader(rowsWhere(m_settings, &Entry::readable), map), m_texts(map.entries())
{
    for (const Entry &entry : m_pointReader.rows()) {
        const Entry *source = entry.scaleSource ? map.find(entry.scaleSource->row) : nullptr;
        m_points.push_back(
            {.id = entry.name,
             .unit = entry.unit,
             .decimals = entry.decimals(),
             .kind = entry.type == ValueType::Bit ? PointKind::State : PointKind::Analog,
             .mapping = mappingOf(entry, source)});
    }
}

Status MapDriver::open(Bus & /*bus*/)
{
    m_texts.forget();
    return {};
}

Result<Samples> MapDriver::poll(Bus &bus)
{
    Result<Samples> samples = m_pointReader.read(bus, endpoint());
    noteRefused(samples ? *samples : Samples());
    if (samples)
        m_texts.refresh(bus, endpoint());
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
    DeviceStatus status{m_texts.facts(), m_notices};
    status.facts.push_back({Tr::tr("Addresses"), m_addresses});
    return status;
}

std::vector<Parameter> MapDriver::parameters(const ParameterValues &values) const
{
    std::vector<Parameter> all;
    for (const Entry &entry : m_settings) {
        const Entry *source = entry.scaleSource ? m_map.find(entry.scaleSource->row) : nullptr;
        all.push_back(source == nullptr
                          ? parameterOf(entry)
                          : scaledParameterOf(entry, values.value(source->name, QString())));
    }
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
        const QString &name = m_parameterReader.rows()[index].name;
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

Result<double> MapDriver::readRow(Bus &bus, const Entry &entry) const
{
    const Result<Samples> samples = RowReader({entry}, m_map).read(bus, endpoint());
    if (!samples)
        return samples.error();
    if (!samples->front().good())
        return Error{ErrorKind::Refused, Tr::tr("%1 holds no number.").arg(entry.name)};
    return samples->front().value;
}

Result<Entry> MapDriver::withPresentScale(Bus &bus, const Entry &entry) const
{
    if (!entry.scaleSource)
        return entry;
    const Entry *source = m_map.find(entry.scaleSource->row);
    const Result<double> value = source == nullptr ? lacksScale(entry) : readRow(bus, *source);
    if (!value)
        return nothingWritten(value.error());
    if (const std::optional<Entry> fixed = entry.withScaleFrom(*value))
        return *fixed;
    return lacksScale(entry);
}

Status MapDriver::writeParameter(Bus &bus, const Change &change)
{
    const auto row = std::ranges::find(m_settings, change.parameter.name, &Entry::name);
    if (row == m_settings.end() || !row->writable())
        return Driver::writeParameter(bus, change);
    const Result<Entry> entry = withPresentScale(bus, *row);
    if (!entry)
        return entry.error();
    Result<modbus::Registers> registers = entry->encode(std::get<double>(change.after));
    if (!registers)
        return registers.error();
    ModbusClient client(bus, endpoint());
    const int address = entry->place.address;
    if (entry->place.holdsBits())
        return client.writeCoil(address, registers->front() != 0);
    if (entry->sharesRegisters() && entry->readable()) {
        const auto held = client.readRegisters(entry->place.table, address, entry->width());
        if (!held)
            return nothingWritten(held.error());
        registers = entry->merged(*registers, *held);
    }
    return entry->width() == 1 ? client.writeRegister(address, registers->front())
                               : client.writeRegisters(address, *registers);
}

Result<ParameterValue> MapDriver::readBack(Bus &bus, const Change &change)
{
    const auto entry = std::ranges::find(m_settings, change.parameter.name, &Entry::name);
    if (entry == m_settings.end())
        return Driver::readBack(bus, change);
    const Result<double> value = readRow(bus, *entry);
    if (!value)
        return value.error();
    return ParameterValue(*value);
}

} // namespace lc::generic
