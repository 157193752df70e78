#include "core/jobs/job_keeper.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/loopcheck/earlier_runs.h"
#include "core/site/site_recording.h"
#include "core/site/station.h"

#include <QDir>
#include <QFileInfo>
#include <QUuid>

#include <algorithm>

namespace lc {
namespace {

/// The recordings have them all.
constexpr qsizetype passingEventsKept = 500;

std::vector<Event> eventsToKeep(const std::vector<Event> &events)
{
    qsizetype surplus =
        std::ssize(events) - std::ranges::count_if(events, isJournalEntry) - passingEventsKept;
    std::vector<Event> kept;
    for (const Event &entry : events) {
        if (isJournalEntry(entry) || surplus-- <= 0)
            kept.push_back(entry);
    }
    return kept;
}

QString shownFolderOf(const QString &path)
{
    return QDir::toNativeSeparators(QFileInfo(path).absolutePath());
}

} // namespace

JobKeeper::JobKeeper(Station &station) : m_station(station)
{
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, [this] { std::ignore = save(); });
    station.recording().setJobFolder([this] { return folder(); });
    const auto saveChange = [this] { std::ignore = save(); };
    connect(&station, &Station::documentChanged, this, saveChange);
    connect(&station, &Station::eventsReplaced, this, saveChange);
    connect(&station.recording(), &SiteRecording::pathsChanged, this, saveChange);
    connect(&station, &Station::eventLogged, this, &JobKeeper::follow);
    connect(&station, &Station::deviceAdded, this, &JobKeeper::begin);
    connect(&station, &Station::siteChanged, this, [this] { saveWithin(0ms); });
}

JobKeeper::~JobKeeper()
{
    close();
    m_station.recording().setJobFolder({});
}

void JobKeeper::resume(const ClaimedJob &claimed)
{
    const JobFile &job = claimed.job;
    m_claim = claimed.claim;
    m_job = {.id = job.id, .began = job.began, .origin = job.origin};
    m_station.resume(job.events, job.documents, job.lastDeviceNumber);
    closeRun(m_station);
    for (const QString &recording : job.recordings)
        m_station.recording().addPath(recording);
}

void JobKeeper::start(bool demo)
{
    m_started = true;
    m_job.demo = demo;
    if (!m_station.devices().empty())
        begin();
    std::ignore = save();
    emit changed();
}

void JobKeeper::close()
{
    if (const Status kept = m_givenUp ? Status() : saveAnywhere(); !kept) {
        emit closedBadly(tr("The job's latest results, writes and notes have not been saved. %1")
                             .arg(kept.error().message));
    }
    m_timer.stop();
    m_job = {};
    m_claim = {};
    m_problem.clear();
    m_started = m_givenUp = false;
}

void JobKeeper::begin()
{
    if (!m_started || hasBegun())
        return;
    m_job.id = QUuid::createUuid().toString(QUuid::WithoutBraces);
    m_job.began = utcNow();
}

QString JobKeeper::folder()
{
    begin();
    // This makes the folder, or makes it again.
    std::ignore = save();
    return path().isEmpty() ? QString() : QFileInfo(path()).absolutePath();
}

void JobKeeper::follow(const Event &entry)
{
    if (!isJournalEntry(entry)) {
        saveWithin(10s);
        return;
    }
    begin();
    // The lines of one write, or of a channel list, come together and share one save.
    if (entry.kind == EventKind::Setup || (entry.kind == EventKind::Write && m_station.isWriting()))
        saveWithin(0ms);
    else
        std::ignore = save();
}

void JobKeeper::saveWithin(Milliseconds time)
{
    if (m_started && (!m_timer.isActive() || m_timer.remainingTimeAsDuration() > time))
        m_timer.start(time);
}

void JobKeeper::setOrigin(const SiteOrigin &origin)
{
    if (std::exchange(m_job.origin, origin) != origin)
        saveWithin(0ms);
}

JobFile JobKeeper::snapshot() const
{
    JobFile job = m_job;
    job.site = m_station.site();
    job.lastDeviceNumber = m_station.lastDeviceNumber();
    job.recordings = m_station.recording().paths();
    job.documents = m_station.recording().documents();
    job.documents.remove(jobPartDocument.toString());
    job.events = eventsToKeep(m_station.events());
    return job;
}

Status JobKeeper::save()
{
    if (!m_started || !hasBegun())
        return {};
    const JobFile job = snapshot();
    const QString old = path();
    if (!old.isEmpty() && !m_claim.isOverwritten())
        return finishSave(m_claim.write(job), job);

    const Status written = finishSave(writeInto(userFolder(u"Jobs"_s), job), job);
    if (written && !old.isEmpty()) {
        emit moved(tr("Another program has changed the job in %1, and that is left as it is. Your "
                      "job goes on in %2.")
                       .arg(shownFolderOf(old), shownFolderOf(path())));
    }
    return written;
}

Status JobKeeper::saveAnywhere()
{
    Status status = save();
    for (const QString &parent : {status ? QString() : userFolder(u"Jobs"_s), QDir::tempPath()}) {
        if (!status && moveTo(parent))
            status = {};
    }
    return status;
}

Status JobKeeper::moveTo(const QString &parent)
{
    const JobFile job = snapshot();
    if (Status written = writeInto(parent, job); !written)
        return written;
    const QString cause = m_problem;
    std::ignore = finishSave({}, job);
    emit moved(
        u"%1 %2"_s.arg(cause, tr("The job goes on in %1.").arg(shownFolderOf(path()))).trimmed());
    return {};
}

Status JobKeeper::writeInto(const QString &parent, const JobFile &job)
{
    const Result<QString> made = makeJobFolder(parent, job);
    if (!made)
        return made.error();
    Result<JobClaim> claim = JobClaim::take(*made);
    if (Status written = claim ? claim->write(job) : claim.error(); !written) {
        QDir().rmdir(QFileInfo(*made).absolutePath());
        return written;
    }
    m_claim = *claim;
    emit changed();
    return {};
}

Status JobKeeper::finishSave(const Status &status, const JobFile &job)
{
    const QJsonObject part = jobPartOf(job, status ? QString() : m_claim.digest());
    if (part != m_station.document(jobPartDocument.toString()))
        m_station.recording().putDocument(jobPartDocument.toString(), part);
    m_timer.stop();
    if (status) {
        m_givenUp = false;
        emit saved(job);
    } else {
        m_timer.start(3s);
    }
    const QString text = status ? QString() : status.error().message;
    if (std::exchange(m_problem, text) != text)
        emit changed();
    return status;
}

} // namespace lc
