#include "core/devices/generic/map_row.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/devices/generic/map_address.h"
#include "core/devices/generic/map_numbers.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace lc::generic {
namespace {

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
                                                   {u"i8"_s, u"int8"_s},
                                                   {u"s8"_s, u"int8"_s},
                                                   {u"u8"_s, u"uint8"_s},
                                                   {u"i64"_s, u"int64"_s},
                                                   {u"s64"_s, u"int64"_s},
                                                   {u"u64"_s, u"uint64"_s},
                                                   {u"f64"_s, u"float64"_s},
                                                   {u"double"_s, u"float64"_s},
                                                   {u"bcd"_s, u"bcd16"_s},
                                                   {u"string"_s, u"text"_s},
                                                   {u"wo"_s, u"w"_s},
                                                   {u"writeonly"_s, u"w"_s},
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

Status checkField(const Entry &entry)
{
    if (!entry.field) {
        if (entry.place.holdsBits() || entry.type != ValueType::Bit)
            return {};
        return faultIn(TypeColumn, Tr::tr("This is %1, so say which bit is meant, as in %2.3, or "
                                          "read the whole register as uint16.")
                                       .arg(entry.place.text(), formatPlace(entry.place)));
    }
    if (entry.place.holdsBits())
        return faultIn(AddressColumn,
                       Tr::tr("This is %1, which is one bit.").arg(entry.place.text()));
    if (isFloat(entry.type) || entry.type == ValueType::Text ||
        (entry.type == ValueType::Bit && entry.field->count > 1)) {
        return faultIn(TypeColumn, Tr::tr("These bits need an integer type, such as uint16."));
    }
    if (entry.field->first + entry.field->count > 16 * entry.width()) {
        return faultIn(
            AddressColumn,
            Tr::tr("The bits of this type count from 0 to %1.").arg(16 * entry.width() - 1));
    }
    if (!entry.readable()) {
        return faultIn(AccessColumn, Tr::tr("Part of a register cannot be write-only: the rest "
                                            "must be read in order to keep it."));
    }
    return {};
}

Status checkFit(const Entry &entry)
{
    if (entry.place.holdsBits() && entry.type != ValueType::Bit) {
        return faultIn(TypeColumn,
                       Tr::tr("This is %1, so its type must be bit.").arg(entry.place.text()));
    }
    if (entry.textLength < 1 || entry.textLength > modbus::maxReadRegisters) {
        return faultIn(TypeColumn, Tr::tr("Say how many registers the text takes, from 1 to %1, "
                                          "as in text[8].")
                                       .arg(modbus::maxReadRegisters));
    }
    if (entry.end() > addressCount)
        return faultIn(AddressColumn, Tr::tr("The value reaches past the last register."));
    const modbus::Table table = entry.place.table;
    if (entry.writable() && table != modbus::Table::Holding && table != modbus::Table::Coil) {
        return faultIn(AccessColumn,
                       Tr::tr("This is %1, which cannot be written.").arg(entry.place.text()));
    }
    if (entry.writable() && entry.type == ValueType::Text)
        return faultIn(AccessColumn, Tr::tr("A text can only be read."));
    return checkField(entry);
}

using ChosenWords = std::array<std::optional<int>, ColumnCount>;

Status readPlaceAndType(Entry &entry, const QString &address, const ChosenWords &chosen)
{
    std::optional<modbus::Table> table;
    if (const std::optional<int> index = chosen[TableColumn])
        table = static_cast<modbus::Table>(*index + 1);
    std::optional<ValueType> type;
    if (const std::optional<int> index = chosen[TypeColumn])
        type = static_cast<ValueType>(*index);
    const bool bit = type == ValueType::Bit;
    const SplitAddress split = splitField(address, type);
    const Result<Place> place = parsePlace(split.address, table, bit && !split.field);
    if (!place) {
        // 00001.0 can only be a coil with a spreadsheet's decimal.
        if (bit && split.field == BitField())
            return readPlaceAndType(entry, split.address, chosen);
        return faultIn(AddressColumn, place.error().message);
    }
    entry.place = *place;
    if (!place->holdsBits() || split.field != BitField())
        entry.field = split.field;
    const bool oneBit = place->holdsBits() || (entry.field && entry.field->count == 1);
    const ValueType usual = oneBit ? ValueType::Bit : ValueType::UInt16;
    entry.type = type.value_or(usual);
    if (!place->holdsBits())
        entry.order = static_cast<ByteOrder>(chosen[OrderColumn].value_or(0));
    return {};
}

constexpr std::array accessOrder = {Access::ReadOnly, Access::ReadWrite, Access::WriteOnly};

} // namespace

QStringList columnKeys()
{
    return {u"name"_s,  u"address"_s, u"type"_s,   u"scale"_s,   u"offset"_s, u"unit"_s,
            u"order"_s, u"table"_s,   u"access"_s, u"invalid"_s, u"poll"_s};
}

/// Each list is in the order of its enum.
QStringList columnWords(Column column)
{
    switch (column) {
    case TypeColumn:
        return {u"bit"_s,     u"int16"_s, u"uint16"_s, u"int32"_s,   u"uint32"_s,
                u"float32"_s, u"int64"_s, u"uint64"_s, u"float64"_s, u"int8"_s,
                u"uint8"_s,   u"bcd16"_s, u"bcd32"_s,  u"text"_s};
    case OrderColumn:
        return {u"ABCD"_s, u"CDAB"_s, u"BADC"_s, u"DCBA"_s};
    case TableColumn:
        return {u"coil"_s, u"discrete"_s, u"holding"_s, u"input"_s};
    case AccessColumn:
        return {u"r"_s, u"rw"_s, u"w"_s};
    case PollColumn:
        return {u"yes"_s, u"no"_s};
    default:
        return {};
    }
}

QString typeKey(ValueType type)
{
    return columnWords(TypeColumn).at(static_cast<int>(type));
}

QString tableKey(modbus::Table table)
{
    return columnWords(TableColumn).at(static_cast<int>(table) - 1);
}

QString accessKey(Access access)
{
    return columnWords(AccessColumn)
        .at(std::ranges::find(accessOrder, access) - accessOrder.begin());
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
    static const QRegularExpression text(uR"(\A\s*(?:text|string) ?\[(\d{1,5})\]\s*\z)"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    MapRow words = row;
    const auto length = text.match(row[TypeColumn]);
    if (length.hasMatch())
        words[TypeColumn] = typeKey(ValueType::Text);
    ChosenWords chosen;
    for (const Column column : {TypeColumn, OrderColumn, TableColumn, AccessColumn, PollColumn}) {
        const Result<std::optional<int>> word = wordIn(words, column);
        if (!word)
            return word.error();
        chosen.at(column) = *word;
    }
    entry.access = accessOrder.at(chosen[AccessColumn].value_or(0));
    entry.polled = chosen[PollColumn] != 1;
    Status sound = readPlaceAndType(entry, row[AddressColumn], chosen);
    if (entry.type == ValueType::Text)
        entry.textLength = length.captured(1).toInt();
    if (sound)
        sound = checkFit(entry);
    if (sound)
        sound = readScaling(entry, row);
    if (sound)
        sound = readInvalid(entry, row[InvalidColumn]);
    if (!sound)
        return sound.error();
    return entry;
}

MapRow formatRow(const Entry &entry)
{
    const bool tableImplied = entry.place.notation == Notation::PlcNumber;
    return {
        entry.name,
        formatAddressOf(entry),
        entry.type == ValueType::Text ? u"text[%1]"_s.arg(entry.textLength) : typeKey(entry.type),
        formatScale(entry),
        entry.offset == 0 ? QString() : formatNumber(entry.offset),
        entry.unit,
        entry.order == ByteOrder::Abcd ? QString()
                                       : columnWords(OrderColumn).at(static_cast<int>(entry.order)),
        tableImplied ? QString() : tableKey(entry.place.table),
        accessKey(entry.access),
        formatInvalid(entry),
        entry.polled ? QString() : u"no"_s};
}

QString mappingOf(const Entry &entry, const Entry *source)
{
    Entry plain = entry;
    if (plain.scaleSource && source)
        plain.scaleSource->row = u'(' + mappingOf(*source, nullptr) + u')';
    plain.place.notation = Notation::Decimal;
    const MapRow row = formatRow(plain);
    QStringList parts{row[TableColumn], row[AddressColumn], row[TypeColumn], row[OrderColumn]};
    if (!row[ScaleColumn].isEmpty())
        parts << u'×' + row[ScaleColumn];
    parts << (entry.offset > 0 ? u'+' + row[OffsetColumn] : row[OffsetColumn]);
    parts.removeAll(QString());
    return parts.join(u' ');
}

} // namespace lc::generic
