#include "core/parameters/guard.h"

#include "core/base/text.h"

#include <algorithm>

namespace lc {
namespace {

QString lockedText()
{
    return Tr::tr("Locked. Tick \"Enable controls\" first.");
}

} // namespace

Status Guard::permits(const ChangePlan &plan) const
{
    const auto guarded = [](const Change &change) { return change.parameter.guarded; };
    if (m_enabled || std::ranges::none_of(plan.changes, guarded))
        return {};
    return Error{ErrorKind::Invalid, lockedText()};
}

std::vector<Parameter> Guard::parameters(const ParameterValues &values) const
{
    std::vector<Parameter> all = m_device.parameters(values);
    for (Parameter &parameter : all) {
        if (parameter.guarded && !m_enabled) {
            parameter.access = Access::ReadOnly;
            parameter.caution = lockedText();
        }
    }
    return all;
}

} // namespace lc
