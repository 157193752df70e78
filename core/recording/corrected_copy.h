#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"
#include "core/recording/correction.h"

#include <QLockFile>

#include <memory>

namespace lc {

class Recording;

/// Why a recording cannot be corrected, if it cannot.
Status checkCorrectable(const Recording &recording);

/// A recording with more corrections, made beside the original to take its place in one step.
/// Readers of a finished file take no locks and ignore journals, so it is never written in place.
class CorrectedCopy
{
public:
    /// Leaves the original as it is. It takes as long as copying the file.
    static Result<std::unique_ptr<CorrectedCopy>>
    prepare(const QString &path, const Corrections &added, const Progress &progress = {});
    /// Removes a copy that was not used.
    ~CorrectedCopy();
    Q_DISABLE_COPY_MOVE(CorrectedCopy)

    /// Close the original first: Windows does not replace an open file.
    Status replaceOriginal();

private:
    explicit CorrectedCopy(const QString &path);
    Status copyBytes(const Progress &progress) const;
    Status store(const Corrections &all) const;

    QString m_path;
    QString m_copyPath;
    QLockFile m_lock; ///< Or two programs could each lose the other's correction.
};

} // namespace lc
