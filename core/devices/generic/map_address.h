#pragma once

#include "core/devices/generic/entry.h"

namespace lc::generic {

constexpr int addressCount = 0x10000;

/// Understands an address as a manual gives it, and refuses one that could mean two places.
/// `table` and `bit` are what the row's other cells say.
Result<Place> parsePlace(const QString &cell, std::optional<modbus::Table> table, bool bit);

/// In the notation that it was written in.
QString formatPlace(const Place &place);

} // namespace lc::generic
