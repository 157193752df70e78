#pragma once

#include "core/base/event.h"
#include "core/site/site.h"

#include <QJsonObject>
#include <QMap>

namespace lc {

constexpr QStringView jobSuffix = u"lcjob";
constexpr qint64 maxJobFileBytes = 64LL << 20;

/// The site file that a job's site came from or was saved to.
struct SiteOrigin {
    QString path;
    QString digest;      ///< Of that file, at the time.
    bool behind = false; ///< The job's site has changes that the file lacks.

    bool operator==(const SiteOrigin &) const = default;
};

/// All of a job but its readings. See docs/jobs.md.
struct JobFile {
    QString id;
    Timestamp began;
    bool demo = false;
    Site site;
    SiteOrigin origin;
    int lastDeviceNumber = 0;
    QStringList recordings; ///< Absolute here; in the file, those beside it go by their names.
    QMap<QString, QJsonObject> documents;
    std::vector<Event> events;

    /// Whether it has a loop check, a write or a note.
    bool hasWork() const;
    /// Whether it is a demo to which no real device has been added.
    bool isRehearsal() const;
    /// The site's name, or else the best that tells this job from others.
    QString title() const;
    bool operator==(const JobFile &) const = default;
};

/// The job file of a job's folder. Any other path is returned as it is.
QString jobFileAt(const QString &fileOrFolder);
/// Those of the jobs in the user's Jobs folder.
QStringList usualJobFiles();
/// Makes a folder that no job has yet, and returns the path that its job file is to have.
Result<QString> makeJobFolder(const QString &parent, const JobFile &job);

/// Refuses a file that is damaged or from a newer version, also in one of its documents.
Result<JobFile> loadJobFile(const QString &path);
/// What the file at this path is to hold.
Result<QByteArray> jobFileBytes(const JobFile &job, const QString &path);

QString digestOf(const QByteArray &bytes);
/// Empty if the file cannot be read.
QString fileDigest(const QString &path);

} // namespace lc
