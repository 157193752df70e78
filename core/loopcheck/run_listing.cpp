#include "core/loopcheck/run_listing.h"

#include "core/base/numbers.h"

#include <algorithm>
#include <cmath>

namespace lc {

RunRole roleOf(const LoopRun &run, const ChannelVerdict &channel)
{
    if (run.discarded)
        return RunRole::Discarded;
    if (run == channel.asFound)
        return RunRole::AsFound;
    if (run == channel.asLeft)
        return RunRole::AsLeft;
    if (run == channel.weakRepeat)
        return RunRole::WeakRepeat;
    return std::ranges::count(channel.elsewhere, run) > 0 ? RunRole::Elsewhere : RunRole::Other;
}

RunScale::RunScale(const LoopRun &run, const ChannelSetup &today) : m_scale(run.setup.scale)
{
    const Point point{.unit = run.spec.unit,
                      .range = run.origin ? run.origin->input.range : std::nullopt};
    if (!m_scale && today.scale && today.scale->unitTaken(point) == point.unit)
        m_scale = today.scale;
    if (!m_scale)
        return;
    m_sound = m_scale->soundSignal(point);
    // A scale that is shown in whole numbers would hide every error that fails.
    const double digit = std::abs(m_scale->output.width() / m_scale->input.width()) *
                         std::pow(10.0, run.spec.decimals < 0 ? -3 : -run.spec.decimals);
    const double needed = digit > 0 ? std::clamp(std::round(-std::log10(digit)), 0.0, 9.0) : 0;
    m_decimals = std::max(m_scale->decimals, static_cast<int>(needed));
}

bool RunScale::standsForAValue(std::optional<double> signal) const
{
    return m_scale && signal && (!m_sound || m_sound->contains(*signal));
}

QString RunScale::value(std::optional<double> signal) const
{
    return standsForAValue(signal) ? formatNumber(m_scale->apply(*signal), m_decimals) : QString();
}

QString RunScale::error(double applied, std::optional<double> read) const
{
    if (!standsForAValue(applied) || !standsForAValue(read))
        return {};
    return formatNumber(m_scale->apply(*read) - m_scale->apply(applied), m_decimals);
}

std::set<QDate> daysOf(const LoopRun &run)
{
    std::set<QDate> days;
    for (const LoopStep &step : run.steps)
        days.insert(toLocalTime(step.time).date());
    return days;
}

} // namespace lc
