#pragma once

#include "core/base/text.h"
#include "core/loopcheck/loop_check.h"

#include <map>

namespace lc {

inline std::vector<Series> fourInputs()
{
    std::vector<Series> series(4);
    for (std::size_t i = 0; i < series.size(); ++i)
        series[i].point = {u"ch%1"_s.arg(i), {}, u"mA"_s, 3, PointKind::Analog, Range{0, 20}};
    return series;
}

/// Four inputs, read four times a second. NaN on one stands for a failed read.
struct LoopCabinet {
    std::vector<double> inputs = {0, 0, 0, 0};
    std::function<void(double seconds)> plant;
    QString problem;
    bool inTurns = false; ///< Each reading has news of one input only, as a passive device's may.
    Milliseconds interval = 250ms;
    Milliseconds elapsed{0};
    std::map<QString, LoopRun> runs;
    LoopCheck check;

    explicit LoopCabinet(const std::vector<std::size_t> &chosen = {0})
        : LoopCabinet(*planLoopCheck(fourInputs(), chosen, {}))
    {
    }
    explicit LoopCabinet(const LoopPlan &plan)
        : check(plan,
                [this](const Series &series, const LoopRun &run) { runs[series.point.id] = run; })
    {
    }

    void wait(Milliseconds time)
    {
        for (const Milliseconds end = elapsed + time; elapsed < end && !check.finished();) {
            elapsed += interval;
            if (plant)
                plant(std::chrono::duration<double>(elapsed).count());
            Reading reading{.time = Timestamp(elapsed), .problem = problem};
            for (const double value : inputs)
                reading.samples.push_back(Sample::of(value));
            for (qint64 i = 0; inTurns && i < std::ssize(inputs); ++i) {
                if (elapsed / interval % std::ssize(inputs) != i)
                    reading.samples[i] = Sample::gap(Quality::NotDue);
            }
            check.feed(reading);
        }
    }

    void hold(std::size_t input, double value, Milliseconds time = 3s)
    {
        wait(interval);
        inputs[input] = value;
        wait(time);
    }

    /// Follows the prompts on one input, a reading late.
    void obey(std::size_t input, const std::function<double(double)> &wiring = std::identity())
    {
        const std::size_t channel = check.prompt().channel;
        while (!check.finished() && check.prompt().channel == channel && elapsed < 2h)
            hold(input, wiring(check.run().spec.target(check.prompt().point)), interval);
    }

    /// One letter for each step: Pass, Fail, no response (Dead), Unsettled, no reading (Gap).
    QString outcomes(const QString &point = u"ch0"_s)
    {
        QString letters;
        for (const LoopStep &step : runs[point].steps)
            letters += u"PFDUG"_s.at(static_cast<int>(step.outcome));
        return letters;
    }
};

} // namespace lc
