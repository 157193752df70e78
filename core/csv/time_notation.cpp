#include "core/csv/time_notation.h"

#include "core/base/text.h"

#include <QRegularExpression>

#include <limits>

namespace lc::csv {
namespace {

std::chrono::seconds offsetAt(Timestamp time)
{
    return std::chrono::seconds(toLocalTime(time).offsetFromUtc());
}

Timestamp atOffset(WallTime wall, std::chrono::seconds offset)
{
    return Timestamp(wall.time_since_epoch() - offset);
}

bool occurred(WallTime wall, std::chrono::seconds offset)
{
    return offsetAt(atOffset(wall, offset)) == offset;
}

Error notATime(const QString &cell)
{
    static const QRegularExpression clockOnly(uR"(\A\d{1,2}:\d\d(:\d\d)?([.,]\d+)?\z)"_s);
    if (cell.isEmpty())
        return {ErrorKind::File, Tr::tr("The time is missing.")};
    if (cell.contains(clockOnly)) {
        return {ErrorKind::File, Tr::tr("“%1” has no date. In the spreadsheet, format the column "
                                        "as yyyy-mm-dd hh:mm:ss.000 and save it again.")
                                     .arg(cell)};
    }
    constexpr qsizetype longestQuote = 40;
    return {ErrorKind::File,
            Tr::tr("“%1” is not a date and time. Write it like 2026-03-31 14:05:09.")
                .arg(cell.left(longestQuote))};
}

/// How a table's rows pass through the hour that repeats when the clocks go back.
class RepeatedHour
{
public:
    void addInside(qint64 line, WallTime wall)
    {
        if (m_rows > 0 && wall < m_previous)
            m_stepsBack.push_back(line);
        m_repeatLine = wall == m_previous ? line : 0;
        m_previous = wall;
        ++m_rows;
    }

    void addOutside() { (m_rows == 0 ? m_entered : m_left) = true; }
    bool isSettled() const { return m_left || m_stepsBack.size() > 1; }

    /// The second pass begins where the time steps back. A table that only ends in the hour never
    /// reaches it, and one that only begins there is already in it.
    std::optional<qint64> secondPassLine() const
    {
        if (!m_stepsBack.empty())
            return m_stepsBack.size() == 1 ? std::optional(m_stepsBack.front()) : std::nullopt;
        if (m_entered != m_left)
            return m_entered ? std::numeric_limits<qint64>::max() : 0;
        const bool hourlyRows = m_entered && m_rows == 2 && m_repeatLine != 0;
        return hourlyRows ? std::optional(m_repeatLine) : std::nullopt;
    }

private:
    std::vector<qint64> m_stepsBack;
    WallTime m_previous;
    qint64 m_rows = 0;
    qint64 m_repeatLine = 0;
    bool m_entered = false;
    bool m_left = false;
};

} // namespace

TimeNotation::TimeNotation(RowSplitter firstRow, qsizetype column)
    : m_firstRow(std::move(firstRow)), m_column(column)
{
}

Result<Timestamp> TimeNotation::read(const QString &cell, qint64 line)
{
    const WrittenTime written = readTime(cell);
    const auto wall = wallTime(written, cell);
    if (!wall)
        return wall.error();
    if (written.offset)
        return atOffset(*wall, *written.offset);
    return fromLocal(*wall, cell, line);
}

void TimeNotation::survey(const std::function<bool(qint64, const WrittenTime &)> &visit) const
{
    RowSplitter rows = m_firstRow;
    for (;;) {
        const auto next = rows.next();
        const auto row = next ? *next : std::nullopt;
        if (!row || !visit(row->line, readTime(row->cells.value(m_column))))
            return;
    }
}

Result<WallTime> TimeNotation::wallTime(const WrittenTime &written, const QString &cell)
{
    if (written.dayFirst == written.monthFirst) {
        if (written.dayFirst)
            return *written.dayFirst;
        return notATime(cell);
    }
    if (!m_order) {
        m_order = Order::Unknown;
        survey([this](qint64, const WrittenTime &other) {
            if (other.dayFirst.has_value() != other.monthFirst.has_value())
                m_order = other.dayFirst ? Order::DayFirst : Order::MonthFirst;
            return m_order == Order::Unknown;
        });
    }
    if (m_order == Order::Unknown) {
        return Error{ErrorKind::File,
                     Tr::tr("Nothing in the table tells whether “%1” starts with the day or the "
                            "month. In the spreadsheet, format the column as yyyy-mm-dd "
                            "hh:mm:ss.000 and save it again.")
                         .arg(cell)};
    }
    if (const auto wall = m_order == Order::DayFirst ? written.dayFirst : written.monthFirst)
        return *wall;
    return Error{ErrorKind::File, Tr::tr("“%1” has its day and month in another order than the "
                                         "dates above it. Use one order in the whole column.")
                                      .arg(cell)};
}

Result<Timestamp> TimeNotation::fromLocal(WallTime wall, const QString &cell, qint64 line)
{
    // Asking the system for an offset is slow, and on most days it does not change.
    const auto day = std::chrono::floor<std::chrono::days>(wall);
    if (!m_offsets || m_offsets->day != day) {
        m_offsets = {day, offsetAt(atOffset(day, 24h)), offsetAt(atOffset(day, -48h))};
        m_secondPassLine.reset();
    }
    const DayOffsets offsets = *m_offsets;
    if (offsets.before == offsets.after)
        return atOffset(wall, offsets.before);
    const bool before = occurred(wall, offsets.before);
    const bool after = occurred(wall, offsets.after);
    if (before != after)
        return atOffset(wall, before ? offsets.before : offsets.after);
    if (!before) {
        return Error{ErrorKind::File,
                     Tr::tr("The clocks skipped “%1” in this computer's time zone. Add the offset "
                            "from UTC to the times, such as +08:00.")
                         .arg(cell)};
    }
    if (!m_secondPassLine)
        m_secondPassLine = findSecondPass(offsets);
    if (m_secondPassLine)
        return atOffset(wall, line < *m_secondPassLine ? offsets.before : offsets.after);
    return Error{ErrorKind::File,
                 Tr::tr("“%1” came twice when the clocks went back, and the rows around it do not "
                        "tell which is meant. Add its offset from UTC, such as +01:00.")
                     .arg(cell)};
}

std::optional<qint64> TimeNotation::findSecondPass(const DayOffsets &offsets) const
{
    RepeatedHour hour;
    survey([&](qint64 line, const WrittenTime &written) {
        if (const auto wall =
                m_order == Order::MonthFirst ? written.monthFirst : written.dayFirst) {
            const bool inside = std::chrono::abs(*wall - offsets.day) < 48h &&
                                occurred(*wall, offsets.before) && occurred(*wall, offsets.after);
            if (inside)
                hour.addInside(line, *wall);
            else
                hour.addOutside();
        }
        return !hour.isSettled();
    });
    return hour.secondPassLine();
}

} // namespace lc::csv
