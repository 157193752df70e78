#pragma once

#include "core/jobs/job_claim.h"

#include <QObject>
#include <QTimer>

namespace lc {

class Station;

/// Keeps what a station does as a job: a folder with the job file and the recordings. The folder
/// is made when there is first something to keep. The station must outlive this.
class JobKeeper : public QObject
{
    Q_OBJECT

public:
    explicit JobKeeper(Station &station);
    ~JobKeeper() override;

    /// Gives an empty station the job's past. Add the devices next, and then call start().
    void resume(const ClaimedJob &claimed);
    /// Keeps the station from now on: in the job that was resumed, or else in a new one.
    void start(bool demo);
    /// Saves anywhere, unless the user has given that up, and lets go of the job.
    void close();

    /// Of the job file; empty until there is one.
    QString path() const { return m_claim.path(); }
    /// Whether there is something to keep, even if that has failed so far.
    bool hasBegun() const { return !m_job.id.isEmpty(); }
    JobFile snapshot() const;
    const SiteOrigin &origin() const { return m_job.origin; }
    void setOrigin(const SiteOrigin &origin);

    /// Why the job is not reaching the disk; empty if it is. Saving is tried again by itself.
    QString problem() const { return m_problem; }
    Status save();
    /// The same for when nobody can be asked: any folder that works will do.
    Status saveAnywhere();
    /// Goes on in a new folder inside this one. The recordings stay where they are.
    Status moveTo(const QString &parent);
    /// The user gives up what cannot be written. Holds until a save succeeds.
    void giveUpUnsaved() { m_givenUp = true; }

signals:
    /// The path or the problem has changed.
    void changed();
    void saved(const lc::JobFile &job);
    /// The job goes on in another folder. The text says why, and where.
    void moved(const QString &text);
    /// The job was closed without its latest changes, and the user has not agreed to that.
    void closedBadly(const QString &text);

private:
    void begin();
    QString folder();
    void follow(const Event &entry);
    void saveWithin(Milliseconds time);
    Status writeInto(const QString &parent, const JobFile &job);
    Status finishSave(const Status &status, const JobFile &job);

    Station &m_station;
    JobFile m_job; ///< Only what the station does not hold.
    JobClaim m_claim;
    QString m_problem;
    bool m_started = false;
    bool m_givenUp = false;
    QTimer m_timer;
};

} // namespace lc
