#pragma once

#include "core/protocol/protocol.h"

#include <cstdint>
#include <vector>

/// CDT (DL 451-91): a sync, a control word and information words, each with its own check byte.
namespace lc::cdt {

/// The same numbers mean other things in each direction.
enum FrameType : std::uint8_t {
    MainMeasurements = 0x61,
    SecondMeasurements = 0xC2,
    OtherMeasurements = 0xB3,
    StatusFrame = 0xF4,
    SelectFrame = 0x61,
    ExecuteFrame = 0xC2,
    CancelFrame = 0xB3,
    SetPointFrame = 0x57,
};

enum Function : std::uint8_t {
    LastMeasurement = 0x7F,
    Select = 0xE0,
    CheckBack = 0xE1,
    Execute = 0xE2,
    Cancel = 0xE3,
    SetPoint = 0xE8,
    FirstStatus = 0xF0,
};

enum Action : std::uint8_t {
    SwitchOn = 0xCC,
    SwitchOff = 0x33,
    Refusal = 0xFF,
    Go = 0xAA,
    Drop = 0x55,
};

constexpr qsizetype wordBytes = 6;
constexpr std::uint16_t overflowBit = 0x4000;
constexpr std::uint16_t invalidBit = 0x8000;

struct Word {
    std::uint8_t function = 0;
    /// Two measurements, or the two halves of any other content. Each goes low byte first.
    std::array<std::uint16_t, 2> halves{};

    bool operator==(const Word &) const = default;
};

struct Frame {
    std::uint8_t type = 0;
    int source = 0;
    int destination = 0;
    std::vector<Word> words; ///< The sound ones.
    int damaged = 0;         ///< How many more it should have had.

    /// Whether it goes to a station, and so can only be an echo when it is received.
    bool isCommand() const;
    bool operator==(const Frame &) const = default;
};

std::uint8_t checkByte(QByteArrayView bytes);

QByteArray encode(const Word &word);
QByteArray encode(const Frame &frame);

/// One frame from its sync on, which may be cut short. Nothing if its control word is damaged.
std::optional<Frame> decode(QByteArrayView bytes);

/// Bits 0-11 of a measurement or a set point, in two's complement.
int twelveBitValue(std::uint16_t half);

/// A select, check-back, execute or cancel word.
Word switchWord(Function function, Action action, int number);
Word setPointWord(int number, int value);
/// The frame that carries a command word three times.
Frame commandFrame(int station, const Word &word);

/// Whether the rest of a frame can still be expected.
enum class Line { Busy, Quiet };

/// The first frame, from any station. One that is cut short ends where the next sync starts, or
/// where the bytes end once the line is quiet. A damaged control word is Corrupt.
Found findFrame(QByteArrayView bytes, Line line = Line::Busy);

/// A frame's meaning in words; empty if it has no sound control word.
QString describe(QByteArrayView frame, Direction direction);

} // namespace lc::cdt
