#include "core/jobs/job_claim.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/base/whole_file.h"
#include "core/loopcheck/earlier_runs.h"
#include "core/platform/file_facts.h"
#include "core/recording/recording.h"
#include "core/site/event_json.h"
#include "core/site/station.h"

#include <QDir>
#include <QFileInfo>
#include <QLockFile>

#include <algorithm>
#include <map>

namespace lc {
namespace {

void catchUpWith(const Recording &recording, const QJsonObject &part, JobFile &job)
{
    std::vector<Event> journal = recording.events();
    std::erase_if(journal, [](const Event &entry) { return !isJournalEntry(entry); });
    mergeInto(job.events, journal);
    for (const Source &source : recording.sources())
        job.lastDeviceNumber = std::max(job.lastDeviceNumber, deviceNumberOf(source.id));
    const QJsonArray names = part[u"documents"].toArray();
    for (const auto &name : names) {
        if (const std::optional<QJsonObject> content = recording.document(name.toString()))
            job.documents[name.toString()] = *content;
    }
}

/// Also those that the job file could not be told of, which began beside it or in Recordings.
QStringList recordingsThatMayBelong(const JobFile &job, const QString &jobPath)
{
    QStringList paths = job.recordings;
    const QStringList pattern{u"*.lcrec"_s};
    for (const QFileInfo &file : QFileInfo(jobPath).dir().entryInfoList(pattern, QDir::Files))
        paths << file.absoluteFilePath();
    for (const QFileInfo &file :
         QDir(userFolder(u"Recordings"_s)).entryInfoList(pattern, QDir::Files)) {
        // The job may have begun by another laptop's clock.
        if (toTimestamp(file.lastModified()) > job.began - 24h)
            paths << file.absoluteFilePath();
    }
    paths.removeDuplicates();
    paths.removeIf(isCloudPlaceholder);
    return paths;
}

QJsonObject jobPartIn(const Recording &recording)
{
    return recording.document(jobPartDocument.toString()).value_or(QJsonObject());
}

/// A recording has more than the job file if saving that failed until the program was killed.
void catchUp(JobFile &job, const JobClaim &claim)
{
    // By how many recordings the job then had, so that the latest results are taken last.
    std::multimap<int, std::unique_ptr<Recording>> ahead;
    for (const QString &path : recordingsThatMayBelong(job, claim.path())) {
        // Opening one also takes in the log that a crash left beside it.
        auto recording = Recording::open(path);
        const QJsonObject part = recording ? jobPartIn(**recording) : QJsonObject();
        if (part[u"aheadOf"] == claim.digest())
            ahead.emplace(part[u"recordings"].toInt(), std::move(*recording));
    }
    for (const auto &[count, recording] : ahead) {
        // The journal has a note as it was written, and must not gain its correction beside it.
        recording->ignoreCorrections();
        if (!job.recordings.contains(recording->path()))
            job.recordings << recording->path();
        catchUpWith(*recording, jobPartIn(*recording), job);
    }
}

} // namespace

Result<JobClaim> JobClaim::take(const QString &path)
{
    JobClaim claim;
    const QFileInfo file(path);
    claim.m_path = file.absoluteFilePath();
    // A lock inside the job's folder would travel with a copy of it, and hold that for ever.
    const QString place = file.dir().canonicalPath() + u'/' + file.fileName().toLower();
    claim.m_lock = std::make_shared<QLockFile>(
        QDir::temp().filePath(u"loopcheck-%1.lock"_s.arg(digestOf(place.toUtf8()).left(24))));
    // Age frees a lock that is empty, or whose process id is in use again. The system still
    // guards one that is held, however old.
    claim.m_lock->setStaleLockTime(10s);
    // Where no lock can be made, isOverwritten() still guards the file.
    if (!claim.m_lock->tryLock(0) && claim.m_lock->error() == QLockFile::LockFailedError) {
        return Error{ErrorKind::File,
                     Tr::tr("The job %1 is open in another Loopcheck. Close it there first.")
                         .arg(QDir::toNativeSeparators(file.absolutePath()))};
    }
    claim.m_digest = fileDigest(path);
    return claim;
}

bool JobClaim::isOverwritten() const
{
    const QString found = fileDigest(m_path);
    return !found.isEmpty() && found != m_digest;
}

Status JobClaim::write(const JobFile &job)
{
    const Result<QByteArray> bytes = jobFileBytes(job, m_path);
    if (!bytes)
        return bytes.error();
    const QString digest = digestOf(*bytes);
    if (digest == m_digest && QFileInfo(m_path).isFile())
        return {};
    // A folder that was deleted is made again, but not those above it, as of a pulled stick.
    QDir().mkdir(QFileInfo(m_path).absolutePath());
    Status written = writeWholeFile(m_path, *bytes);
    if (written)
        m_digest = digest;
    return written;
}

Result<ClaimedJob> claimJob(const QString &path)
{
    const Result<JobClaim> claim = JobClaim::take(path);
    Result<JobFile> job = claim ? loadJobFile(path) : claim.error();
    if (!job)
        return job.error();
    catchUp(*job, *claim);
    return ClaimedJob{*claim, std::move(*job)};
}

QJsonObject jobPartOf(const JobFile &job, const QString &aheadOf)
{
    QJsonObject part{
        {u"version"_s, 1}, {u"job"_s, job.id}, {u"recordings"_s, job.recordings.size()}};
    if (!aheadOf.isEmpty()) {
        part[u"aheadOf"] = aheadOf;
        part[u"documents"] = QJsonArray::fromStringList(job.documents.keys());
    }
    return part;
}

} // namespace lc
