#pragma once

#include "ui/trend/trend_marks.h"

#include <QChart>
#include <QImage>

class QCategoryAxis;

namespace lc {

/// Qt Charts draws the background, grid and axes; one item of ours draws all the rest.
class TrendChart : public QChart
{
public:
    /// The content must outlive the chart.
    explicit TrendChart(const TrendContent &content);

    void setLook(const QPalette &palette, const QFont &font);
    void setAxisRange(AxisRange axisRange) { m_axisRange = axisRange; }
    AxisRange axisRange() const { return m_axisRange; }
    void setCursors(const Cursors &cursors);
    const Cursors &cursors() const { return m_cursors; }

    /// Reads the history and draws it, for the chart's present size.
    void plot(TimeSpan span, double pixelRatio);
    const TrendFrame &frame() const { return m_frame; }

private:
    class Item;

    void updateAxes();

    const TrendContent &m_content;
    AxisRange m_axisRange = AxisRange::FitData;
    Cursors m_cursors;
    TrendFrame m_frame;
    QImage m_traces;
    QCategoryAxis *m_timeAxis;
    QCategoryAxis *m_valueAxis;
    std::vector<Tick> m_timeTicks;
    std::vector<Tick> m_valueTicks;
    Item *m_item;
};

} // namespace lc
