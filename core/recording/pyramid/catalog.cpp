#include "core/recording/pyramid/catalog.h"

#include <algorithm>

namespace lc {

std::optional<std::size_t> Track::columnOf(std::size_t place) const
{
    const auto found = std::ranges::find(series, place);
    if (found == series.end())
        return std::nullopt;
    return found - series.begin();
}

std::optional<Catalog::Place> Catalog::find(const SeriesKey &key) const
{
    for (std::size_t source = 0; source < sources.size(); ++source) {
        const std::vector<Series> &all = sources[source].series;
        const auto found = std::ranges::find_if(all, [&](const Series &series) {
            return series.device == key.device && series.point.id == key.point &&
                   series.point.unit == key.unit;
        });
        if (found != all.end())
            return Place{source, static_cast<std::size_t>(found - all.begin())};
    }
    return std::nullopt;
}

std::optional<TimeSpan> Catalog::span() const
{
    if (tracks.empty())
        return std::nullopt;
    TimeSpan all = tracks.front().span;
    for (const Track &track : tracks)
        all = {std::min(all.from, track.span.from), std::max(all.to, track.span.to)};
    return all;
}

qint64 Catalog::readingCount() const
{
    qint64 count = 0;
    for (const Track &track : tracks)
        count += track.readings;
    return count;
}

} // namespace lc
