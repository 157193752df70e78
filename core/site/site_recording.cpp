#include "core/site/site_recording.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/platform/stay_awake.h"
#include "core/recording/recorder.h"
#include "core/recording/recording_list.h"

#include <QDateTime>
#include <QDir>
#include <QStorageInfo>

namespace lc {
namespace {

/// The root of the disk that a file is on, or would be on if its folders were made.
QString volumeOf(const QString &path)
{
    QFileInfo place(QFileInfo(path).absolutePath());
    while (!place.exists() && place.absolutePath() != place.absoluteFilePath())
        place = QFileInfo(place.absolutePath());
    return QStorageInfo(place.absoluteFilePath()).rootPath();
}

} // namespace

SiteRecording::SiteRecording()
{
    m_retry.setInterval(3s);
    connect(&m_retry, &QTimer::timeout, this, &SiteRecording::follow);
}

SiteRecording::~SiteRecording() = default;

QString SiteRecording::newPath(const QString &folder) const
{
    const QString stem =
        QDateTime::currentDateTime().toString(recordingNameTime) + u' ' + m_siteName;
    return unusedPath(folder, stem.trimmed(), u"lcrec"_s);
}

void SiteRecording::start()
{
    if (!m_recorder && !startNew())
        std::ignore = replace(Recorder::createOrHold(newPath(homeFolders().first())));
}

Status SiteRecording::startNew()
{
    // A file that has gone gets its name back before a name is chosen for the next.
    if (!m_givenUp)
        std::ignore = save();
    const std::shared_ptr<Recorder> old = m_recorder;
    Status started;
    for (const QString &folder : homeFolders()) {
        started = startAt(newPath(folder));
        if (m_recorder != old)
            break;
    }
    return started;
}

void SiteRecording::addPath(const QString &path)
{
    if (m_paths.contains(path))
        return;
    m_paths << path;
    emit pathsChanged();
}

Status SiteRecording::startAt(const QString &path)
{
    Result<std::unique_ptr<Recorder>> created = Recorder::create(path);
    return created ? replace(std::move(*created)) : created.error();
}

Status SiteRecording::close()
{
    return replace(nullptr);
}

Status SiteRecording::replace(std::shared_ptr<Recorder> next)
{
    const bool givenUp = std::exchange(m_givenUp, false);
    if (!givenUp)
        std::ignore = saveAnywhere();

    // The new file is taking readings before the old one is closed, so none falls in between.
    const std::shared_ptr<Recorder> old = std::exchange(m_recorder, std::move(next));
    if (m_recorder) {
        connect(m_recorder.get(), &Recorder::failed, this, &SiteRecording::follow);
        connect(m_recorder.get(), &Recorder::recovered, this, &SiteRecording::follow);
        for (const auto &[name, content] : std::as_const(m_documents).asKeyValueRange())
            m_recorder->putDocument(name, content);
        if (!m_stayAwake)
            m_stayAwake = std::make_unique<StayAwake>(tr("Recording"));
    } else {
        m_stayAwake.reset();
    }
    emit recorderChanged();
    if (m_recorder)
        addPath(m_recorder->path());
    showStatus();

    Status closed = old ? old->close() : Status();
    // A file that never came to be is nothing that the job could miss.
    if (givenUp && old && !QFileInfo::exists(old->path()) && m_paths.removeOne(old->path()))
        emit pathsChanged();
    if (closed || givenUp)
        return {};
    emit closedBadly(
        tr("The last readings may not have been saved. %1").arg(closed.error().message));
    return closed;
}

Status SiteRecording::save()
{
    m_givenUp = false;
    if (!m_recorder)
        return {};
    std::ignore = m_recorder->flush();
    follow();
    return m_recorder->status();
}

Status SiteRecording::saveAnywhere()
{
    if (Status saved = save(); saved)
        return saved;
    return moveIntoAny(spareFolders() << QDir::tempPath());
}

Status SiteRecording::moveTo(const QString &folder)
{
    Status status = m_recorder ? moveInto(folder) : Status();
    if (status)
        m_chosenFolder = folder;
    return status;
}

QStringList SiteRecording::homeFolders() const
{
    QStringList folders{m_jobFolder ? m_jobFolder() : QString(), userFolder(u"Recordings"_s),
                        m_chosenFolder};
    folders.removeAll(QString());
    return folders;
}

QStringList SiteRecording::spareFolders() const
{
    QStringList folders = homeFolders();
    const QString own = QFileInfo(m_path).absolutePath();
    // The folder of a stick that was pulled is not made again where the stick was mounted.
    if (volumeOf(m_path) == m_volume && QDir().mkpath(own))
        folders.prepend(own);
    folders.removeDuplicates();
    return folders;
}

Status SiteRecording::moveIntoAny(const QStringList &folders)
{
    for (const QString &folder : folders) {
        if (moveInto(folder))
            break;
    }
    return m_recorder->status();
}

Status SiteRecording::moveInto(const QString &folder)
{
    const Status before = m_recorder->status();
    const QFileInfo old(m_path);
    QString path = QDir(folder).filePath(old.fileName());
    if (QFileInfo::exists(path))
        path = unusedPath(folder, old.completeBaseName(), u"lcrec"_s);
    const Result<Recorder::Carried> carried = m_recorder->moveTo(path);
    if (!carried)
        return carried.error();
    if (*carried == Recorder::Carried::Everything)
        m_paths.removeAll(m_path);
    addPath(path);

    QString outcome =
        tr("The recording goes on in %1, from the first reading that the old file lacks.");
    if (*carried == Recorder::Carried::Everything)
        outcome = tr("The whole recording is now in %1.");
    outcome = outcome.arg(QDir::toNativeSeparators(path));
    if (*carried == Recorder::Carried::Everything &&
        QFileInfo(path).absoluteFilePath() == old.absoluteFilePath())
        outcome = tr("It has been made again, with all its readings.");
    const QString cause = before ? QString() : before.error().message + u' ';
    showStatus();
    // A move may keep the name, and the trend must still let go of the old file.
    emit changed();
    emit moved(cause + outcome);
    return m_recorder->status();
}

void SiteRecording::follow()
{
    if (m_recorder && m_recorder->needsAnotherFile())
        std::ignore = moveIntoAny(spareFolders());
    showStatus();
}

void SiteRecording::showStatus()
{
    const Status status = m_recorder ? m_recorder->status() : Status();
    const QString text = status ? QString() : status.error().message;
    const QString path = m_recorder ? m_recorder->path() : QString();
    m_givenUp = m_givenUp && !status;
    if (status)
        m_retry.stop();
    else if (!m_retry.isActive())
        m_retry.start();
    if (text == m_problem && path == m_path)
        return;
    if (path != m_path && m_recorder)
        m_volume = volumeOf(path);
    m_problem = text;
    m_path = path;
    emit changed();
}

void SiteRecording::putDocument(const QString &name, const QJsonObject &document)
{
    m_documents[name] = document;
    if (m_recorder)
        m_recorder->putDocument(name, document);
}

void SiteRecording::forgetJob()
{
    m_documents.clear();
    m_paths.clear();
}

} // namespace lc
