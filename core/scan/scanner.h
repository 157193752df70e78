#pragma once

#include "core/scan/scan_plan.h"

namespace lc {

struct Finding {
    enum Kind {
        Known,
        Unknown, ///< Something answers in this protocol, but no probe knows it.
        Garbled, ///< Something answers, but not with a frame.
    };
    Kind kind = Known;
    QString device; ///< The type's id; empty unless it is known.
    QString model;
    Endpoint endpoint;
    QMap<QString, QString> options;
    QString note;
};

/// Called on the thread that scans.
struct ScanObserver {
    std::function<void(const Finding &)> found;
    /// Told what is tried next. Returning false ends the scan.
    std::function<bool(double fraction, const QString &activity)> progress;
};

/// Finds the devices on a line, with reads only. Fails if the line itself does.
Status scanLine(Bus &bus, const std::vector<Probe> &probes, const ScanOptions &options,
                const ScanObserver &observer);

} // namespace lc
