#include "core/recording/reading_cursor.h"

#include "core/base/text.h"
#include "core/recording/pyramid/track_view.h"
#include "core/recording/recording_private.h"

#include <QDir>

#include <algorithm>

namespace lc {

/// The way through one track.
struct ReadingCursor::Lane {
    int track = 0;
    Track info;
    std::vector<std::pair<std::size_t, std::size_t>> columns; ///< Place asked for, and column.
    ReadingRange left;
    /// Of the next reading; before its page is loaded, a time that is no later.
    Timestamp time;
    std::optional<ReadingPage> page;
};

ReadingCursor::ReadingCursor(Recording &recording, const std::vector<SeriesKey> &series,
                             std::optional<TimeSpan> span)
    : m_recording(recording), m_span(span)
{
    const Catalog &catalog = recording.d->contents.catalog;
    std::vector<std::optional<Catalog::Place>> places(series.size());
    std::ranges::transform(series, places.begin(),
                           [&](const SeriesKey &key) { return catalog.find(key); });

    for (int number = 0; number < std::ssize(catalog.tracks); ++number) {
        const Track &track = catalog.tracks[number];
        Lane lane{number, track, {}, {0, track.readings}, track.span.from};
        for (std::size_t i = 0; i < places.size(); ++i) {
            const std::optional<Catalog::Place> &place = places[i];
            if (!place || place->source != track.source)
                continue;
            if (const std::optional<std::size_t> column = track.columnOf(place->series))
                lane.columns.emplace_back(i, *column);
        }
        TrackView view(recording.d->cache, number, track.readings);
        if (span && span->from > track.span.from)
            lane.left.begin = view.search(span->from).begin;
        if (span && span->to < track.span.to)
            lane.left.end = view.search(span->to + 1ms).end;
        if (!lane.columns.empty() && lane.left.size() > 0) {
            m_size += lane.left.size();
            m_lanes.push_back(std::move(lane));
        }
    }
}

ReadingCursor::~ReadingCursor()
{
    m_recording.d->file.release();
}

Error ReadingCursor::damageError(const Lane &lane)
{
    TrackView view(m_recording.d->cache, lane.track, lane.info.readings);
    const qint64 index = lane.left.begin / pyramid::entriesPerPage(0);
    const auto summarised = view.entries(pyramid::momentsLevel, index).times;
    const TimeSpan lost =
        summarised.empty() ? TimeSpan{lane.time, lane.info.span.to} : summarised.front();
    const auto text = [](Timestamp time) {
        return toLocalTime(time).toString(u"yyyy-MM-dd HH:mm:ss"_s);
    };
    return {ErrorKind::File,
            Tr::tr("The recording %1 is damaged between %2 and %3. Export the times before and "
                   "after that separately, or copy the file again from the original.")
                .arg(QDir::toNativeSeparators(m_recording.path()), text(lost.from - 1ms),
                     text(lost.to + 1s))};
}

Status ReadingCursor::load(Lane &lane)
{
    constexpr qint64 perPage = pyramid::entriesPerPage(0);
    const qint64 index = lane.left.begin / perPage;
    lane.page = ReadingPage::decode(m_recording.d->file.page({lane.track, 0, index}));
    if (!lane.page || lane.page->columns.size() != lane.info.series.size() ||
        std::ssize(lane.page->times) < std::min(perPage, lane.left.end - index * perPage)) {
        lane.page.reset();
        return damageError(lane);
    }
    lane.time = lane.page->times[lane.left.begin % perPage];
    return {};
}

Result<const ReadingCursor::Row *> ReadingCursor::next()
{
    while (!m_lanes.empty()) {
        const auto lane = std::ranges::min_element(m_lanes, {}, &Lane::time);
        if (!lane->page) {
            if (const Status loaded = load(*lane); !loaded)
                return loaded.error();
            continue;
        }
        const ReadingPage &page = *lane->page;
        const std::size_t place = lane->left.begin++ % pyramid::entriesPerPage(0);
        m_row.time = lane->time;
        m_row.problem = page.problems[place];
        m_row.cells.resize(lane->columns.size());
        std::ranges::transform(lane->columns, m_row.cells.begin(), [&](const auto &column) {
            return Cell{column.first, page.columns[column.second][place]};
        });

        if (lane->left.size() == 0)
            m_lanes.erase(lane);
        else if (place + 1 < page.times.size())
            lane->time = page.times[place + 1];
        else
            lane->page.reset();
        if (!m_span || m_span->contains(m_row.time))
            return &m_row;
    }
    return nullptr;
}

} // namespace lc
