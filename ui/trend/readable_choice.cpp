#include "ui/trend/readable_choice.h"

#include "core/recording/history.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace lc {
namespace {

/// An input module's channels, and as many as there are colours.
constexpr int curvesPerStrip = 16;
constexpr int lanesThatFit = 4;

/// Counts what a plot holds. Analog points share a strip by unit; an on/off point takes a lane.
class PlotRoom
{
public:
    explicit PlotRoom(int strips) : m_strips(strips) {}

    bool take(const Series &series)
    {
        if (series.point.kind != PointKind::Analog)
            return ++m_lanes <= lanesThatFit;
        if (!m_curves.contains(series.unit()) && std::ssize(m_curves) >= m_strips)
            return false;
        return ++m_curves[series.unit()] <= curvesPerStrip;
    }

private:
    int m_strips;
    int m_lanes = 0;
    std::map<QString, int> m_curves;
};

struct TrendCandidate {
    Series *series = nullptr;
    bool named = false;
    bool moves = false;
    bool leads = false; ///< It has the unit of its device's first point, such as a process value.
};

} // namespace

std::vector<Series> readableChoice(std::vector<Series> series, History &history, int strips)
{
    const std::optional<TimeSpan> span = history.span();
    if (!span)
        return series;
    std::vector<TrendCandidate> candidates;
    std::map<QString, QString> leadingUnits;
    for (Series &one : series) {
        if (!one.style.visible)
            continue;
        const Statistics found = history.statistics(one.key(), *span);
        if (found.count == 0 && !found.partial)
            continue;
        const QString &leading = leadingUnits.try_emplace(one.device, one.unit()).first->second;
        candidates.push_back({&one, !one.style.name.isEmpty() || one.style.scale.has_value(),
                              found.min != found.max, one.unit() == leading});
    }
    if (candidates.empty()) {
        for (Series &one : series) {
            if (one.style.visible)
                candidates.push_back({&one, true});
        }
    }
    PlotRoom trial(strips);
    const bool crowded = !std::ranges::all_of(
        candidates, [&](const TrendCandidate &one) { return trial.take(*one.series); });
    // By address last, which keeps the order of the list.
    std::ranges::sort(candidates, {}, [](const TrendCandidate &one) {
        return std::tuple(!one.named, !one.leads, !one.moves, one.series);
    });
    for (Series &one : series)
        one.style.visible = false;
    PlotRoom room(strips);
    for (const TrendCandidate &one : candidates) {
        const bool idleLane =
            one.series->point.kind != PointKind::Analog && !one.moves && !one.named;
        one.series->style.visible = !(crowded && idleLane) && room.take(*one.series);
    }
    // A device that has only idle on/off points still shows some.
    if (std::ranges::none_of(series, [](const Series &one) { return one.style.visible; })) {
        for (const TrendCandidate &one : candidates)
            one.series->style.visible = room.take(*one.series);
    }
    return series;
}

} // namespace lc
