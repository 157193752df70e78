#pragma once

#include "core/loopcheck/loop_job.h"

#include <QStringList>

namespace lc {

/// Where a channel stands. Those from Spare on are outside the job's scope.
enum class Standing {
    Passed,
    Failed, ///< Also crossed or bridged.
    Stopped,
    Skipped,
    Elsewhere, ///< Its results were all taken on another line, address or range.
    Unchecked,
    Spare,
    SwitchedOff,
    LeftOut, ///< With its whole device.
    NoLoop,  ///< Such as a setpoint or a meter's register. A report need not list it.
};

struct ChannelVerdict {
    QString point;        ///< Its id.
    ChannelSetup setup{}; ///< Today's. Each run has that of its own time.
    Standing standing = Standing::Unchecked;
    QString finding{}; ///< A sentence or two on why it stands so.
    QString comment{};
    std::optional<Waiver> spare{};
    /// The first run that counts and reached a verdict, else the latest one that was broken off.
    std::optional<LoopRun> asFound{};
    /// The run that decides, if that is a later one.
    std::optional<LoopRun> asLeft{};
    /// The latest repeat, if it was too short or too lenient to lift the failure.
    std::optional<LoopRun> weakRepeat{};
    std::vector<LoopRun> elsewhere{};
    std::vector<LoopRun> discarded{};
    /// Describes a failure among `elsewhere` that is still open. Only judgeJob() can tell.
    QString faultElsewhere{};

    bool inScope() const { return standing < Standing::Spare; }
    bool hasFault() const { return standing == Standing::Failed || !faultElsewhere.isEmpty(); }
    /// The run that decides; null if none counts.
    const LoopRun *latest() const;
    /// Such as "Tank level (ch1)".
    QString title() const { return channelTitle(setup.name, point); }
    /// A word or two, such as "Pass", "Crossed: ch5" or "Spare".
    QString text() const;
};

struct DeviceVerdict {
    QString id;
    QString name{};
    bool removed = false;
    std::optional<Waiver> leftOut{};
    std::vector<ChannelVerdict> channels{};

    int count(Standing standing) const;
    int inScope() const;
    /// Null if there is none.
    const ChannelVerdict *find(const QString &point) const;
};

/// Something that the reader of a report must be told.
struct LoopFinding {
    QString device;  ///< Its id.
    QString point;   ///< Its id; empty if it is about several channels or the whole device.
    QString subject; ///< Such as "Cabinet A, Pump flow (ch2)".
    QString text;    ///< Plain sentences.
};

enum class JobOutcome { Passed, Failed, Incomplete };

struct JobVerdict {
    JobOutcome outcome = JobOutcome::Incomplete;
    bool begun = false; ///< Some channel has a run, whether it counts or not.
    std::vector<DeviceVerdict> devices{};
    std::vector<LoopFinding> faults{};  ///< Of channels that stand as failed, here or elsewhere.
    std::vector<LoopFinding> missing{}; ///< For each device, the channels that are still due.
    /// What was set aside: devices left out, spares, discarded runs, failures elsewhere since
    /// mended, results of unknown origin. It belongs beside the verdict.
    std::vector<LoopFinding> remarks{};

    int count(Standing standing) const;
    int inScope() const;
    const DeviceVerdict *find(const QString &id) const;
    /// Such as "Loop check passed".
    QString title() const;
    /// Such as "Channels in scope: 16. Passed: 12. Failed: 1. Still to check: 3."
    QString countsText() const;
};

/// Whether a run, discarded or not, was taken where the channel is today.
bool belongsHere(const LoopRun &run, const DeviceRecord &device, const ChannelRecord &channel);

DeviceVerdict judgeDevice(const DeviceRecord &device);

/// The one verdict, for the page and the report. docs/loop-check.md gives the rules.
JobVerdict judgeJob(const LoopJob &job);

} // namespace lc
