#pragma once

#include "core/loopcheck/loop_job.h"

#include <QStringList>

#include <functional>

namespace lc {

class LiveDevice;

constexpr int longestLoopNote = 500; ///< Of a reason or a comment.

/// Changes a device's part of the loop-check document, and saves it.
void editLoopRecord(const LiveDevice &device, const std::function<void(DeviceRecord &)> &edit);

/// Logs a loop-check event, under the names of the device and of the point, if there is one.
void logLoopEvent(const LiveDevice &device, const QString &point, const QString &text);

// Each of these bears on the verdict, and is logged.

/// A channel that has failed needs a reason.
Status markSpares(const LiveDevice &device, const QStringList &points, const QString &reason);
void unmarkSpares(const LiveDevice &device, const QStringList &points);

/// `run` is an index among the channel's. A bridge is discarded at both of its ends.
Status discardRun(const LiveDevice &device, const QString &point, std::size_t run,
                  const QString &reason);

/// Its failures stand even so.
Status leaveOut(const LiveDevice &device, const QString &reason);
void takeBackIn(const LiveDevice &device);

/// The serial port of results that would count if it led to the device's present line.
std::optional<LinkAddress> formerPort(const DeviceRecord &record);
/// The user's word that it does.
void confirmSameLine(const LiveDevice &device, const LinkAddress &former);

} // namespace lc
