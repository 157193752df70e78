#pragma once

#include "core/recording/csv_row_writer.h"

#include <deque>

namespace lc {

/// Puts the readings that different devices gave at about the same time into one row. Each reading
/// goes into exactly one. See "One row per instant" in docs/recording-format.md.
class InstantRows
{
public:
    /// Takes readings in time order. Both return the number of rows that they wrote.
    int add(const ReadingCursor::Row &reading, CsvRowWriter &writer);
    int finish(CsvRowWriter &writer);

private:
    struct Waiting {
        std::size_t device = 0;
        ReadingCursor::Row reading;
    };
    std::size_t rowLength(Timestamp next) const;
    void write(std::size_t count, CsvRowWriter &writer);

    std::deque<Waiting> m_waiting; ///< At most one for each device.
    std::vector<ReadingCursor::Cell> m_cells;
    std::vector<std::optional<Milliseconds>> m_delays;
};

} // namespace lc
