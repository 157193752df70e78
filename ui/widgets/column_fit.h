#pragma once

#include <QList>
#include <QMap>

class QAbstractItemView;

namespace lc {

/// How a table's columns share its width. One that is not named is as wide as its widest cell.
struct ColumnPlan {
    /// Columns of words, which may end in an ellipsis. The stretching column is always one.
    QList<int> texts{};
    /// Columns that are left out, in this order, where the others would be cramped.
    QList<int> optional{};
    /// Widths in digits, for columns that should stand still whatever they hold.
    QMap<int, int> digits{};
    /// The column that takes the room that is left; by default the last that shows.
    int stretch = -1;
};

/// From now on, keeps the columns of a table or tree within its width, whatever its size, language
/// and contents. A cell that is cut short shows whole as a tooltip. Only figures that cannot fit
/// make it scroll sideways, since a number cut short is a wrong number.
/// Call it once the view has its model. A second call replaces the plan.
void fitColumns(QAbstractItemView *view, const ColumnPlan &plan = {});

} // namespace lc
