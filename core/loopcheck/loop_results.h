#pragma once

#include "core/base/point.h"
#include "core/base/reading.h"

#include <vector>

namespace lc {

/// What a channel is held to. Values are the device's, before the user's scale.
struct LoopSpec {
    QString unit;
    int decimals = 3;
    Range span;
    double fullScale = 1;
    double tolerancePercent = 0; ///< Of the full scale.
    std::vector<double> points;  ///< In percent of the span.

    double tolerance() const { return fullScale * tolerancePercent / 100; }
    /// Rounded as it is shown, so that the prompt and the verdict agree.
    double target(std::size_t point) const;
    /// Such as "8.000 mA".
    QString text(double value) const;
    /// Such as "+0.012", without the unit.
    QString signedText(double error) const;
    QString errorText(double error) const;
    /// Such as "4–20 mA".
    QString spanText() const;

    bool operator==(const LoopSpec &) const = default;
};

/// The last three end a channel's run, since its other points would fare no better.
enum class StepOutcome { Pass, Fail, NoResponse, Unsettled, NoReading };

QString stepOutcomeText(StepOutcome outcome);

/// The result at one point.
struct LoopStep {
    Timestamp time;
    StepOutcome outcome = StepOutcome::NoReading;
    /// The average, if there was a steady signal.
    std::optional<double> measured;

    bool operator==(const LoopStep &) const = default;
};

enum class Verdict { Pass, Fail, Crossed, Incomplete };

/// One pass over one channel.
struct LoopRun {
    Timestamp time; ///< Of its latest result.
    LoopSpec spec;
    std::vector<LoopStep> steps; ///< One for each of the points that were reached.
    QString crossedWith;         ///< The id of the point on which the signal arrived instead.

    Verdict verdict() const;
    /// No point is left to ask for.
    bool isOver() const;
    /// Nothing unless that step was reached and has a value.
    std::optional<double> error(std::size_t step) const;
    /// A word or two.
    QString verdictText() const;
    /// A sentence with the figures behind the verdict.
    QString finding() const;

    bool operator==(const LoopRun &) const = default;
};

struct ChannelResult {
    QString device; ///< Its id.
    QString point;  ///< Its id.
    QString name;
    LoopRun asFound;
    std::optional<LoopRun> asLeft;

    const LoopRun &latest() const { return asLeft ? *asLeft : asFound; }
    bool operator==(const ChannelResult &) const = default;
};

using LoopResults = std::vector<ChannelResult>;

/// Null if the channel has not been checked.
const ChannelResult *findResult(const LoopResults &results, const QString &device,
                                const QString &point);

/// What a channel's result becomes with a new run. The first run that reaches a verdict stays as
/// found, and each later one is as left.
ChannelResult withRun(const ChannelResult *before, ChannelResult fresh);

/// Such as "Tank level (ch1)": the id is what stands on the terminal strip.
QString channelTitle(const QString &name, const QString &pointId);

} // namespace lc
