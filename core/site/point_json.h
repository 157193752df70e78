#pragma once

#include "core/site/site.h"

#include <QJsonObject>

namespace lc {

class JsonFields;

/// A point's entry in a site file. Defaults are left out.
QJsonObject pointToJson(const PointSetup &setup);
PointSetup pointFromJson(const JsonFields &json);

} // namespace lc
