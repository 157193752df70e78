#include "core/base/application.h"

#include "core/base/text.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStandardPaths>

namespace lc {

QString programVersion()
{
    return QString::fromLatin1(LOOPCHECK_VERSION);
}

QString userFolder(const QString &name)
{
    QString home = qEnvironmentVariable("LOOPCHECK_HOME");
    if (home.isEmpty())
        home =
            QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + u"/Loopcheck"_s;
    const QString folder = QDir(home).filePath(name);
    QDir().mkpath(folder);
    return folder;
}

QString unusedPath(const QString &folder, const QString &stem, const QString &suffix)
{
    static const QRegularExpression forbidden(uR"([\\/:*?"<>|\x00-\x1f])"_s);
    constexpr int longestStem = 70; // 255 bytes even when every character takes three
    // Half of a character, such as a rare Chinese one, makes a name that SQLite cannot find.
    const bool split = stem.size() > longestStem && stem[longestStem].isLowSurrogate();
    const QString base =
        QDir(folder).filePath(stem.left(longestStem - (split ? 1 : 0)).replace(forbidden, u"_"_s));
    QString path = base + u'.' + suffix;
    for (int copy = 2; QFileInfo::exists(path); ++copy)
        path = u"%1 (%2).%3"_s.arg(base, QString::number(copy), suffix);
    return path;
}

} // namespace lc
