#pragma once

#include "core/parameters/parameter.h"

#include <QStringList>

#include <optional>

namespace lc {

class Configurable;

/// What the user asks for, as typed.
struct Edit {
    QString name;
    QString text;
};

struct Change {
    Parameter parameter;                  ///< As it is described once the whole plan is written.
    std::optional<ParameterValue> before; ///< Nothing if it cannot be read.
    ParameterValue after;
    QString beforeText; ///< With the decimals that applied before.
    QString beforeUnit;

    QString afterText() const { return parameter.format(after); }
    /// Such as "SV: 25.0 → 27.9 °C".
    QString text() const;
};

/// Checked changes, in the order of writing. This is what the user confirms.
struct ChangePlan {
    std::vector<Change> changes;
    QStringList warnings;
    ParameterValues current; ///< All values, as the user saw them.
    ParameterValues target;  ///< All values, as they should be afterwards.

    const Change *find(const QString &name) const;
};

/// What each value will read if nothing is written to it: a number moves with its decimal point.
ParameterValues valuesLeftAlone(ParameterValues values, const std::vector<Parameter> &before,
                                const std::vector<Parameter> &after);

/// The values that decide how the parameters are described once the edits are made. Edits that
/// do not parse are left out.
ParameterValues valuesWithEdits(const Configurable &device, const ParameterValues &current,
                                const std::vector<Edit> &edits);

/// Checks every edit, and leaves out those that change nothing. Touches no device.
Result<ChangePlan> planChanges(const Configurable &device, const ParameterValues &current,
                               const std::vector<Edit> &edits);

} // namespace lc
