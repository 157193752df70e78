#include "ui/site/recent_files.h"

#include "core/base/text.h"
#include "core/jobs/job_file.h"
#include "core/site/site_file.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>

namespace lc {
namespace {

constexpr QLatin1StringView recentSitesKey("sites/recent");
constexpr QLatin1StringView recentJobsKey("jobs/recent");
constexpr QLatin1StringView demoJobKey("jobs/demo");

QStringList existingUnder(QLatin1StringView key)
{
    QStringList recent = QSettings().value(key).toStringList();
    recent.removeIf([](const QString &path) { return !QFileInfo::exists(path); });
    return recent;
}

void putFirstUnder(QLatin1StringView key, const QString &path, const QString &replaced = {})
{
    constexpr qsizetype mostRemembered = 8;
    const QString absolute = QFileInfo(path).absoluteFilePath();
    QStringList recent = existingUnder(key);
    recent.removeAll(absolute);
    recent.removeAll(replaced);
    recent.prepend(absolute);
    QSettings().setValue(key, recent.mid(0, mostRemembered));
}

QString siteJobKey(const QString &sitePath)
{
    return u"jobOfSite/"_s + digestOf(QFileInfo(sitePath).canonicalFilePath().toUtf8()).left(24);
}

} // namespace

QStringList recentSites()
{
    return existingUnder(recentSitesKey);
}

QStringList recentJobs()
{
    return existingUnder(recentJobsKey);
}

void rememberSite(const QString &path)
{
    putFirstUnder(recentSitesKey, path);
}

void rememberJob(const QString &path, bool demo)
{
    const QString lastDemo = demo ? QSettings().value(demoJobKey).toString() : QString();
    const Result<JobFile> last =
        lastDemo.isEmpty() ? Result<JobFile>(JobFile()) : loadJobFile(lastDemo);
    putFirstUnder(recentJobsKey, path, last && last->isRehearsal() ? lastDemo : QString());
    if (demo)
        QSettings().setValue(demoJobKey, path);
}

QString jobOfSite(const QString &sitePath)
{
    return QSettings().value(siteJobKey(sitePath)).toString();
}

void rememberJobOfSite(const QString &sitePath, const QString &jobPath)
{
    if (QFileInfo::exists(sitePath))
        QSettings().setValue(siteJobKey(sitePath), jobPath);
}

QString jobLabel(const QString &path)
{
    const Result<JobFile> job = loadJobFile(path);
    if (!job)
        return QFileInfo(path).dir().dirName();
    return Tr::tr("%1, begun %2")
        .arg(job->title().simplified(), toLocalTime(job->began).toString(u"yyyy-MM-dd HH:mm"));
}

QString siteLabel(const QString &path)
{
    const Result<Site> site = loadSite(path);
    return site && !site->info.name.isEmpty() ? site->info.name.simplified()
                                              : QFileInfo(path).completeBaseName();
}

} // namespace lc
