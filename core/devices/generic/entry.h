#pragma once

#include "core/base/point.h"
#include "core/base/reading.h"
#include "core/protocol/modbus_pdu.h"

namespace lc::generic {

enum class ValueType { Bit, Int16, UInt16, Int32, UInt32, Float32 };

/// The bytes as they come over the line, where A is the most significant.
enum class ByteOrder { Abcd, Cdab, Badc, Dcba };

/// How an address was written.
enum class Notation {
    PlcNumber, ///< 40001: the first digit names the table, and the rest counts from 1.
    Hex,
    Decimal, ///< As on the wire, with its table named.
};

struct Place {
    modbus::Table table = modbus::Table::Holding;
    int address = 0; ///< On the wire.
    Notation notation = Notation::Hex;

    bool holdsBits() const
    {
        return table == modbus::Table::Coil || table == modbus::Table::DiscreteInput;
    }
    /// Such as "holding register 2 (0x0002)".
    QString text() const;
};

/// One row of a register map: value = raw × scale + offset.
struct Entry {
    QString name;
    QString unit;
    Place place;
    ValueType type = ValueType::UInt16;
    ByteOrder order = ByteOrder::Abcd;
    double scale = 1;
    double offset = 0;
    bool writable = false;

    /// How many registers or bits it takes.
    int width() const;
    int end() const { return place.address + width(); }
    /// Those of its scale and offset; negative for a float, or a scale such as 1/3.
    int decimals() const;
    Range range() const;

    /// From width() registers. A float that is not finite is a gap.
    Sample decode(const modbus::Registers &registers) const;
    /// The registers whose value is nearest.
    modbus::Registers nearest(double value) const;
    /// Refuses a value that the registers cannot hold exactly.
    Result<modbus::Registers> encode(double value) const;
};

} // namespace lc::generic
