#pragma once

#include <QDir>
#include <QFile>
#include <QTemporaryDir>

#include <map>

namespace lc::test {

/// While it lives, the user's folders and the temporary folder are new and empty.
class ScratchHome
{
public:
    ScratchHome()
    {
        QDir().mkpath(temporary());
        redirect("LOOPCHECK_HOME", path(u"home"));
        for (const char *name : {"TMPDIR", "TMP", "TEMP"})
            redirect(name, temporary());
    }
    ~ScratchHome()
    {
        for (const auto &[name, value] : m_before) {
            if (value.isEmpty())
                qunsetenv(name);
            else
                qputenv(name, value);
        }
    }
    Q_DISABLE_COPY_MOVE(ScratchHome)

    QString path(QStringView name) const { return m_root.filePath(name.toString()); }
    QString recordings() const { return path(u"home/Recordings"); }
    QString jobs() const { return path(u"home/Jobs"); }
    QString temporary() const { return path(u"temporary"); }
    QString newFolder(QStringView name) const
    {
        QDir().mkpath(path(name));
        return path(name);
    }

    /// Puts a file where the folder should be, so that on no system can anything be made in it.
    static bool block(const QString &folder)
    {
        return QDir(folder).removeRecursively() && QDir().mkpath(QFileInfo(folder).path()) &&
               QFile(folder).open(QIODevice::WriteOnly);
    }

    static QStringList recordingsIn(const QString &folder)
    {
        QStringList paths;
        for (const QFileInfo &file : QDir(folder).entryInfoList({QStringLiteral("*.lcrec")}))
            paths << file.filePath();
        return paths;
    }

private:
    void redirect(const char *name, const QString &folder)
    {
        m_before[name] = qgetenv(name);
        qputenv(name, QDir::toNativeSeparators(folder).toLocal8Bit());
    }

    QTemporaryDir m_root;
    std::map<const char *, QByteArray> m_before;
};

} // namespace lc::test
