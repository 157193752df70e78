#pragma once

#include "core/base/result.h"

#include <QJsonObject>

#include <memory>
#include <optional>
#include <vector>

namespace lc {

/// Reads typed fields of a JSON object that a user may have edited. A missing field takes its
/// default; the first one of the wrong type or range is remembered, with its place.
class JsonFields
{
public:
    explicit JsonFields(QJsonObject object);

    bool has(QStringView key) const
    {
        return !m_object[key].isUndefined() && !m_object[key].isNull();
    }
    QStringList keys() const { return m_object.keys(); }

    QString text(QStringView key, const QString &fallback = {}) const;
    bool flag(QStringView key, bool fallback) const;
    std::optional<double> number(QStringView key) const;
    int integer(QStringView key, qint64 lowest, qint64 highest, qint64 fallback) const;
    JsonFields object(QStringView key) const;
    std::vector<JsonFields> objects(QStringView key) const;

    /// A word that `fromKey` knows.
    template <typename T>
    T word(QStringView key, std::optional<T> (*fromKey)(QStringView), T fallback) const
    {
        const std::optional<T> value = has(key) ? fromKey(text(key)) : fallback;
        if (!value)
            reject(key);
        return value.value_or(fallback);
    }

    void reject(QStringView key) const;
    /// The place of the first bad field, such as "devices[2].baud"; empty if there was none.
    QString firstBadField() const { return *m_firstBad; }

private:
    JsonFields child(const QJsonValue &value, const QString &name) const;
    QJsonValue checked(QStringView key, QJsonValue::Type type) const;

    QJsonObject m_object;
    QString m_place;
    std::shared_ptr<QString> m_firstBad;
};

} // namespace lc
