// Times a redraw of noisy channels at 1280 × 720, from the history to the window's pixels.

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/recording/live_history.h"
#include "tests/benchmarks/figures.h"
#include "tests/support/made_readings.h"
#include "ui/trend/trend_view.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTest>

#include <qcustomplot.h>

#include <algorithm>
#include <cmath>

namespace lc {
namespace {

constexpr QSize plotSize(1280, 720);
constexpr Milliseconds pollInterval = 25ms;

/// A slow wave with noise that is the same for both plotters.
double noisyValue(int channel, qint64 row)
{
    quint64 hash = static_cast<quint64>(row * 512 + channel) * 0x9E3779B97F4A7C15U;
    hash = (hash ^ hash >> 31) * 0xBF58476D1CE4E5B9U;
    const double noise = static_cast<double>(hash >> 56) / 1000;
    const double wave = 0.3 * std::sin(static_cast<double>(row) / (400.0 + 90 * channel));
    return roundTo(4.5 + channel % 16 + wave + noise, 3);
}

double millisecondsFor(const std::function<void()> &frame)
{
    QElapsedTimer clock;
    clock.start();
    frame();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

/// The frames take turns, so that other work on the machine slows them alike.
std::vector<double> medianTimes(const std::vector<std::function<void()>> &frames, int rounds)
{
    std::vector<std::vector<double>> times(frames.size());
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t i = 0; i < frames.size(); ++i)
            times[i].push_back(millisecondsFor(frames[i]));
    }
    std::vector<double> medians;
    medians.reserve(times.size());
    for (const std::vector<double> &ofOne : times)
        medians.push_back(percentile(ofOne, 50));
    return medians;
}

void showPlot(QWidget &plot)
{
    plot.resize(plotSize);
    plot.show();
    if (!QTest::qWaitForWindowExposed(&plot))
        qFatal("The window did not appear.");
}

/// Each frame follows a new reading, as in a live trend, so that nothing can be reused.
class OurTrend
{
public:
    OurTrend(int channels, Milliseconds length) : m_source(test::currentInputs(channels))
    {
        m_history.describe(m_source);
        while (m_rows < length / pollInterval)
            append();
        m_view.editContent() = {&m_history, m_source.series};
        m_view.setLength(length);
        showPlot(m_view);
    }

    void frame()
    {
        append();
        m_view.redraw();
        m_view.viewport()->repaint();
    }

private:
    void append()
    {
        Reading reading{test::noon + m_rows * pollInterval};
        for (int channel = 0; channel < std::ssize(m_source.series); ++channel)
            reading.samples.push_back(Sample::of(noisyValue(channel, m_rows)));
        m_history.append(m_source.id, reading);
        ++m_rows;
    }

    Source m_source;
    LiveHistory m_history;
    TrendView m_view;
    qint64 m_rows = 0;
};

/// With its defaults, which include adaptive sampling and lines one pixel wide.
void fillPeer(QCustomPlot &plot, Milliseconds length)
{
    const qint64 rows = length / pollInterval;
    for (int channel = 0; channel < 16; ++channel) {
        QList<QCPGraphData> points(rows);
        for (qint64 row = 0; row < rows; ++row)
            points[row] = {static_cast<double>(row) / 40, noisyValue(channel, row)};
        QCPGraph *graph = plot.addGraph();
        graph->setPen(seriesColour(channel));
        graph->data()->set(points, true);
    }
    plot.rescaleAxes();
    showPlot(plot);
}

QString timeText(double milliseconds)
{
    return formatNumber(milliseconds, 1) + u" ms"_s;
}

void compareWithPeer()
{
    OurTrend minute(16, 1min);
    OurTrend day(16, 24h);
    QCustomPlot peerMinute;
    QCustomPlot peerDay;
    fillPeer(peerMinute, 1min);
    fillPeer(peerDay, 24h);
    const std::vector<double> times =
        medianTimes({[&] { minute.frame(); }, [&] { day.frame(); },
                     [&] { peerMinute.replot(QCustomPlot::rpImmediateRefresh); },
                     [&] { peerDay.replot(QCustomPlot::rpImmediateRefresh); }},
                    21);
    const double growth = times[1] / times[0];
    const double lead = times[3] / times[1];
    printRow(
        u"Redrawing 16 channels at 1280 × 720: a day at 40 Hz against a minute"_s, u"≤ 1.5 ×"_s,
        u"%1 × (%2, %3)"_s.arg(formatNumber(growth, 2), timeText(times[1]), timeText(times[0])),
        u"QCustomPlot %1 × (%2, %3)"_s.arg(formatNumber(times[3] / times[2], 1), timeText(times[3]),
                                           timeText(times[2])),
        growth <= 1.5);
    printRow(u"Redrawing that day"_s, u"≥ 20 × faster than QCustomPlot"_s,
             u"%1 × (%2)"_s.arg(formatNumber(lead, 1), timeText(times[1])),
             u"QCustomPlot %1"_s.arg(timeText(times[3])), lead >= 20);
}

void timeManyPoints()
{
    OurTrend many(512, 1min);
    const double time = medianTimes({[&] { many.frame(); }}, 21).front();
    printRow(u"Redrawing 512 points, a minute at 40 Hz"_s, u"≤ 100 ms"_s, timeText(time), u"–"_s,
             time <= 100);
}

} // namespace
} // namespace lc

int main(int argc, char *argv[])
{
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    lc::applyTheme(lc::ThemeChoice::Light);
    lc::compareWithPeer();
    lc::timeManyPoints();
}
