#pragma once

#include "core/jobs/job_file.h"

#include <memory>

class QLockFile;

namespace lc {

/// A job file that this program alone may write, for as long as this lives.
class JobClaim
{
public:
    JobClaim() = default;
    /// Fails while another Loopcheck on this computer has the job open.
    static Result<JobClaim> take(const QString &path);

    /// Empty if nothing is claimed.
    QString path() const { return m_path; }
    /// Of the file as it was claimed or last written.
    QString digest() const { return m_digest; }
    /// Another program has written the file all the same, as from another computer.
    bool isOverwritten() const;
    /// Replaces the file in one step, unless it holds this already.
    Status write(const JobFile &job);

private:
    QString m_path;
    QString m_digest;
    std::shared_ptr<QLockFile> m_lock;
};

struct ClaimedJob {
    JobClaim claim;
    JobFile job;
};

/// Claims a job and loads it, with whatever reached its recordings but not its file.
Result<ClaimedJob> claimJob(const QString &path);

/// The document that ties a recording to its job. While the job cannot be saved, `aheadOf` is the
/// digest of its file, so that only that very file is ever brought up to date from the recording.
QJsonObject jobPartOf(const JobFile &job, const QString &aheadOf);

} // namespace lc
