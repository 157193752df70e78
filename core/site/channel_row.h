#pragma once

#include "core/site/site.h"

#include <array>
#include <map>

/// The rules of a channel list's cells, whether they are typed, pasted or imported.
namespace lc::channel {

enum Column {
    Channel,
    Name,
    Unit,
    Low,
    High,
    SignalLow,
    SignalHigh,
    AlarmLow,
    AlarmHigh,
    Decimals,
    SignalUnit,
    AlarmUnit,
    ColumnCount
};

constexpr bool holdsNumbers(int column)
{
    return column >= Low && column <= Decimals;
}

struct Cell {
    QString text;    ///< A number is as formatNumber() writes it.
    QString fault{}; ///< Why the text could not be read as a number.

    bool operator==(const Cell &) const = default;
};

/// The cells that the user gave. An absent one leaves its setting alone; an empty one clears it.
using Given = std::array<std::optional<Cell>, ColumnCount>;

struct Row {
    Given given;
    PointSetup setup; ///< Of no use while there are faults.
    /// What to show: the given cells, and beside them the settings that follow.
    std::array<QString, ColumnCount> texts;
    std::map<int, QString> faults;   ///< By column.
    std::map<int, QString> warnings; ///< These do not keep the row from applying.
};

Row makeRow(const Point &point, const PointSetup &before, const Given &given);

/// `decimalMarks` are those to believe in a number such as 1,500, which can be read in two ways.
Cell readCell(int column, const QString &text, QStringView decimalMarks);

/// With its last number raised: TT-101 becomes TT-102, and P09a P10a. Nothing if it has none.
std::optional<QString> countedUp(const QString &tag, int steps);

} // namespace lc::channel
