#pragma once

#include "core/base/numbers.h"

#include <QLineEdit>

#include <cmath>

namespace lc {

/// A box for one number, as wide as that many digits.
inline QLineEdit *numberField(const QString &objectName, const QString &accessibleName,
                              int digits = 12)
{
    auto *field = new QLineEdit;
    field->setObjectName(objectName);
    field->setAccessibleName(accessibleName);
    field->setMaxLength(24);
    field->setFixedWidth(field->fontMetrics().horizontalAdvance(u'0') * digits);
    return field;
}

/// A decimal comma is taken only where it is the custom, since elsewhere 1,500 is not 1.5.
inline std::optional<double> numberIn(const QLineEdit &field)
{
    QString text = field.text();
    if (field.locale().decimalPoint() == u',')
        text.replace(u',', u'.');
    const std::optional<double> value = parseNumber(text);
    return value && std::abs(*value) <= 1e15 ? value : std::nullopt;
}

} // namespace lc
