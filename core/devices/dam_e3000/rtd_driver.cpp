#include "core/devices/dam_e3000/rtd_driver.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/bus/bus.h"
#include "core/devices/dam_e3000/parameters.h"
#include "core/devices/unverified.h"

#include <algorithm>

namespace lc::dam_e3000 {
namespace {

constexpr int temperatureDecimals = 2;

QString channelId(qsizetype index)
{
    return u"ch%1"_s.arg(index + 1);
}

/// The converter stops there, whatever the temperature is.
bool isAtEnd(std::uint16_t count)
{
    return count == 0 || count == fullCount;
}

} // namespace

std::vector<Point> RtdDriver::points() const
{
    std::vector<Point> all;
    for (const Channel &channel : m_channels) {
        const std::optional<Range> span = spanOf(channel);
        const bool counts = channel.rangeWord && !span;
        all.push_back({.id = channelId(std::ssize(all)),
                       .unit = counts ? u"counts"_s : u"°C"_s,
                       .decimals = counts ? 0 : temperatureDecimals,
                       .range = span});
    }
    return all;
}

Status RtdDriver::open(Bus &bus)
{
    // One that has told its model may have been swapped. One that has not may ignore the question.
    return recognise(bus, !m_modelAsked || !m_factory.version.isEmpty());
}

Status RtdDriver::recognise(Bus &bus, bool askModel)
{
    Status ranges = readRanges(bus);
    if (!askModel || (!ranges && !ranges.failedWith(ErrorKind::Refused)))
        return ranges;
    ModbusClient client(bus, endpoint());
    const Result<FactoryData> factory = readFactoryData(client);
    const bool unanswered = !factory && !factory.failedWith(ErrorKind::Refused);
    if (factory.failedWith(ErrorKind::Disconnected) || factory.failedWith(ErrorKind::Cancelled) ||
        (unanswered && !m_factory.version.isEmpty())) {
        return factory.error();
    }
    // Silence means that it does not tell only if it is neither busy nor gone.
    if (unanswered) {
        if (cameFromDevice(factory.error()))
            return factory.error();
        if (const Status there = readRanges(bus); !there)
            return there.error();
    }
    m_modelAsked = true;
    m_factory = factory ? *factory : FactoryData();
    const Status known = checkModel();
    return known ? ranges : known;
}

Status RtdDriver::checkModel() const
{
    const QString model = m_factory.model();
    if (m_vouchedFor || model.isEmpty() || model == rtdModel)
        return {};
    return Error{ErrorKind::Refused,
                 Tr::tr("This is a %1, and Loopcheck knows only the six-channel RTD module %2. Add "
                        "it as a generic Modbus device (--device generic). If its label says that "
                        "it is that kind of module, say so in this device's connection "
                        "(--any-model).")
                     .arg(model, rtdModel.toString())};
}

Status RtdDriver::checkWritable(const ChangePlan &plan, const ParameterValues &values) const
{
    if (m_vouchedFor || plan.changes.empty() || values.contains(u"version"_s))
        return {};
    // Without a name, only its range codes can show what it is, and they vouch for nothing else.
    int knownCodes = 0;
    for (int index = 0; index < channelCount; ++index) {
        const auto code = parseInteger(valueText(values.value(rangeName(index))));
        knownCodes += findRange(static_cast<int>(code.value_or(-1))) != nullptr ? 1 : 0;
    }
    if (knownCodes >= channelCount - 1 && std::ranges::none_of(plan.changes, changesNetwork))
        return {};
    return Error{ErrorKind::Refused,
                 Tr::tr("The module does not tell its model, so Loopcheck does not write this. If "
                        "its label says that it is the six-channel RTD module, say so in this "
                        "device's connection (--any-model).")};
}

void RtdDriver::identify(Bus &bus)
{
    if (!m_factory.version.isEmpty())
        return;
    ModbusClient client(bus, endpoint());
    if (const Result<FactoryData> factory = readFactoryData(client))
        m_factory = *factory;
}

Result<Samples> RtdDriver::poll(Bus &bus)
{
    for (Channel &channel : m_channels)
        channel.count.reset();
    if (const Status known = checkModel(); !known)
        return known.error();
    const Instant asked = bus.clock().now();
    const auto counts =
        ModbusClient(bus, endpoint())
            .readRegisters(modbus::Table::Input, countRegister, channelCount * registersPerCount);
    if (!counts)
        return counts.error();
    // Read after the counts, so that each count lies between two equal readings of its range.
    if (const Status ranges = readRanges(bus); !ranges)
        return ranges.error();

    Samples samples;
    for (Channel &channel : m_channels) {
        const std::uint16_t count = counts->at(samples.size() * registersPerCount);
        channel.count = count;
        channel.secondRegister = counts->at(samples.size() * registersPerCount + 1);
        samples.push_back(sampleOf(channel, count, asked));
    }
    return samples;
}

Sample RtdDriver::sampleOf(const Channel &channel, std::uint16_t count, Instant asked) const
{
    if (asked < channel.settledAt)
        return Sample::gap(Quality::Disabled);
    if (findRange(channel.code()) != nullptr && isAtEnd(count))
        return Sample::gap(Quality::OutOfRange);
    const std::optional<Range> span = spanOf(channel);
    return Sample::of(span ? roundTo(temperatureOf(count, *span), temperatureDecimals) : count);
}

void RtdDriver::Channel::setRange(std::uint16_t word, Instant now)
{
    if (rangeWord && code() != (word & 0xFF))
        settledAt = now + settlingTime;
    rangeWord = word;
}

DeviceStatus RtdDriver::status() const
{
    DeviceStatus status;
    if (!m_factory.version.isEmpty())
        status.facts.push_back({Tr::tr("Version"), m_factory.version});
    if (m_factory.block)
        status.facts.push_back({Tr::tr("MAC"), m_factory.mac()});

    QMap<QString, QStringList> channelsByNotice;
    QStringList counts;
    for (qsizetype index = 0; index < channelCount; ++index) {
        const Channel &channel = m_channels.at(index);
        if (const QString notice = noticeFor(channel); !notice.isEmpty())
            channelsByNotice[notice] << channelId(index);
        const SensorRange *range = findRange(channel.code());
        status.optionWanted = status.optionWanted || (range != nullptr && !spanOf(channel));
        if (channel.count)
            counts << u"%1 (%2)"_s.arg(*channel.count).arg(channel.secondRegister);
    }
    status.notices << noticeOf(Unverified::RtdScaling);
    if (m_modelAsked && m_factory.version.isEmpty() && !m_vouchedFor)
        status.notices << Tr::tr("It does not tell its model: check that it is the RTD module.");
    for (const auto &[notice, channels] : channelsByNotice.asKeyValueRange())
        status.notices << Tr::tr("%1: %2").arg(channels.join(u", "), notice);
    if (!counts.isEmpty())
        status.raw = Tr::tr("count (second register): %1").arg(counts.join(u", "));
    return status;
}

QString RtdDriver::noticeFor(const Channel &channel) const
{
    if (!channel.rangeWord)
        return {};
    const SensorRange *range = findRange(channel.code());
    const QString code = codeText(channel.code());
    if (range == nullptr)
        return Tr::tr("The range code %1 is unknown, so the raw count is shown.").arg(code);
    if (!spanOf(channel)) {
        return Tr::tr("Range %1 ends at 600 °C in some sources and at 850 °C in others, so the raw "
                      "count is shown. Choose the upper limit in this device's connection "
                      "(--upper-limit).")
            .arg(code);
    }
    if (channel.count && isAtEnd(*channel.count))
        return Tr::tr("The count is at the end of the range. The sensor may be open or shorted.");
    if (!range->inManual)
        return noticeOf(Unverified::RtdRange).arg(code);
    return {};
}

std::optional<Range> RtdDriver::spanOf(const Channel &channel) const
{
    const SensorRange *range = findRange(channel.code());
    return range != nullptr ? range->span(m_upperLimit) : std::nullopt;
}

Status RtdDriver::readRanges(Bus &bus)
{
    const auto words = ModbusClient(bus, endpoint())
                           .readRegisters(modbus::Table::Holding, rangeRegister, channelCount);
    if (!words)
        return words.error();
    for (std::size_t index = 0; index < m_channels.size(); ++index)
        m_channels.at(index).setRange(words->at(index), bus.clock().now());
    return {};
}

ParameterValues RtdDriver::rangeValues() const
{
    ParameterValues values;
    for (int index = 0; index < channelCount; ++index)
        values[rangeName(index)] = codeText(m_channels.at(index).code());
    return values;
}

std::vector<Parameter> RtdDriver::parameters(const ParameterValues &values) const
{
    return describeParameters(values, m_upperLimit);
}

Status RtdDriver::reviewPlan(ChangePlan &plan) const
{
    if (const Status sound = reviewChanges(plan, m_upperLimit); !sound)
        return sound.error();
    if (!m_vouchedFor && !plan.changes.empty() && !plan.current.contains(u"version"_s)) {
        plan.warnings.prepend(Tr::tr("The module does not tell its model. Check on its label that "
                                     "it is the six-channel RTD module."));
    }
    return checkWritable(plan, plan.current);
}

Result<ParameterValues> RtdDriver::readParameters(Bus &bus)
{
    if (const Status known = recognise(bus, true); !known)
        return known.error();
    ParameterValues values = rangeValues();

    // The ranges are of use without the rest, which a module may refuse or ignore.
    ModbusClient client(bus, endpoint());
    if (const auto converter = client.readRegisters(modbus::Table::Holding, slopeRegister, 4))
        values.insert(converterValues(*converter));
    values.insert(factoryValues(m_factory));
    if (const Result<Network> network = readNetwork(client, m_factory))
        values.insert(networkValues(*network));
    return values;
}

Status RtdDriver::beginChanges(Bus &bus, const ChangePlan &plan, const ParameterValues &fresh)
{
    m_networkChange.reset();
    if (const Status writable = checkWritable(plan, fresh); !writable)
        return writable.error();
    if (std::ranges::none_of(plan.changes, changesNetwork))
        return {};
    ModbusClient client(bus, endpoint());
    Result<NetworkBlock> block = readWritableBlock(client);
    if (!block)
        return block.error();
    block->network = withChanges(block->network, plan);
    m_networkChange = NetworkChange{*block};
    // A field that the plan leaves alone may have changed since it was checked.
    return checkNetwork(block->network);
}

Status RtdDriver::writeParameter(Bus &bus, const Change &change)
{
    ModbusClient client(bus, endpoint());
    for (int index = 0; index < channelCount; ++index) {
        if (change.parameter.name != rangeName(index))
            continue;
        const qint64 code = parseInteger(valueText(change.after)).value_or(0);
        const int highByte = m_channels.at(index).rangeWord.value_or(0) & 0xFF00;
        return client.writeRegister(rangeRegister + index,
                                    static_cast<std::uint16_t>(highByte | code));
    }
    if (!m_networkChange)
        return Driver::writeParameter(bus, change);
    if (std::exchange(m_networkChange->sent, true))
        return {};
    return client.writeFile(userFile, 0, m_networkChange->block.addresses());
}

Result<ParameterValue> RtdDriver::readBack(Bus &bus, const Change &change)
{
    if (!changesNetwork(change) || !m_networkChange) {
        if (const Status ranges = readRanges(bus); !ranges)
            return ranges.error();
        return rangeValues().value(change.parameter.name);
    }
    ModbusClient client(bus, endpoint());
    const Result<NetworkBlock> block = readWritableBlock(client);
    m_networkChange->unconfirmed = !block;
    if (!block)
        return block.error();
    return networkValues(block->network).value(change.parameter.name);
}

Status RtdDriver::endChanges(Bus & /*bus*/)
{
    const std::optional<NetworkChange> change = std::exchange(m_networkChange, std::nullopt);
    if (!change || !change->unconfirmed)
        return {};
    const Network &network = change->block.network;
    return Error{ErrorKind::Timeout,
                 Tr::tr("The IP address %1, the mask %2 and the gateway %3 went out in one write, "
                        "so all of them may have applied. Look for the module at %1.")
                     .arg(ipv4Text(network.ip), ipv4Text(network.mask), ipv4Text(network.gateway))};
}

} // namespace lc::dam_e3000
