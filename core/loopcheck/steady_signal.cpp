#include "core/loopcheck/steady_signal.h"

#include <algorithm>
#include <cmath>

namespace lc {

void SteadySignal::restart(double band, Milliseconds settling)
{
    m_band = band;
    m_settling = settling;
    m_origin = m_latest.good() ? std::optional(m_latest.value) : std::nullopt;
    m_excursion = 0;
    m_window.clear();
}

void SteadySignal::add(Timestamp time, Sample sample)
{
    m_spacing = m_latest.good() ? time - m_heard : 0ms;
    m_heard = time;
    m_latest = sample;
    if (!sample.good()) {
        m_window.clear();
        return;
    }
    const double origin = m_origin.value_or(sample.value);
    m_origin = origin;
    m_excursion = std::max(m_excursion, std::abs(sample.value - origin));
    m_lowest = std::min(m_lowest, sample.value);
    m_highest = std::max(m_highest, sample.value);
    if (m_window.empty() || m_highest - m_lowest > m_band) {
        m_window.clear();
        m_steadySince = time;
        m_lowest = m_highest = sample.value;
    }
    m_window.push_back({time, sample.value});
    while (m_window.size() > fewestReadings && time - m_window[1].time >= m_settling)
        m_window.pop_front();
}

std::optional<double> SteadySignal::level() const
{
    if (m_window.size() < fewestReadings || steadyFor() < m_settling)
        return std::nullopt;
    const std::size_t half = m_window.size() / 2;
    double sum = 0;
    double creep = 0;
    for (const Value &one : m_window)
        sum += one.value;
    for (std::size_t i = 0; i < half; ++i)
        creep += m_window[m_window.size() - 1 - i].value - m_window[i].value;
    // A damped transmitter enters the band well before it has arrived.
    if (std::abs(creep) / static_cast<double>(half) > m_band / 4)
        return std::nullopt;
    return sum / static_cast<double>(m_window.size());
}

Milliseconds SteadySignal::steadyFor() const
{
    return m_window.empty() ? 0ms : m_window.back().time - m_steadySince;
}

} // namespace lc
