#include "core/recording/pyramid/track_view.h"

#include <algorithm>

namespace lc {

TrackView::TrackView(PageCache &cache, int track, qint64 readings,
                     std::optional<std::size_t> column)
    : m_cache(cache), m_track(track), m_readings(readings), m_column(column)
{
}

TrackView::Level TrackView::load(PageId id)
{
    const qint64 perPage = pyramid::entriesPerPage(id.level);
    const std::size_t size = std::clamp<qint64>(
        pyramid::entryCount(id.level, m_readings) - id.index * perPage, 0, perPage);
    Level level{.pageIndex = id.index};
    if (size > 0)
        level.page = m_cache.page(id, size);
    if (!level.page)
        return level;
    if (m_column && id.level == 0)
        level.samples = m_cache.samples(id, size, *m_column);
    else if (m_column)
        level.summaries = m_cache.summaries(id, size, *m_column);
    if (!m_column || level.samples || level.summaries)
        level.size = size;
    return level;
}

TrackView::Entries TrackView::entries(int level, qint64 index)
{
    Level &held = m_levels.at(level);
    const qint64 pageIndex = index >> pyramid::pageShift(level);
    if (held.pageIndex != pageIndex)
        held = load({m_track, level, pageIndex});
    const std::size_t first = index & (pyramid::entriesPerPage(level) - 1);
    if (first >= held.size)
        return {};
    const std::size_t size = held.size - first;
    Entries result{.times = std::span(held.page->times()).subspan(first, size)};
    if (held.samples)
        result.samples = std::span(*held.samples).subspan(first, size);
    if (held.summaries)
        result.summaries = std::span(*held.summaries).subspan(first, size);
    return result;
}

ReadingRange TrackView::search(Timestamp time)
{
    ReadingRange range{0, m_readings};
    for (int level = pyramid::topLevel; level >= 0; --level) {
        const qint64 size = pyramid::readingsPerEntry(level);
        while (range.size() >= size) {
            const std::span<const TimeSpan> times = entries(level, range.begin / size).times;
            if (times.empty())
                break;
            const auto later = std::ranges::lower_bound(times, time, {}, &TimeSpan::to);
            range.begin += (later - times.begin()) * size;
            if (later != times.end()) {
                range.end = later->from >= time ? range.begin : range.begin + size;
                break;
            }
        }
    }
    return range;
}

} // namespace lc
