#pragma once

#include "core/base/reading.h"
#include "core/recording/pyramid/summary.h"

#include <QByteArray>

#include <optional>
#include <vector>

namespace lc {

/// A track is a pyramid of entries. On level 0 an entry is a reading. On level 1 it sums up 16
/// readings, and on each level above, 4 entries of the one below. Entries are kept in pages.
namespace pyramid {

constexpr int readingsShift(int level)
{
    return level == 0 ? 0 : 2 + 2 * level;
}

constexpr qint64 readingsPerEntry(int level)
{
    return qint64{1} << readingsShift(level);
}

constexpr int pageShift(int level)
{
    return level == 0 ? 8 : 6;
}

constexpr qint64 entriesPerPage(int level)
{
    return qint64{1} << pageShift(level);
}

/// An entry here sums up one page of readings. Lower ones keep no mean and no squares.
constexpr int momentsLevel = 3;
constexpr int topLevel = 15;

/// Readings are summed up once their page is full.
constexpr qint64 entryCount(int level, qint64 readings)
{
    return level == 0 ? readings
                      : (readings - readings % entriesPerPage(0)) >> readingsShift(level);
}

} // namespace pyramid

struct PageId {
    int track = 0;
    int level = 0;
    qint64 index = 0;

    qint64 key() const { return qint64{track} << 40 | qint64{level} << 36 | index; }
};

/// Consecutive readings of one track.
struct ReadingPage {
    std::vector<Timestamp> times;
    std::vector<QString> problems;
    std::vector<Samples> columns; ///< One for each series.

    /// Leaves out the readings before `first`.
    QByteArray encode(std::size_t first = 0) const;
    static std::optional<ReadingPage> decode(const QByteArray &bytes);
    /// False if the other page has different columns.
    bool append(const ReadingPage &other);
};

/// Consecutive entries of one level above the readings.
struct SummaryPage {
    std::vector<TimeSpan> times;
    std::vector<std::vector<Summary>> columns;

    QByteArray encode(int level) const;
};

/// A page whose columns are unpacked only when asked for.
class PackedPage
{
public:
    static std::optional<PackedPage> parse(const QByteArray &bytes, int level);

    const std::vector<TimeSpan> &times() const { return m_times; }
    std::size_t columnCount() const { return m_columns.size(); }
    qsizetype memory() const;

    /// Each of these is empty if its bytes make no sense.
    Samples samples(std::size_t column) const;
    std::vector<QString> problems() const;
    std::vector<Summary> summaries(std::size_t column) const;

private:
    QByteArray m_bytes; ///< Keeps the views alive.
    int m_level = 0;
    std::vector<TimeSpan> m_times;
    QByteArrayView m_problems;
    std::vector<QByteArrayView> m_columns;
};

} // namespace lc
