#include "core/devices/generic/map_row.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/devices/generic/map_address.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace lc::generic {
namespace {

constexpr qsizetype longestText = 100;
constexpr double largestFactor = 1e12;

Error faultIn(Column column, const QString &cause)
{
    return {ErrorKind::Invalid, cause, column};
}

/// Other spellings that can mean only one thing, in lower case and without punctuation.
QString usualWord(Column column, const QString &cell)
{
    static const QRegularExpression filler(u"[\\s_/-]|registers?$"_s);
    static const QHash<QString, QString> others = {{u"bool"_s, u"bit"_s},
                                                   {u"boolean"_s, u"bit"_s},
                                                   {u"i16"_s, u"int16"_s},
                                                   {u"s16"_s, u"int16"_s},
                                                   {u"u16"_s, u"uint16"_s},
                                                   {u"i32"_s, u"int32"_s},
                                                   {u"s32"_s, u"int32"_s},
                                                   {u"u32"_s, u"uint32"_s},
                                                   {u"f32"_s, u"float32"_s},
                                                   {u"float"_s, u"float32"_s},
                                                   {u"real"_s, u"float32"_s},
                                                   {u"coils"_s, u"coil"_s},
                                                   {u"discreteinput"_s, u"discrete"_s},
                                                   {u"discreteinputs"_s, u"discrete"_s},
                                                   {u"ro"_s, u"r"_s},
                                                   {u"read"_s, u"r"_s},
                                                   {u"readonly"_s, u"r"_s},
                                                   {u"readwrite"_s, u"rw"_s}};
    const QString word = cell.normalized(QString::NormalizationForm_KC).toLower().remove(filler);
    return column == OrderColumn ? word.toUpper() : others.value(word, word);
}

/// The index of the cell's word; nothing for an empty cell.
Result<std::optional<int>> wordIn(const MapRow &row, Column column)
{
    const QString cell = row.at(column).trimmed();
    if (cell.isEmpty())
        return std::optional<int>();
    const QStringList words = columnWords(column);
    const qsizetype index = words.indexOf(usualWord(column, cell));
    if (index < 0) {
        return faultIn(
            column, Tr::tr("The %1 cannot be \"%2\". Choose one of: %3.")
                        .arg(columnKeys().at(column), cell.left(longestText), words.join(u", ")));
    }
    return std::optional(static_cast<int>(index));
}

Result<double> numberIn(const MapRow &row, Column column, double fallback)
{
    const QString cell = row.at(column).trimmed();
    const std::optional<double> number = cell.isEmpty() ? fallback : parseNumber(cell);
    if (!number || std::abs(*number) > largestFactor) {
        return faultIn(column, Tr::tr("The %1 must be a number up to 1e12, with a point for "
                                      "decimals, not \"%2\".")
                                   .arg(columnKeys().at(column), cell.left(longestText)));
    }
    return *number;
}

Status checkText(const QString &text, Column column)
{
    if (text.size() > longestText) {
        return faultIn(column,
                       Tr::tr("A name or a unit can have at most %1 characters.").arg(longestText));
    }
    // They cannot be typed, and a terminal would obey them.
    if (std::ranges::any_of(text, [](QChar c) { return c.category() == QChar::Other_Control; })) {
        return faultIn(column, Tr::tr("The %1 holds a control character. Type it again.")
                                   .arg(columnKeys().at(column)));
    }
    return {};
}

Status readScaling(Entry &entry, const MapRow &row)
{
    const Result<double> scale = numberIn(row, ScaleColumn, 1);
    const Result<double> offset = scale ? numberIn(row, OffsetColumn, 0) : scale;
    if (!offset)
        return offset.error();
    if (std::abs(*scale) < 1 / largestFactor) {
        return faultIn(ScaleColumn, Tr::tr("The scale cannot be 0, or nearer to it than 1e-12. "
                                           "Leave it empty for 1."));
    }
    if (entry.type == ValueType::Bit && (*scale != 1 || *offset != 0))
        return faultIn(*scale != 1 ? ScaleColumn : OffsetColumn,
                       Tr::tr("A bit has no scale or offset."));
    entry.scale = *scale;
    entry.offset = *offset;
    return {};
}

Status checkFit(const Entry &entry)
{
    const QString place = entry.place.text();
    if (entry.place.holdsBits() && entry.type != ValueType::Bit)
        return faultIn(TypeColumn, Tr::tr("This is %1, so its type must be bit.").arg(place));
    if (!entry.place.holdsBits() && entry.type == ValueType::Bit) {
        return faultIn(TypeColumn, Tr::tr("This is %1, but only a coil or a discrete input is a "
                                          "bit. Read the whole register as uint16.")
                                       .arg(place));
    }
    if (entry.end() > addressCount)
        return faultIn(AddressColumn, Tr::tr("A 32-bit value cannot start at the last register."));
    const modbus::Table table = entry.place.table;
    if (entry.writable && table != modbus::Table::Holding && table != modbus::Table::Coil)
        return faultIn(AccessColumn, Tr::tr("This is %1, which cannot be written.").arg(place));
    return {};
}

} // namespace

QStringList columnKeys()
{
    return {u"name"_s, u"address"_s, u"type"_s,  u"scale"_s, u"offset"_s,
            u"unit"_s, u"order"_s,   u"table"_s, u"access"_s};
}

/// Each list is in the order of its enum.
QStringList columnWords(Column column)
{
    switch (column) {
    case TypeColumn:
        return {u"bit"_s, u"int16"_s, u"uint16"_s, u"int32"_s, u"uint32"_s, u"float32"_s};
    case OrderColumn:
        return {u"ABCD"_s, u"CDAB"_s, u"BADC"_s, u"DCBA"_s};
    case TableColumn:
        return {u"coil"_s, u"discrete"_s, u"holding"_s, u"input"_s};
    case AccessColumn:
        return {u"r"_s, u"rw"_s};
    default:
        return {};
    }
}

Result<Entry> parseRow(const MapRow &row)
{
    Entry entry{.name = row[NameColumn].simplified(), .unit = row[UnitColumn].simplified()};
    if (entry.name.isEmpty())
        return faultIn(NameColumn, Tr::tr("The name is missing."));
    for (const Column column : {NameColumn, UnitColumn}) {
        if (const Status plain = checkText(row.at(column).simplified(), column); !plain)
            return plain.error();
    }
    std::array<std::optional<int>, ColumnCount> chosen;
    for (const Column column : {TypeColumn, OrderColumn, TableColumn, AccessColumn}) {
        const Result<std::optional<int>> word = wordIn(row, column);
        if (!word)
            return word.error();
        chosen.at(column) = *word;
    }
    std::optional<modbus::Table> table;
    if (const std::optional<int> index = chosen[TableColumn])
        table = static_cast<modbus::Table>(*index + 1);
    const bool bit = chosen[TypeColumn] == static_cast<int>(ValueType::Bit);
    const Result<Place> place = parsePlace(row[AddressColumn], table, bit);
    if (!place)
        return faultIn(AddressColumn, place.error().message);

    entry.place = *place;
    const ValueType usual = place->holdsBits() ? ValueType::Bit : ValueType::UInt16;
    entry.type = static_cast<ValueType>(chosen[TypeColumn].value_or(static_cast<int>(usual)));
    if (entry.type != ValueType::Bit)
        entry.order = static_cast<ByteOrder>(chosen[OrderColumn].value_or(0));
    entry.writable = chosen[AccessColumn] == 1;
    Status sound = checkFit(entry);
    if (sound)
        sound = readScaling(entry, row);
    if (!sound)
        return sound.error();
    return entry;
}

MapRow formatRow(const Entry &entry)
{
    const bool tableImplied = entry.place.notation == Notation::PlcNumber;
    return {entry.name,
            formatPlace(entry.place),
            columnWords(TypeColumn).at(static_cast<int>(entry.type)),
            entry.scale == 1 ? QString() : formatNumber(entry.scale),
            entry.offset == 0 ? QString() : formatNumber(entry.offset),
            entry.unit,
            entry.order == ByteOrder::Abcd
                ? QString()
                : columnWords(OrderColumn).at(static_cast<int>(entry.order)),
            tableImplied ? QString()
                         : columnWords(TableColumn).at(static_cast<int>(entry.place.table) - 1),
            columnWords(AccessColumn).at(entry.writable ? 1 : 0)};
}

} // namespace lc::generic
