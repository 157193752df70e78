#pragma once

#include "core/base/result.h"

#include <QByteArray>

namespace lc {

/// Replaces a file in one step, so that a failure leaves the old one whole.
Status writeWholeFile(const QString &path, const QByteArray &content);

} // namespace lc
