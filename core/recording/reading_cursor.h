#pragma once

#include "core/base/reading.h"
#include "core/base/result.h"
#include "core/base/series.h"

#include <optional>
#include <vector>

namespace lc {

class Recording;

/// Goes through the readings of a recording in time order, in constant memory.
class ReadingCursor
{
public:
    /// Leaves out the readings that have none of the series.
    ReadingCursor(Recording &recording, const std::vector<SeriesKey> &series,
                  std::optional<TimeSpan> span = std::nullopt);
    ~ReadingCursor();
    Q_DISABLE_COPY_MOVE(ReadingCursor)

    struct Cell {
        std::size_t series = 0; ///< Its place among those that were asked for.
        Sample sample;
    };
    struct Row {
        Timestamp time;
        std::vector<Cell> cells; ///< Of one device, in the order asked for.
        QString problem;
    };

    /// How many rows there are. Too high only where the file is damaged.
    qint64 size() const { return m_size; }
    /// Null at the end. The row lasts until the next call. Damage is an error that gives its time.
    Result<const Row *> next();

private:
    struct Lane;
    Status load(Lane &lane);
    Error damageError(const Lane &lane);

    Recording &m_recording;
    std::optional<TimeSpan> m_span;
    std::vector<Lane> m_lanes;
    qint64 m_size = 0;
    Row m_row;
};

} // namespace lc
