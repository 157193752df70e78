#include "ui/trend/time_window.h"

#include <algorithm>

namespace lc {

TimeSpan TimeWindow::span() const
{
    return m_held.value_or(followedSpan());
}

void TimeWindow::setFollowing(bool following)
{
    m_held = following ? std::nullopt : std::optional(span());
}

void TimeWindow::setLength(std::optional<Milliseconds> length)
{
    const TimeSpan before = span();
    m_length = length;
    if (m_held && length)
        hold(before.from + (before.length() - *length) / 2, *length);
    else if (m_held)
        m_held = followedSpan();
}

void TimeWindow::zoom(double factor, Timestamp anchor)
{
    const TimeSpan before = span();
    const auto times = [](Milliseconds length, double by) {
        return std::chrono::round<Milliseconds>(length * by);
    };
    const Milliseconds length = std::max(times(before.length(), factor), shortest);
    if (factor > 1 && (!m_data || length >= m_data->length())) {
        // Zooming out ends at everything, but never makes the span shorter.
        if (m_data && before.length() <= m_data->length())
            setLength(std::nullopt);
        return;
    }
    m_length = length;
    if (m_held) {
        const double actual = 1.0 * length / before.length();
        hold(anchor - times(anchor - before.from, actual), length);
    }
}

void TimeWindow::moveTo(Timestamp from)
{
    hold(from, span().length());
}

TimeSpan TimeWindow::followedSpan() const
{
    const TimeSpan data = m_data.value_or(TimeSpan());
    const Milliseconds length = m_length.value_or(std::max<Milliseconds>(data.length(), 1s));
    // Until the plot is full the curves grow from the left, and the axis stands still.
    const Timestamp from = std::max(data.from, data.to - length);
    return {from, from + length};
}

void TimeWindow::hold(Timestamp from, Milliseconds length)
{
    if (m_data)
        from = std::clamp(from, m_data->from, std::max(m_data->from, m_data->to - length));
    m_held = TimeSpan{from, from + length};
}

} // namespace lc
