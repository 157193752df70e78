#pragma once

#include "core/devices/generic/entry.h"

#include <QStringList>

#include <array>

/// A row of a register map as the user writes it, and what it means.
namespace lc::generic {

enum Column : std::uint8_t {
    NameColumn,
    AddressColumn,
    TypeColumn,
    ScaleColumn,
    OffsetColumn,
    UnitColumn,
    OrderColumn,
    TableColumn,
    AccessColumn,
    InvalidColumn,
    PollColumn,
    ColumnCount,
};

/// Its numbers have a decimal point. An empty cell stands for the default.
using MapRow = std::array<QString, ColumnCount>;
using MapRows = std::vector<MapRow>;

/// Of a name or a unit.
constexpr qsizetype longestText = 100;

inline Error faultIn(Column column, const QString &cause)
{
    return {ErrorKind::Invalid, cause, column};
}

/// The fixed English headings.
QStringList columnKeys();
/// The words that a column takes; none if it is free.
QStringList columnWords(Column column);

/// Such as "int16", or "text" without its length.
QString typeKey(ValueType type);
QString tableKey(modbus::Table table);
QString accessKey(Access access);

/// The error's code is the column at fault.
Result<Entry> parseRow(const MapRow &row);

/// The one spelling of a row, which keeps the notation of its address.
MapRow formatRow(const Entry &entry);

/// All that decides a row's value, however the map spells it, such as "holding 2 int16 ×0.1".
/// `source` is the row that its scale names, if it names one.
QString mappingOf(const Entry &entry, const Entry *source);

} // namespace lc::generic
