#include "core/devices/generic/register_map.h"

#include "core/base/text.h"
#include "core/devices/generic/map_address.h"

#include <algorithm>

namespace lc::generic {

Status RegisterMap::add(const MapRow &row)
{
    if (std::ssize(m_entries) >= maxRows) {
        return Error{ErrorKind::Invalid, Tr::tr("A map can have at most %1 rows.").arg(maxRows),
                     NameColumn};
    }
    const Result<Entry> entry = parseRow(row);
    if (!entry)
        return entry.error();
    // Parameters are named in any letter case.
    const QString folded = entry->name.toCaseFolded();
    if (m_foldedNames.contains(folded)) {
        return Error{
            ErrorKind::Invalid,
            Tr::tr("The name \"%1\" is used twice. Give each row its own.").arg(entry->name),
            NameColumn};
    }
    for (Place place = entry->place; place.address < entry->end(); ++place.address) {
        if (const auto owner = m_owners.find({place.table, place.address});
            owner != m_owners.end()) {
            return Error{
                ErrorKind::Invalid,
                Tr::tr("\"%1\" overlaps \"%2\" at %3. Check both addresses: a 32-bit value "
                       "takes two registers.")
                    .arg(entry->name, owner->second, place.text()),
                AddressColumn};
        }
    }
    for (int address = entry->place.address; address < entry->end(); ++address)
        m_owners[{entry->place.table, address}] = entry->name;
    m_foldedNames << folded;
    m_entries.push_back(*entry);
    return {};
}

QStringList RegisterMap::howAddressesAreRead() const
{
    const std::array<std::pair<Notation, QString>, 3> forms = {
        {{Notation::PlcNumber, Tr::tr("PLC numbers count from 1: %1 is %2 on the wire.")},
         {Notation::Hex, Tr::tr("Hex addresses are as on the wire: %1 is %2.")},
         {Notation::Decimal,
          Tr::tr("Numbers with a table are as on the wire, from 0: %1 is %2.")}}};
    QStringList sentences;
    for (const auto &[notation, form] : forms) {
        const auto example = std::ranges::find(
            m_entries, notation, [](const Entry &entry) { return entry.place.notation; });
        if (example != m_entries.end())
            sentences << form.arg(formatPlace(example->place), example->place.text());
    }
    return sentences;
}

} // namespace lc::generic
