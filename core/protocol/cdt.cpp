#include "core/protocol/cdt.h"

#include "core/base/text.h"
#include "core/protocol/low_first.h"

#include <QStringList>

#include <algorithm>

namespace lc::cdt {
namespace {

/// The second is the first with each byte's bits in reverse order.
constexpr std::array syncs = {QByteArrayView("\xEB\x90\xEB\x90\xEB\x90", wordBytes),
                              QByteArrayView("\xD7\x09\xD7\x09\xD7\x09", wordBytes)};
constexpr qsizetype headBytes = 2 * wordBytes;
constexpr std::uint8_t controlByte = 0x71;
constexpr std::uint8_t setPointMark = 0xC3;
constexpr int masterStation = 1;

/// Whether these bytes begin with a sync, or with as much of one as there is room for.
bool mayBeSync(QByteArrayView start)
{
    const QByteArrayView head = start.first(std::min(start.size(), wordBytes));
    return std::ranges::any_of(syncs, [&](QByteArrayView sync) { return sync.startsWith(head); });
}

/// The size of the bytes if there is none.
qsizetype nextSync(QByteArrayView bytes, qsizetype from)
{
    while (from < bytes.size() && !mayBeSync(bytes.sliced(from)))
        ++from;
    return from;
}

bool isSound(QByteArrayView word)
{
    return checkByte(word.first(wordBytes - 1)) == byteAt(word, wordBytes - 1);
}

/// The high half of the first byte holds flags, in which stations differ.
bool isControlWord(QByteArrayView word)
{
    return (byteAt(word, 0) & 0x0F) == (controlByte & 0x0F) && isSound(word);
}

QByteArray withCheck(QByteArray bytes)
{
    appendByte(bytes, checkByte(bytes));
    return bytes;
}

/// Finds the end of a frame whose head is sound.
Found delimit(QByteArrayView bytes, qsizetype start, Line line)
{
    const qsizetype body = start + headBytes;
    const qsizetype claimedEnd = body + wordBytes * byteAt(bytes, start + wordBytes + 2);
    // The next frame's sync must not complete a word that was cut short: one in 256 would pass.
    const qsizetype sync = nextSync(bytes, body);
    if (sync >= claimedEnd || sync + wordBytes <= bytes.size())
        return {Found::Wanted, start, std::min(sync, claimedEnd) - start};
    if (line == Line::Busy)
        return {};
    return {Found::Wanted, start, std::min(bytes.size(), claimedEnd) - start};
}

QString describeMeasurement(std::uint16_t half)
{
    if ((half & invalidBit) != 0)
        return Tr::tr("invalid");
    return (half & overflowBit) != 0 ? Tr::tr("overflow") : QString::number(twelveBitValue(half));
}

QString describeSwitching(const Word &word)
{
    const int action = word.halves[0] & 0xFF;
    const bool on = action == SwitchOn;
    switch (word.function) {
    case Select:
        return on ? Tr::tr("Select switch %1 on") : Tr::tr("Select switch %1 off");
    case Execute:
        return Tr::tr("Execute switch %1");
    case Cancel:
        return Tr::tr("Cancel switch %1");
    default:
        if (!on && action != SwitchOff)
            return Tr::tr("Check-back: switch %1 refused");
        return on ? Tr::tr("Check-back: switch %1 on") : Tr::tr("Check-back: switch %1 off");
    }
}

QString describeWord(const Word &word)
{
    const QByteArray bytes = encode(word);
    const QString code = hexText(bytes.first(1));
    const QString content = hexText(bytes.sliced(1, 4));
    const int number = word.halves[0] >> 8;
    if (word.function <= LastMeasurement) {
        return Tr::tr("Word %1: %2, %3")
            .arg(code, describeMeasurement(word.halves[0]), describeMeasurement(word.halves[1]));
    }
    if (word.function >= FirstStatus)
        return Tr::tr("Status %1: %2").arg(code, content);
    if (word.function >= Select && word.function <= Cancel)
        return describeSwitching(word).arg(number);
    if (word.function == SetPoint)
        return Tr::tr("Set point %1 to %2").arg(number).arg(twelveBitValue(word.halves[1]));
    return Tr::tr("Word %1: %2").arg(code, content);
}

} // namespace

bool Frame::isCommand() const
{
    return std::ranges::any_of(words, [](const Word &word) {
        return word.function == Select || word.function == Execute || word.function == Cancel ||
               word.function == SetPoint;
    });
}

std::uint8_t checkByte(QByteArrayView bytes)
{
    unsigned crc = 0;
    for (const char byte : bytes) {
        crc ^= static_cast<std::uint8_t>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = ((crc & 0x80) != 0 ? crc << 1 ^ 0x07 : crc << 1) & 0xFF;
    }
    return static_cast<std::uint8_t>(~crc);
}

QByteArray encode(const Word &word)
{
    QByteArray bytes;
    appendByte(bytes, word.function);
    for (const std::uint16_t half : word.halves)
        appendLowFirstWord(bytes, half);
    return withCheck(bytes);
}

QByteArray encode(const Frame &frame)
{
    QByteArray control;
    appendByte(control, controlByte);
    appendByte(control, frame.type);
    appendByte(control, std::ssize(frame.words));
    appendByte(control, frame.source);
    appendByte(control, frame.destination);
    QByteArray bytes = syncs.front().toByteArray() + withCheck(control);
    for (const Word &word : frame.words)
        bytes += encode(word);
    return bytes;
}

std::optional<Frame> decode(QByteArrayView bytes)
{
    if (bytes.size() < headBytes || !mayBeSync(bytes) || !isControlWord(bytes.sliced(wordBytes)))
        return std::nullopt;
    const QByteArrayView control = bytes.sliced(wordBytes);
    Frame frame{.type = byteAt(control, 1),
                .source = byteAt(control, 3),
                .destination = byteAt(control, 4)};
    for (qsizetype index = 0; index < byteAt(control, 2); ++index) {
        const qsizetype at = headBytes + index * wordBytes;
        if (at + wordBytes <= bytes.size() && isSound(bytes.sliced(at))) {
            frame.words.push_back({byteAt(bytes, at),
                                   {lowFirstWordAt(bytes, at + 1), lowFirstWordAt(bytes, at + 3)}});
        } else {
            ++frame.damaged;
        }
    }
    return frame;
}

int twelveBitValue(std::uint16_t half)
{
    return (half & 0x07FF) - (half & 0x0800);
}

Word switchWord(Function function, Action action, int number)
{
    const auto half = static_cast<std::uint16_t>(number << 8 | action);
    return {function, {half, half}};
}

Word setPointWord(int number, int value)
{
    return {SetPoint,
            {static_cast<std::uint16_t>(number << 8 | setPointMark),
             static_cast<std::uint16_t>(value & 0x0FFF)}};
}

Frame commandFrame(int station, const Word &word)
{
    FrameType type = SetPointFrame;
    if (word.function == Select)
        type = SelectFrame;
    else if (word.function == Execute)
        type = ExecuteFrame;
    else if (word.function == Cancel)
        type = CancelFrame;
    return {
        .type = type, .source = masterStation, .destination = station, .words = {word, word, word}};
}

Found findFrame(QByteArrayView bytes, Line line)
{
    for (qsizetype at = nextSync(bytes, 0); at + headBytes <= bytes.size();
         at = nextSync(bytes, at + 1)) {
        if (isControlWord(bytes.sliced(at + wordBytes)))
            return delimit(bytes, at, line);
        // Stations fill an idle line with more of the sync.
        if (!mayBeSync(bytes.sliced(at + 2)))
            return {Found::Corrupt, at, wordBytes};
    }
    return {};
}

QString describe(QByteArrayView frame, Direction direction)
{
    const std::optional<Frame> content = decode(frame);
    if (!content)
        return {};
    QStringList parts;
    for (const Word &word : content->words)
        parts << describeWord(word);
    parts.removeDuplicates();
    if (content->damaged > 0)
        parts << Tr::tr("Damaged words: %1").arg(content->damaged);
    const bool toStation = direction == Direction::ToDevice || content->isCommand();
    return (toStation ? Tr::tr("To station %1. %2") : Tr::tr("From station %1. %2"))
        .arg(QString::number(toStation ? content->destination : content->source),
             parts.join(u"; "));
}

} // namespace lc::cdt
