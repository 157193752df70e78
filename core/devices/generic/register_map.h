#pragma once

#include "core/devices/generic/map_row.h"

#include <QSet>

#include <map>

namespace lc::generic {

/// The rows of a map, each checked by itself and against those before it.
class RegisterMap
{
public:
    static constexpr int maxRows = 1000;
    static constexpr qint64 maxBytes = 1 << 20;

    /// Leaves the map as it was if the row is refused. The error's code is the column at fault.
    Status add(const MapRow &row);

    const std::vector<Entry> &entries() const { return m_entries; }

    /// One sentence for each notation that is used, with an example from the map.
    QStringList howAddressesAreRead() const;

private:
    std::vector<Entry> m_entries;
    QSet<QString> m_foldedNames;
    std::map<std::pair<modbus::Table, int>, QString> m_owners;
};

} // namespace lc::generic
