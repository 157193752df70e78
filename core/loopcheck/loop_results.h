#pragma once

#include "core/base/reading.h"
#include "core/loopcheck/loop_origin.h"

#include <vector>

namespace lc {

enum class ToleranceBasis { FullScale, Span, Absolute };

struct Tolerance {
    double amount = 0.2; ///< In percent, or in the signal's unit if it is absolute.
    ToleranceBasis basis = ToleranceBasis::FullScale;

    bool operator==(const Tolerance &) const = default;
};

/// What a channel is held to. Values are the device's, before the user's scale.
struct LoopSpec {
    QString unit;
    int decimals = 3;
    Range span;
    double fullScale = 1;
    Tolerance allowed;
    std::vector<double> points; ///< In percent of the span.

    /// In the signal's unit.
    double tolerance() const;
    /// The tolerance, such as "2.6 °C". It may need more decimals than the readings have.
    QString allowedText() const;
    /// Such as "±0.040 mA (0.2 % of full scale)".
    QString toleranceText() const;
    /// Of the full scale if the tolerance is, and otherwise of the span.
    double errorPercent(double error) const;
    /// "% of full scale" or "% of span", to go with errorPercent().
    QString percentText() const;
    /// Rounded as it is shown, so that the prompt and the verdict agree.
    double target(std::size_t point) const;
    /// Such as "8.000 mA".
    QString text(double value) const;
    /// Such as "+0.012", without the unit.
    QString signedText(double error) const;
    QString errorText(double error) const;
    /// Such as "4–20 mA".
    QString spanText() const;
    /// Whether it asks for every value that the other does, and allows no more.
    bool covers(const LoopSpec &other) const;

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

enum class Verdict { Pass, Fail, Crossed, Bridged, Incomplete };

/// The user's word that something does not count.
struct Waiver {
    Timestamp time;
    QString reason;

    bool operator==(const Waiver &) const = default;
};

/// One pass over one channel.
struct LoopRun {
    Timestamp time; ///< Of its latest result.
    LoopSpec spec;
    std::vector<LoopStep> steps; ///< One for each of the points that were reached.
    /// Where the signal arrived instead: a point's id, after its device's name if that is another.
    QString crossedWith;
    QString bridgedWith; ///< Likewise, where it arrived as well.
    bool skipped = false;
    /// Version 1 recorded neither of these two, only the setup's name.
    std::optional<LoopOrigin> origin{};
    ChannelSetup setup{};
    std::optional<Waiver> discarded{};

    Verdict verdict() const;
    /// Out of tolerance, dead, crossed or bridged, even if it was stopped early.
    bool failed() const { return verdict() != Verdict::Pass && verdict() != Verdict::Incomplete; }
    /// Whether it is a whole repeat that has passed all that the failure asked for.
    bool answers(const LoopRun &failure) const;
    /// No point is left to ask for.
    bool isOver() const;
    /// Nothing unless that step was reached and has a value.
    std::optional<double> error(std::size_t step) const;
    /// The one with the largest error; 0 if there is none.
    std::size_t worstStep() const;
    /// A word or two.
    QString verdictText() const;
    /// A sentence with the figures behind the verdict.
    QString finding() const;

    bool operator==(const LoopRun &) const = default;
};

/// Such as "Tank level (ch1)": the id is what stands on the terminal strip.
QString channelTitle(const QString &name, const QString &pointId);

} // namespace lc
