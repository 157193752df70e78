#pragma once

#include "core/base/result.h"

#include <QImage>

namespace lc {

/// Reads a PNG, JPEG or BMP file, and gives a PNG that is small enough to be kept in a job.
Result<QByteArray> readLogo(const QString &path);

/// Null unless the bytes are such a PNG. They may come from another laptop's job.
QImage logoImage(const QByteArray &png);

} // namespace lc
