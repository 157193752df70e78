#include "core/devices/dam6160/ascii_driver.h"

#include "core/base/text.h"
#include "core/bus/bus.h"
#include "core/devices/dam6160/ascii_commands.h"
#include "core/devices/unverified.h"
#include "core/protocol/hex_digits.h"

#include <algorithm>
#include <bit>

namespace lc::dam6160 {
namespace {

/// Puts the one field of a single-channel reply where a full reply has it.
std::uint16_t maskOfReply(const Setup &setup, std::uint16_t channels)
{
    const bool single = setup.onlyChannel && !setup.listen;
    return single ? static_cast<std::uint16_t>(1U << *setup.onlyChannel) : channels;
}

Error fieldCountError()
{
    return {ErrorKind::BadFrame,
            Tr::tr("A bad frame arrived: its fields fit neither 16 channels nor the channel mask. "
                   "Check the checksum setting.")};
}

} // namespace

AsciiDriver::AsciiDriver(const Endpoint &endpoint, const Setup &setup)
    : ModuleDriver(setup.configMode ? configModeEndpoint(endpoint) : endpoint, setup,
                   setup.configMode ? Reach::ConfigMode : Reach::Ascii)
{
    if (setup.interval)
        m_silence = SilenceWatch(*setup.interval);
}

DamClient AsciiDriver::client(Bus &bus) const
{
    return {bus, endpoint(),
            setup().configMode ? DamClient::Replier::Anyone : DamClient::Replier::Addressed};
}

Status AsciiDriver::open(Bus &bus)
{
    if (setup().listen)
        return {};
    if (Status mask = askChannels(bus); !mask)
        return mask;
    if (m_formatUnanswered)
        return {};

    DamClient module = client(bus);
    Status format = askSetting(module, "2", readConfiguration, known().settings);
    if (format) {
        m_storedFormat = known().settings.format;
        for (Scaling &scaling : known().scalings)
            scaling.format = *m_storedFormat;
        return {};
    }
    // A module that has answered this before is failing now. One that never did is read by layout.
    if (m_storedFormat || format.failedWith(ErrorKind::Disconnected))
        return format;
    m_formatUnanswered = true;
    return {};
}

Status AsciiDriver::askChannels(Bus &bus)
{
    DamClient module = client(bus);
    Status read = askSetting(module, "6", readChannels, known().settings);
    m_maskKnown = m_maskKnown || read.ok();
    return read;
}

void AsciiDriver::identify(Bus &bus)
{
    if (setup().listen)
        return;
    DamClient module = client(bus);
    known().identity.clear();
    for (const char *command : {"M", "V1", "V2"}) {
        const Result<QString> answer = askText(module, command);
        if (!answer)
            return;
        known().identity << *answer;
    }
}

Result<Samples> AsciiDriver::poll(Bus &bus)
{
    if (setup().listen)
        return listen(bus);
    if (setup().onlyChannel && !isOn(known().settings.channels, firstChannel()))
        return Samples{Sample::gap(Quality::Disabled)};

    Result<QByteArray> payload = askData(bus);
    for (int left = bus.retriesFor(endpoint()); left > 0; --left) {
        if (!payload.failedWith(ErrorKind::Timeout) && !payload.failedWith(ErrorKind::BadFrame))
            break;
        // An unanswered "#aa" holds up every module on the line, and the mask may have changed.
        // So the module must first answer a command whose reply has an address.
        if (const Status alive = askChannels(bus); !alive)
            return alive.error();
        payload = askData(bus);
    }
    if (!payload)
        return payload.error();
    return decode(*payload);
}

Result<QByteArray> AsciiDriver::askData(Bus &bus)
{
    const QByteArray channel = setup().onlyChannel ? toHexDigits(firstChannel(), 1) : QByteArray();
    const auto fits =
        [address = known().settings.address, stored = m_storedFormat, single = !channel.isEmpty(),
         mask = maskOfReply(setup(), known().settings.channels)](QByteArrayView bytes) {
            const std::optional<dam::DataFields> data = dam::parseData(bytes, address);
            if (!data || !assignFields(*data, mask) || (single && data->fields.size() != 1))
                return false;
            return !stored || mask == 0 || data->hex == (stored == DataFormat::Hex);
        };
    const Result<DamReply> reply =
        client(bus).exchange(dam::command('#', endpoint().address, channel), fits);
    if (!reply)
        return reply.error();
    return reply->payload;
}

Result<Samples> AsciiDriver::listen(Bus &bus)
{
    const int address = endpoint().address;
    const dam::Expectation expected{.lead = '>', .checksum = endpoint().checksum};
    const Result<QByteArray> frame = bus.listen(
        endpoint(), [&](QByteArrayView bytes) { return dam::findReply(expected, bytes); },
        bus.clock().now() + 50ms);
    if (!frame)
        return frame.error();
    if (!frame->startsWith('>')) {
        if (m_silence.check(endpoint(), bus.clock().now()))
            return Samples();
        m_maskAsked = false;
        const Status explained = explainSilence(bus);
        return explained ? Result(Samples()) : explained.error();
    }
    m_silence.heard(bus.clock().now());

    const QByteArray payload = dam::decode(*frame, expected.checksum).value_or(">").mid(1);
    const std::optional<dam::DataFields> data = dam::parseData(payload, address);
    // Two digits more than the fields need are an address in front or a checksum behind.
    const bool unexpectedChecksum = data && data->hex && payload.size() % 4 == 2 &&
                                    !expected.checksum && dam::decode(*frame, true);
    if (!data || unexpectedChecksum)
        return fieldCountError();

    // Only the mask tells a switched-off channel from a zero, or which channels were left out. It
    // is asked for only then, and straight after a frame, when the line is free for longest.
    const auto isZero = [](const dam::Field &field) { return field.value == 0.0; };
    const bool needsMask =
        data->fields.size() != channelCount || std::ranges::any_of(data->fields, isZero);
    if (needsMask && !std::exchange(m_maskAsked, true)) {
        Endpoint once = endpoint();
        once.retries = 0;
        DamClient module(bus, once);
        m_maskKnown = askSetting(module, "6", readChannels, known().settings).ok();
    }
    return decode(payload);
}

Status AsciiDriver::explainSilence(Bus &bus)
{
    Endpoint once = endpoint();
    once.retries = 0;
    DamClient module(bus, once);
    Settings told;
    const Status asked = askSetting(module, "RT", readTiming, told);
    if (!bus.port().checkMaySend())
        return Error{ErrorKind::Timeout,
                     Tr::tr("No frame arrives (%1): timeout. Check power, wiring and baud rate. If "
                            "it only sends seldom, give its active interval (--active-interval).")
                         .arg(endpoint().text())};
    if (asked.failedWith(ErrorKind::Disconnected) || asked.failedWith(ErrorKind::Cancelled))
        return asked.error();
    const bool news = asked && told.active && m_toldInterval != told.interval;
    if (news)
        m_toldInterval = told.interval;
    if (m_toldInterval)
        m_silence = SilenceWatch(*m_toldInterval);
    if (news)
        return {};

    if (!asked) {
        return Error{ErrorKind::Timeout,
                     Tr::tr("No frame arrives, and the module answers no question (%1): timeout. "
                            "Check power, wiring, address and baud rate. If it only sends seldom, "
                            "give its active interval (--active-interval).")
                         .arg(endpoint().text())};
    }
    if (!told.active) {
        return Error{ErrorKind::Timeout,
                     Tr::tr("The module answers, but it is set to be polled, so it sends nothing "
                            "by itself. Read it without active mode (--listen).")};
    }
    return Error{ErrorKind::Timeout,
                 Tr::tr("The module answers that it sends every %1 ms, but no frame arrives. Check "
                        "that the CONFIG link is out, and switch it off and on.")
                     .arg(told.interval.count())};
}

void AsciiDriver::learnLayout(const dam::DataFields &data, const ChannelFields &fields)
{
    Scalings &scalings = known().scalings;
    const DataFormat format =
        m_storedFormat.value_or(data.hex ? DataFormat::Hex : decimalFormatOf(fields, scalings));
    for (int channel = 0; channel < channelCount; ++channel) {
        Scaling &scaling = scalings.at(channel);
        const dam::Field *field = fields.at(channel);
        scaling.format = format;
        // A zero may be filler, which says nothing against a range.
        if (field == nullptr || !field->value || (*field->value == 0 && scaling.range))
            continue;
        scaling.printedDecimals = field->decimals;
        if (format == DataFormat::Engineering && *field->value != 0)
            m_printedDecimals.insert(field->decimals);
    }
    // If all channels are printed alike, it may be only our idea of the range's layout that is off.
    for (Scaling &scaling : scalings)
        scaling.rangeRefuted = scaling.misprinted() && m_printedDecimals.size() > 1;
}

Result<Samples> AsciiDriver::decode(QByteArrayView payload)
{
    const int address = setup().listen ? endpoint().address : known().settings.address;
    const dam::DataFields data = dam::parseData(payload, address).value_or(dam::DataFields());
    const auto fields = assignFields(data, maskOfReply(setup(), known().settings.channels));
    if (!fields)
        return fieldCountError();

    learnLayout(data, *fields);
    Samples samples;
    for (int channel = firstChannel(); channel < firstChannel() + channelsRead(); ++channel) {
        const dam::Field *field = fields->at(channel);
        samples.push_back(field != nullptr ? known().scalings.at(channel).fromField(*field)
                                           : Sample::gap(Quality::Disabled));
    }
    noteDoubts(data, samples);
    return samples;
}

void AsciiDriver::noteDoubts(const dam::DataFields &data, const Samples &samples)
{
    QStringList doubts;
    if (data.hex && channelsWhere([](const Scaling &one) { return one.range.has_value(); }) != 0) {
        const bool unfit = std::ranges::count(samples, Quality::OutOfRange, &Sample::quality) > 0;
        doubts << (unfit ? Tr::tr("A count is above 0FFF, so it cannot be on the Modbus scale and "
                                  "the other values are in doubt. Switch the hex scale to ADAM.")
                         : noticeOf(Unverified::HexScale));
    }
    if (const std::uint16_t refuted = channelsWhere(&Scaling::rangeRefuted); refuted != 0) {
        doubts << Tr::tr("Channels %1 are printed as another range than the one named, so they are "
                         "shown without a unit. Name their range under Other ranges "
                         "(--channel-ranges).")
                      .arg(channelsText(refuted));
    } else if (const std::uint16_t odd = channelsWhere(&Scaling::misprinted); odd != 0) {
        doubts << Tr::tr("The module prints its values with other decimals than the range %1 has. "
                         "Check the range on its label.")
                      .arg(known().scalings.at(std::countr_zero(odd)).range->key);
    }
    if (m_maskAsked && !m_maskKnown)
        doubts << Tr::tr(
            "The channel mask could not be read, so a 0 may be a switched-off channel.");

    known().raw.clear();
    if (!doubts.isEmpty()) {
        QByteArrayList texts;
        for (const dam::Field &field : data.fields)
            texts << field.text;
        known().raw = QString::fromLatin1(texts.join(' '));
    }
    known().doubts = doubts;
}

Result<ParameterValues> AsciiDriver::readParameters(Bus &bus)
{
    DamClient module = client(bus);
    const Result<Settings> settings = readSettings(module);
    if (!settings)
        return settings.error();
    known().settings = *settings;
    m_storedFormat = settings->format;
    m_maskKnown = true;
    return settings->toValues();
}

} // namespace lc::dam6160
