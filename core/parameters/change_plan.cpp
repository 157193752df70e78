#include "core/parameters/change_plan.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/parameters/configurable.h"

#include <algorithm>
#include <cmath>

namespace lc {
namespace {

void warnOfMovedValues(ChangePlan &plan, const std::vector<Parameter> &parameters)
{
    constexpr qsizetype mostNamed = 6;
    QStringList moved;
    for (const Parameter &parameter : parameters) {
        const QString &name = parameter.name;
        if (parameter.writable() && plan.current.contains(name) && plan.find(name) == nullptr &&
            plan.current[name] != plan.target[name]) {
            moved << u"%1 %2 → %3"_s.arg(name, valueText(plan.current[name]),
                                         valueText(plan.target[name]));
        }
    }
    if (moved.isEmpty())
        return;
    const QString named =
        moved.mid(0, mostNamed).join(u", ") + (moved.size() > mostNamed ? u", …"_s : QString());
    plan.warnings << Tr::tr("The decimal point moves, so other values change their meaning (%1 in "
                            "all): %2.")
                         .arg(moved.size())
                         .arg(named);
}

/// Each caution once, with all the names that it applies to.
void warnOfCautions(ChangePlan &plan)
{
    QStringList cautions;
    QMap<QString, QStringList> names;
    for (const Change &change : plan.changes) {
        const QString &caution = change.parameter.caution;
        if (!caution.isEmpty() && !names.contains(caution))
            cautions << caution;
        names[caution] << change.parameter.name;
    }
    for (const QString &caution : std::as_const(cautions))
        plan.warnings << u"%1: %2"_s.arg(names[caution].join(u", "), caution);
}

Result<ParameterValue> checkEdit(const Parameter *parameter, const Edit &edit)
{
    if (parameter == nullptr) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("This device has no parameter named \"%1\".").arg(edit.name)};
    }
    if (!parameter->writable()) {
        const QString refusal = Tr::tr("%1 is read-only.").arg(parameter->name);
        return Error{ErrorKind::Invalid, (refusal + u' ' + parameter->caution).trimmed()};
    }
    return parameter->parse(edit.text);
}

} // namespace

QString Change::text() const
{
    const QString old = beforeUnit == parameter.unit ? beforeText : beforeText + u' ' + beforeUnit;
    return u"%1: %2 → %3"_s.arg(parameter.name, old.trimmed(), parameter.withUnit(afterText()));
}

const Change *ChangePlan::find(const QString &name) const
{
    const auto found = std::ranges::find_if(
        changes, [&](const Change &change) { return change.parameter.name == name; });
    return found == changes.end() ? nullptr : &*found;
}

ParameterValues valuesLeftAlone(ParameterValues values, const std::vector<Parameter> &before,
                                const std::vector<Parameter> &after)
{
    for (const Parameter &then : after) {
        const Parameter *now = findParameter(before, then.name);
        if (now == nullptr || now->decimals == then.decimals || !values.contains(then.name) ||
            std::min(now->decimals, then.decimals) < 0) {
            continue;
        }
        if (double *number = std::get_if<double>(&values[then.name]))
            *number =
                roundTo(*number * std::pow(10.0, now->decimals - then.decimals), then.decimals);
    }
    return values;
}

ParameterValues valuesWithEdits(const Configurable &device, const ParameterValues &current,
                                const std::vector<Edit> &edits)
{
    const std::vector<Parameter> parameters = device.parameters(current);
    ParameterValues values = current;
    for (const Edit &edit : edits) {
        const Parameter *parameter = findParameter(parameters, edit.name);
        if (parameter == nullptr)
            continue;
        if (const Result<ParameterValue> value = parameter->parse(edit.text))
            values[parameter->name] = *value;
    }
    return values;
}

Result<ChangePlan> planChanges(const Configurable &device, const ParameterValues &current,
                               const std::vector<Edit> &edits)
{
    const std::vector<Parameter> before = device.parameters(current);
    const std::vector<Parameter> after = device.parameters(valuesWithEdits(device, current, edits));
    ChangePlan plan{.current = current, .target = valuesLeftAlone(current, before, after)};

    QStringList problems;
    QStringList named;
    for (const Edit &edit : edits) {
        const Parameter *parameter = findParameter(after, edit.name);
        const Result<ParameterValue> value = checkEdit(parameter, edit);
        if (!value) {
            problems << value.error().message;
            continue;
        }
        const QString &name = parameter->name;
        if (named.contains(name))
            problems << Tr::tr("%1 is given more than once.").arg(name);
        named << name;
        // A value that the plan stops from drifting is written even if it happens to be there now.
        const Parameter *old = findParameter(before, name);
        const bool pinned = old != nullptr && old->drifts && !parameter->drifts;
        if (!pinned && plan.target.contains(name) && plan.target[name] == *value)
            continue;

        Change change{.parameter = *parameter, .after = *value, .beforeText = u"?"_s};
        if (old != nullptr && current.contains(name)) {
            change.before = current[name];
            change.beforeText = old->format(current[name]);
            change.beforeUnit = old->unit;
        }
        plan.target[name] = *value;
        plan.changes.push_back(std::move(change));
    }
    if (!problems.isEmpty())
        return Error{ErrorKind::Invalid, problems.join(u'\n')};

    std::ranges::stable_sort(plan.changes, {}, [](const Change &c) { return c.parameter.order; });
    warnOfMovedValues(plan, after);
    warnOfCautions(plan);
    if (const Status reviewed = device.reviewPlan(plan); !reviewed)
        return reviewed.error();
    return plan;
}

} // namespace lc
