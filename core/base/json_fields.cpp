#include "core/base/json_fields.h"

#include "core/base/text.h"

#include <QJsonArray>

#include <cmath>

namespace lc {

JsonFields::JsonFields(QJsonObject object)
    : m_object(std::move(object)), m_firstBad(std::make_shared<QString>())
{
}

QString JsonFields::text(QStringView key, const QString &fallback) const
{
    return checked(key, QJsonValue::String).toString(fallback);
}

bool JsonFields::flag(QStringView key, bool fallback) const
{
    return checked(key, QJsonValue::Bool).toBool(fallback);
}

std::optional<double> JsonFields::number(QStringView key) const
{
    const QJsonValue value = checked(key, QJsonValue::Double);
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

int JsonFields::integer(QStringView key, qint64 lowest, qint64 highest, qint64 fallback) const
{
    const double value = number(key).value_or(fallback);
    if (value == std::floor(value) && value >= static_cast<double>(lowest) &&
        value <= static_cast<double>(highest)) {
        return static_cast<int>(value);
    }
    reject(key);
    return static_cast<int>(fallback);
}

JsonFields JsonFields::object(QStringView key) const
{
    return child(checked(key, QJsonValue::Object), key.toString());
}

std::vector<JsonFields> JsonFields::objects(QStringView key) const
{
    std::vector<JsonFields> list;
    const QJsonArray array = checked(key, QJsonValue::Array).toArray();
    for (const auto &value : array) {
        const QString name = u"%1[%2]"_s.arg(key).arg(list.size());
        if (!value.isObject())
            reject(name);
        list.push_back(child(value, name));
    }
    return list;
}

void JsonFields::reject(QStringView key) const
{
    if (m_firstBad->isEmpty())
        *m_firstBad = m_place + key.toString();
}

JsonFields JsonFields::child(const QJsonValue &value, const QString &name) const
{
    JsonFields fields = *this;
    fields.m_object = value.toObject();
    fields.m_place += name + u'.';
    return fields;
}

QJsonValue JsonFields::checked(QStringView key, QJsonValue::Type type) const
{
    if (has(key) && m_object[key].type() != type)
        reject(key);
    return m_object[key];
}

} // namespace lc
