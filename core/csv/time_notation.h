#pragma once

#include "core/csv/cell_time.h"
#include "core/csv/row_splitter.h"

namespace lc::csv {

/// Reads the times of one column. Where a cell could be read in two ways, it looks through the
/// column for what the other cells say. A time without an offset is this computer's local time.
class TimeNotation
{
public:
    TimeNotation(RowSplitter firstRow, qsizetype column);

    Result<Timestamp> read(const QString &cell, qint64 line);

private:
    enum class Order { Unknown, DayFirst, MonthFirst };

    /// The zone's offsets from UTC before and after a day.
    struct DayOffsets {
        std::chrono::local_days day;
        std::chrono::seconds before;
        std::chrono::seconds after;
    };

    /// Calls visit(line, time) for each row, until it returns false.
    void survey(const std::function<bool(qint64, const WrittenTime &)> &visit) const;
    Result<WallTime> wallTime(const WrittenTime &written, const QString &cell);
    Result<Timestamp> fromLocal(WallTime wall, const QString &cell, qint64 line);
    std::optional<qint64> findSecondPass(const DayOffsets &offsets) const;

    RowSplitter m_firstRow;
    qsizetype m_column;
    std::optional<Order> m_order;
    std::optional<DayOffsets> m_offsets;
    std::optional<qint64> m_secondPassLine; ///< Where that day's repeated hour begins again.
};

} // namespace lc::csv
