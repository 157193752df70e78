#pragma once

class QLabel;

namespace lc {

/// The label takes the width that is left over. Text that does not fit ends in an ellipsis, and
/// shows whole as a tooltip.
void keepToOneLine(QLabel *label);

} // namespace lc
