#pragma once

#include "core/base/json_fields.h"
#include "core/base/time.h"

#include <QJsonArray>

namespace lc {

/// A kind of versioned JSON document inside a recording.
struct DocumentKind {
    QStringView name;
    int version = 1;

    QJsonObject stamped(QJsonObject content) const;
    /// Refuses a document from a newer version, and one in which `fields` met something wrong.
    Status check(const JsonFields &fields) const;
};

QString timeToJson(Timestamp time);
Timestamp timeFromJson(const JsonFields &fields, QStringView key);

template <typename Items, typename Convert>
QJsonArray jsonArrayOf(const Items &items, const Convert &convert)
{
    QJsonArray array;
    for (const auto &item : items)
        array.append(convert(item));
    return array;
}

} // namespace lc
