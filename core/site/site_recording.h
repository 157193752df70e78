#pragma once

#include "core/base/result.h"

#include <QJsonObject>
#include <QMap>
#include <QTimer>

#include <functional>
#include <memory>

namespace lc {

class Recorder;
class StayAwake;

/// The life cycle of a site's recording: its file, another if that fails, and its end. Used from
/// the window's thread.
class SiteRecording : public QObject
{
    Q_OBJECT

public:
    SiteRecording();
    ~SiteRecording() override;

    /// For the names of files from now on.
    void setSiteName(const QString &name) { m_siteName = name; }

    /// Asked before each new file for the folder of its job. Without one, or if that folder fails,
    /// files go into the Recordings folder.
    void setJobFolder(std::function<QString()> folder) { m_jobFolder = std::move(folder); }
    /// Every file of the job, as they were added. One that was moved whole is named once.
    const QStringList &paths() const { return m_paths; }
    /// For a file that an earlier run recorded.
    void addPath(const QString &path);

    /// Null while nothing is being recorded.
    const std::shared_ptr<Recorder> &recorder() const { return m_recorder; }
    /// Why readings are not reaching the disk; empty if they are.
    QString problem() const { return m_problem; }

    /// Starts a file, unless one is being recorded. If that cannot be
    /// created, readings wait in memory.
    void start();
    /// Goes on in this file. If it cannot be created, all stays as it was.
    Status startAt(const QString &path);
    /// The same, with a new file in the usual place.
    Status startNew();

    /// Writes all that is in memory. A file that has gone is replaced.
    Status save();
    /// The same for when nobody can be asked: any folder that works will do.
    Status saveAnywhere();
    /// Goes on in a folder that the user has chosen.
    Status moveTo(const QString &folder);
    /// The user gives up what cannot be written. Holds until the next attempt to save.
    void giveUpUnsaved() { m_givenUp = true; }
    /// Saves anywhere first, unless the user has given that up.
    Status close();

    /// Keeps a JSON document in the recording, and in each later one until forgetJob().
    void putDocument(const QString &name, const QJsonObject &document);
    QJsonObject document(const QString &name) const { return m_documents.value(name); }
    const QMap<QString, QJsonObject> &documents() const { return m_documents; }
    /// Forgets the documents and the paths.
    void forgetJob();

signals:
    /// Readings must go to the new recorder from now on.
    void recorderChanged();
    /// The recorder, its path or the problem has changed.
    void changed();
    void pathsChanged();
    /// The recording goes on in another file. The text says why, and where.
    void moved(const QString &text);
    /// A recording was closed without all that it was given, and the user has not agreed to that.
    void closedBadly(const QString &text);

private:
    QString newPath(const QString &folder) const;
    Status replace(std::shared_ptr<Recorder> next);
    QStringList homeFolders() const;
    QStringList spareFolders() const;
    Status moveInto(const QString &folder);
    Status moveIntoAny(const QStringList &folders);
    void follow();
    void showStatus();

    QString m_siteName;
    std::function<QString()> m_jobFolder;
    QStringList m_paths;
    QMap<QString, QJsonObject> m_documents;
    std::shared_ptr<Recorder> m_recorder;
    std::unique_ptr<StayAwake> m_stayAwake;
    QString m_path;
    QString m_volume; ///< The root of the disk that the file was made on.
    QString m_chosenFolder;
    QString m_problem;
    bool m_givenUp = false;
    QTimer m_retry;
};

} // namespace lc
