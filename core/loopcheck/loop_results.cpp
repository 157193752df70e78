#include "core/loopcheck/loop_results.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace lc {
namespace {

QString worstErrorFinding(const LoopRun &run)
{
    const std::size_t worst = run.worstStep();
    const QString pattern =
        run.verdict() == Verdict::Pass
            ? Tr::tr("Within tolerance: the largest error is %1 at %2 %, and ±%3 is allowed.")
            : Tr::tr("Out of tolerance: the error is %1 at %2 %, and ±%3 is allowed.");
    const LoopSpec &spec = run.spec;
    return pattern.arg(spec.errorText(run.error(worst).value_or(0)),
                       formatNumber(spec.points.at(worst)), spec.allowedText());
}

} // namespace

double LoopSpec::tolerance() const
{
    if (allowed.basis == ToleranceBasis::Absolute)
        return allowed.amount;
    return (allowed.basis == ToleranceBasis::Span ? std::abs(span.width()) : fullScale) *
           allowed.amount / 100;
}

QString LoopSpec::allowedText() const
{
    // Never rounded up, or an error that failed could seem to be allowed.
    const double factor = std::pow(10.0, decimals + 2);
    const double amount = std::floor(tolerance() * factor * (1 + 1e-9)) / factor;
    int needed = decimals;
    while (needed < decimals + 2 && std::abs(roundTo(amount, needed) - amount) * factor > 0.5)
        ++needed;
    return u"%1 %2"_s.arg(formatNumber(amount, needed), unit).trimmed();
}

QString LoopSpec::toleranceText() const
{
    const QString amount = u"±%1"_s.arg(allowedText());
    return allowed.basis == ToleranceBasis::Absolute
               ? amount
               : u"%1 (%2 %3)"_s.arg(amount, formatNumber(allowed.amount), percentText());
}

double LoopSpec::errorPercent(double error) const
{
    return 100 * error /
           (allowed.basis == ToleranceBasis::FullScale ? fullScale : std::abs(span.width()));
}

QString LoopSpec::percentText() const
{
    return allowed.basis == ToleranceBasis::FullScale ? Tr::tr("% of full scale")
                                                      : Tr::tr("% of span");
}

double LoopSpec::target(std::size_t point) const
{
    return roundTo(span.low + span.width() * points.at(point) / 100, decimals);
}

QString LoopSpec::text(double value) const
{
    return u"%1 %2"_s.arg(formatNumber(value, decimals), unit).trimmed();
}

QString LoopSpec::signedText(double error) const
{
    const QString digits = formatNumber(error, decimals);
    return roundTo(error, decimals) > 0 ? u'+' + digits : digits;
}

QString LoopSpec::errorText(double error) const
{
    return u"%1 %2"_s.arg(signedText(error), unit).trimmed();
}

QString LoopSpec::spanText() const
{
    return SignalRange{unit, span}.text();
}

bool LoopSpec::covers(const LoopSpec &other) const
{
    // A change of protocol may give or take a decimal.
    const double slack = 0.6 * std::pow(10, -std::min(decimals, other.decimals));
    for (std::size_t theirs = 0; theirs < other.points.size(); ++theirs) {
        bool asked = false;
        for (std::size_t own = 0; own < points.size(); ++own)
            asked = asked || std::abs(target(own) - other.target(theirs)) <= slack;
        if (!asked)
            return false;
    }
    return points.size() >= other.points.size() && tolerance() <= other.tolerance() * (1 + 1e-9);
}

QString stepOutcomeText(StepOutcome outcome)
{
    switch (outcome) {
    case StepOutcome::Pass:
        return Tr::tr("Pass");
    case StepOutcome::Fail:
        return Tr::tr("Fail");
    case StepOutcome::NoResponse:
        return Tr::tr("No response");
    case StepOutcome::Unsettled:
        return Tr::tr("Not steady");
    case StepOutcome::NoReading:
        return Tr::tr("No reading");
    }
    return {};
}

Verdict LoopRun::verdict() const
{
    if (!crossedWith.isEmpty())
        return Verdict::Crossed;
    if (!bridgedWith.isEmpty())
        return Verdict::Bridged;
    if (std::ranges::any_of(steps,
                            [](const LoopStep &step) { return step.outcome != StepOutcome::Pass; }))
        return Verdict::Fail;
    return steps.empty() || steps.size() < spec.points.size() ? Verdict::Incomplete : Verdict::Pass;
}

bool LoopRun::answers(const LoopRun &failure) const
{
    // The far end of a bridge was never asked for any values, nor held to a tolerance.
    const bool farEnd = failure.verdict() == Verdict::Bridged && failure.steps.empty();
    return verdict() == Verdict::Pass && (farEnd || spec.covers(failure.spec));
}

bool LoopRun::isOver() const
{
    const StepOutcome last = steps.empty() ? StepOutcome::Pass : steps.back().outcome;
    return !crossedWith.isEmpty() || !bridgedWith.isEmpty() || steps.size() >= spec.points.size() ||
           (last != StepOutcome::Pass && last != StepOutcome::Fail);
}

std::optional<double> LoopRun::error(std::size_t step) const
{
    const std::optional<double> measured =
        step < steps.size() ? steps[step].measured : std::nullopt;
    return measured ? std::optional(*measured - spec.target(step)) : std::nullopt;
}

std::size_t LoopRun::worstStep() const
{
    std::size_t worst = 0;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (std::abs(error(i).value_or(0)) > std::abs(error(worst).value_or(0)))
            worst = i;
    }
    return worst;
}

QString LoopRun::verdictText() const
{
    switch (verdict()) {
    case Verdict::Pass:
        return Tr::tr("Pass");
    case Verdict::Fail:
        return Tr::tr("Fail");
    case Verdict::Crossed:
        return Tr::tr("Crossed: %1").arg(crossedWith);
    case Verdict::Bridged:
        return Tr::tr("Bridged: %1").arg(bridgedWith);
    case Verdict::Incomplete:
        return skipped ? Tr::tr("Skipped") : Tr::tr("Incomplete");
    }
    return {};
}

QString LoopRun::finding() const
{
    if (verdict() == Verdict::Crossed)
        return Tr::tr("The wires are crossed: the signal arrived on %1 instead.").arg(crossedWith);
    if (verdict() == Verdict::Bridged)
        return Tr::tr("The input is bridged with %1: one signal arrived on both.").arg(bridgedWith);
    if (verdict() == Verdict::Incomplete) {
        const QString pattern = skipped ? Tr::tr("Skipped after %1 of %2 points.")
                                        : Tr::tr("Stopped after %1 of %2 points.");
        return pattern.arg(steps.size()).arg(spec.points.size());
    }

    const QString asked = spec.text(spec.target(steps.size() - 1));
    switch (steps.back().outcome) {
    case StepOutcome::NoResponse:
        return Tr::tr("No response: the reading stayed at %1 when %2 was asked for.")
            .arg(spec.text(steps.back().measured.value_or(0)), asked);
    case StepOutcome::Unsettled:
        return Tr::tr("The reading did not settle when %1 was asked for.").arg(asked);
    case StepOutcome::NoReading:
        return Tr::tr("The channel could not be read when %1 was asked for.").arg(asked);
    case StepOutcome::Pass:
    case StepOutcome::Fail:
        break;
    }
    return worstErrorFinding(*this);
}

QString channelTitle(const QString &name, const QString &pointId)
{
    if (name.isEmpty())
        return pointId;
    return name.compare(pointId, Qt::CaseInsensitive) == 0 ? name : u"%1 (%2)"_s.arg(name, pointId);
}

} // namespace lc
