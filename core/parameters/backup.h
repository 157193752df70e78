#pragma once

#include "core/base/time.h"
#include "core/parameters/apply_changes.h"

namespace lc {

/// A device's parameters as a file. See docs/backups.md.
struct Backup {
    QString device; ///< The type, such as "nhr1340".
    QString name;
    Timestamp saved;
    ParameterValues values;
};

Status saveBackup(const QString &path, const Backup &backup);

/// Refuses a file that is damaged or for another type of device.
Result<Backup> loadBackup(const QString &path, const QString &deviceType);

/// Saves into the user's Backups folder, under a new name each time.
BackupSaver automaticBackup(const QString &deviceType, const QString &deviceName);

/// One parameter, on the device and in a backup.
struct Comparison {
    Parameter parameter;
    QString onDevice; ///< Formatted; empty if it was not read.
    QString inBackup;
    bool differs = false;
};

/// Every parameter that the backup holds, in the device's order. Refuses a backup with a name or
/// a value that the device cannot have.
Result<std::vector<Comparison>> compareBackup(const Configurable &device,
                                              const ParameterValues &current, const Backup &backup);

enum class RestoreScope {
    Settings,   ///< Safe for cloning: leaves out address, baud rate and what acts on the plant.
    Everything, ///< All that can be written.
};

/// Plans the writes that remove the differences.
Result<ChangePlan> planRestore(const Configurable &device, const ParameterValues &current,
                               const Backup &backup, RestoreScope scope);

} // namespace lc
