#pragma once

#include "core/base/point.h"

#include <vector>

namespace lc::nhr1340 {

/// A value of Pn.
struct InputType {
    int code = 0;
    QString name;
    /// In °C. A signal input has none: PL and PH scale it, to a unit that is stored nowhere.
    std::optional<Range> temperatures;

    QString unit() const;
    QString label() const;
};

std::vector<InputType> inputTypes();

/// A code that the manual lacks gives a type with no unit.
InputType inputType(int code);

} // namespace lc::nhr1340
