#pragma once

#include <QString>

namespace lc {

QString programVersion();

/// Where Loopcheck keeps the user's files, such as userFolder("Recordings"): under
/// Documents/Loopcheck, or under LOOPCHECK_HOME if that is set. Created if it is missing.
QString userFolder(const QString &name);

/// A path in the folder that no file has yet, from a stem that may hold any text.
QString unusedPath(const QString &folder, const QString &stem, const QString &suffix);

} // namespace lc
