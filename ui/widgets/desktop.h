#pragma once

#include <QDesktopServices>
#include <QFileInfo>
#include <QUrl>

namespace lc {

/// Opens a file or a folder with the program that the system has for it.
inline bool openWithSystem(const QString &path)
{
    return QDesktopServices::openUrl(QUrl::fromLocalFile(path));
}

inline bool showInFolder(const QString &path)
{
    return openWithSystem(QFileInfo(path).absolutePath());
}

} // namespace lc
