#pragma once

#include "core/base/result.h"

#include <QStringList>

#include <vector>

namespace lc {

/// The cells that a spreadsheet put on the clipboard, as a rectangle of at least one. Empty rows
/// and columns are kept, since they say where the others go.
Result<std::vector<QStringList>> readBlock(const QString &text);

} // namespace lc
