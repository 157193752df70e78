#include "core/loopcheck/documents.h"

#include "core/base/text.h"

namespace lc {

QJsonObject DocumentKind::stamped(QJsonObject content) const
{
    content[u"version"] = version;
    return content;
}

Status DocumentKind::check(const JsonFields &fields) const
{
    if (fields.number(u"version").value_or(0) > version) {
        return Error{ErrorKind::File, Tr::tr("The results in this recording are from a newer "
                                             "Loopcheck. Update Loopcheck to use them.")};
    }
    if (!fields.firstBadField().isEmpty()) {
        return Error{ErrorKind::File, Tr::tr("The results in this recording are damaged (%1: %2).")
                                          .arg(name, fields.firstBadField())};
    }
    return {};
}

QString timeToJson(Timestamp time)
{
    return toLocalTime(time).toUTC().toString(Qt::ISODateWithMs);
}

Timestamp timeFromJson(const JsonFields &fields, QStringView key)
{
    const QDateTime time = QDateTime::fromString(fields.text(key), Qt::ISODateWithMs);
    if (!time.isValid())
        fields.reject(key);
    return toTimestamp(time);
}

} // namespace lc
