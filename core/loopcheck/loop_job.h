#pragma once

#include "core/loopcheck/loop_plan.h"

namespace lc {

/// All that a job knows about one analog point.
struct ChannelRecord {
    QString point; ///< Its id.
    /// These five are as the channel was last seen.
    ChannelSetup setup{};
    SignalRange input{};
    bool terminal = false; ///< Its type of device takes a field signal on it.
    bool off = false;
    bool gone = false; ///< The device no longer has it.

    bool asked = false;           ///< A check was started for it.
    std::optional<bool> ticked{}; ///< The user's choice, until the channel's next result.
    std::optional<Waiver> spare{};
    QString comment{};
    std::vector<LoopRun> runs{}; ///< Oldest first, with those that were discarded.
    /// The row of a map at which it was first seen. Results that name no row were taken there.
    QString firstMapping{};

    bool operator==(const ChannelRecord &) const = default;
};

struct DeviceRecord {
    QString id;
    QString name{};
    /// Where it was last seen. Unknown in a document of version 1.
    std::optional<DevicePlace> place{};
    /// Where it was first seen. Results without an origin count for as long as it stays there.
    std::optional<DevicePlace> firstPlace{};
    QString options{}; ///< A digest, which tells when they have been edited.
    bool removed = false;
    std::optional<Waiver> leftOut{};
    std::optional<LoopSettings> settings{};
    std::vector<ChannelRecord> channels{};

    /// Null if there is none.
    const ChannelRecord *find(const QString &point) const;
    /// Adds it if there is none.
    ChannelRecord &channel(const QString &point);
    bool hasRuns() const;
    /// Notes that the wire which was on one port is on another now.
    void moveResults(const LinkAddress &from, const LinkAddress &to);

    bool operator==(const DeviceRecord &) const = default;
};

/// The loop check of a whole job: what the loop-check document holds. See judgeJob().
struct LoopJob {
    std::vector<DeviceRecord> devices;

    const DeviceRecord *find(const QString &id) const;
    DeviceRecord &device(const QString &id);

    bool operator==(const LoopJob &) const = default;
};

} // namespace lc
