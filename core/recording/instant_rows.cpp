#include "core/recording/instant_rows.h"

#include <algorithm>

namespace lc {

int InstantRows::add(const ReadingCursor::Row &reading, CsvRowWriter &writer)
{
    constexpr Milliseconds widestRow = 1min;
    const std::size_t device = writer.layout().columns()[reading.cells.front().series].device;
    int rows = 0;
    for (; !m_waiting.empty() && (std::ranges::count(m_waiting, device, &Waiting::device) > 0 ||
                                  reading.time - m_waiting.front().reading.time > widestRow);
         ++rows)
        write(rowLength(reading.time), writer);
    m_waiting.push_back({device, reading});
    return rows;
}

int InstantRows::finish(CsvRowWriter &writer)
{
    if (m_waiting.empty())
        return 0;
    write(m_waiting.size(), writer);
    return 1;
}

/// A reading taken just before the next round belongs with that one. Only a clearly longer pause
/// moves the end of a row, or jitter would keep splitting the rows of evenly spread devices.
std::size_t InstantRows::rowLength(Timestamp next) const
{
    std::size_t length = m_waiting.size();
    Milliseconds longest = 2 * (next - m_waiting.back().reading.time);
    for (std::size_t i = 1; i < m_waiting.size(); ++i) {
        const Milliseconds pause = m_waiting[i].reading.time - m_waiting[i - 1].reading.time;
        if (pause > longest) {
            longest = pause;
            length = i;
        }
    }
    return length;
}

void InstantRows::write(std::size_t count, CsvRowWriter &writer)
{
    const Timestamp time = m_waiting.front().reading.time;
    m_cells.clear();
    m_delays.assign(writer.layout().devices().size(), std::nullopt);
    for (; count > 0; --count, m_waiting.pop_front()) {
        const auto &[device, reading] = m_waiting.front();
        m_cells.insert(m_cells.end(), reading.cells.begin(), reading.cells.end());
        m_delays[device] = reading.time - time;
    }
    std::ranges::sort(m_cells, {}, &ReadingCursor::Cell::series);
    writer.addRow(time, m_cells, m_delays);
}

} // namespace lc
