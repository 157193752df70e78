#include "ui/trend/trace_raster.h"

#include "ui/trend/trend_frame.h"

#include <QImage>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace lc {
namespace {

constexpr double halfLineWidth = 0.8;
constexpr double dotRadius = 2.2;
/// Of 256: how strongly a steep line spills into the next column, which smooths it.
constexpr unsigned fringeCoverage = 80;

/// Rows of one column, in pixels of the image; empty as made.
struct Run {
    double top = HUGE_VAL;
    double bottom = -HUGE_VAL;

    bool empty() const { return top > bottom; }
    Run united(const Run &other) const
    {
        return {std::min(top, other.top), std::max(bottom, other.bottom)};
    }
};

/// Collects the outline of one curve, and then paints it.
class Outline
{
public:
    explicit Outline(QImage &image)
        : m_pixels(reinterpret_cast<QRgb *>(image.bits())), m_width(image.width()),
          m_height(image.height()), m_ratio(image.devicePixelRatio()), m_runs(m_width)
    {
    }

    /// Adds the area swept by a run as it moves and changes from one place to another.
    void sweep(double fromX, const Run &from, double toX, const Run &to)
    {
        if (toX < 0 || fromX >= m_width)
            return;
        const auto first = static_cast<int>(std::max(fromX, 0.0));
        const auto last = static_cast<int>(std::min(toX, m_width - 1.0));
        const auto runAt = [&](double x) {
            const double part = (x - fromX) / (toX - fromX);
            return Run{from.top + (to.top - from.top) * part,
                       from.bottom + (to.bottom - from.bottom) * part};
        };
        Run entering = fromX < 0 ? runAt(0) : from;
        for (int x = first; x <= last; ++x) {
            const Run leaving = x + 1 < toX ? runAt(x + 1) : to;
            m_runs[x] = m_runs[x].united(entering).united(leaving);
            entering = leaving;
        }
    }

    void paint(QRgb colour)
    {
        const int reach = qRound(halfLineWidth * m_ratio - 0.8);
        for (int x = 0; x < m_width; ++x) {
            if (m_runs[x].empty())
                continue;
            const Run core = around(x, reach);
            const Run fringe = around(x, reach + 1);
            const double half = halfLineWidth * m_ratio;
            fill(x, fringe.top, core.top - half, colour, fringeCoverage);
            fill(x, core.bottom + half, fringe.bottom, colour, fringeCoverage);
            fill(x, core.top - half, core.bottom + half, colour, 256);
        }
        std::ranges::fill(m_runs, Run());
    }

private:
    Run around(int x, int reach) const
    {
        Run run;
        for (int i = std::max(x - reach, 0); i <= std::min(x + reach, m_width - 1); ++i)
            run = run.united(m_runs[i]);
        return run;
    }

    static void blend(QRgb &pixel, QRgb colour, unsigned coverage)
    {
        constexpr unsigned mask = 0x00FF00FF; // Two channels at a time.
        const unsigned rest = 256 - coverage;
        pixel = (((colour & mask) * coverage + (pixel & mask) * rest) >> 8 & mask) |
                (((colour >> 8 & mask) * coverage + (pixel >> 8 & mask) * rest) & ~mask);
    }

    void fill(int x, double top, double bottom, QRgb colour, unsigned coverage)
    {
        top = std::max(top, 0.0);
        bottom = std::min(bottom, m_height - 0.001);
        if (top >= bottom)
            return;
        const auto first = static_cast<qsizetype>(top);
        const auto last = static_cast<qsizetype>(bottom);
        const qsizetype stride = m_width;
        QRgb *column = m_pixels + x;
        const double head = std::min(bottom, static_cast<double>(first + 1)) - top;
        blend(column[first * stride], colour, static_cast<unsigned>(head * coverage));
        if (last == first)
            return;
        for (qsizetype y = first + 1; y < last; ++y) {
            if (coverage == 256)
                column[y * stride] = colour;
            else
                blend(column[y * stride], colour, coverage);
        }
        const double tail = bottom - static_cast<double>(last);
        blend(column[last * stride], colour, static_cast<unsigned>(tail * coverage));
    }

    QRgb *m_pixels;
    int m_width;
    int m_height;
    double m_ratio;
    std::vector<Run> m_runs;
};

struct Dot {
    QPointF centre;
    QColor colour;
};

/// A state's lane is filled from its floor.
Run runOf(const TracePoint &point, bool isLane, const auto &row)
{
    return isLane ? Run{row(point.max == 0 ? 0 : 1), row(0)} : Run{row(point.max), row(point.min)};
}

void outlineCurve(Outline &outline, std::vector<Dot> &dots, const TrendFrame &frame,
                  const Band &band, const Curve &curve, double ratio)
{
    // The last moment of the span belongs to the last column, not to one beyond it.
    const double perMillisecond =
        (frame.plot.width() * ratio - 0.5) / static_cast<double>(frame.span.length().count());
    const auto column = [&](Timestamp time) {
        return static_cast<double>((time - frame.span.from).count()) * perMillisecond;
    };
    const auto row = [&](double value) { return (band.y(value) - frame.plot.top()) * ratio; };

    const Trace &trace = curve.trace;
    double lastX = 0;
    Run lastRun;
    for (std::size_t i = 0; i < trace.size(); ++i) {
        const TracePoint &point = trace[i];
        if (!point.hasValue())
            continue;
        const Run run = runOf(point, band.isLane, row);
        const double from = column(point.time.from);
        const double to = column(point.time.to);
        const double x = (from + to) / 2;
        const bool leadsOn = i + 1 < trace.size() && trace[i + 1].joined;
        if (point.joined) // A state holds until the reading that changes it.
            outline.sweep(lastX, lastRun, x, band.isLane ? lastRun : run);
        if (!point.joined || !leadsOn || band.isLane)
            outline.sweep(point.joined ? x : from, run, leadsOn ? x : to, run);
        if (!point.joined && !leadsOn && point.min == point.max)
            dots.push_back({QPointF(x, run.top) / ratio, curve.colour});
        lastX = x;
        lastRun = run;
    }
}

} // namespace

void drawTraces(QImage &image, const TrendFrame &frame)
{
    Outline outline(image);
    std::vector<Dot> dots;
    for (const Band &band : frame.bands) {
        for (const Curve &curve : band.curves) {
            outlineCurve(outline, dots, frame, band, curve, image.devicePixelRatio());
            outline.paint(curve.colour.rgb());
        }
    }
    QPainter painter(&image);
    // A line that fails every other read makes thousands, too many to round each one.
    const bool round = dots.size() < 500;
    painter.setRenderHint(QPainter::Antialiasing, round);
    painter.setPen(Qt::NoPen);
    for (const Dot &dot : dots) {
        if (round) {
            painter.setBrush(dot.colour);
            painter.drawEllipse(dot.centre, dotRadius, dotRadius);
        } else {
            painter.fillRect(QRectF(dot.centre - QPointF(1, 1), QSizeF(3, 3)), dot.colour);
        }
    }
}

} // namespace lc
