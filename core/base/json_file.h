#pragma once

#include "core/base/result.h"

#include <QJsonObject>

namespace lc {

constexpr qint64 maxJsonFileBytes = 4LL << 20;

/// A kind of versioned JSON file. Each holds "format" and "version".
struct JsonFormat {
    QString name;      ///< The value of "format".
    int version = 1;   ///< The newest that this program knows, and the one that it writes.
    QString otherKind; ///< The message for a file of another kind, with %1 for its path.
    qint64 maxBytes = maxJsonFileBytes;
};

/// Refuses a file that is too large, damaged, of another kind or from a newer version.
Result<QJsonObject> readJsonFile(const QString &path, const JsonFormat &format);

/// Replaces the file in one step, and never one from a newer version.
Status writeJsonFile(const QString &path, const JsonFormat &format, QJsonObject content);

} // namespace lc
