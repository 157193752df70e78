#include "core/recording/corrected_copy.h"

#include "core/base/text.h"
#include "core/recording/recording.h"
#include "core/recording/store/checksum.h"
#include "core/recording/store/database.h"
#include "core/recording/store/file_format.h"

#include <QFile>
#include <QFileInfo>

#include <filesystem>

namespace lc {
namespace {

Error notCorrected(const QString &sentence, const QString &path)
{
    return {ErrorKind::File, sentence.arg(QFileInfo(path).fileName())};
}

Error correctionWriteError(const QString &path, const QString &cause)
{
    return {ErrorKind::File,
            Tr::tr("The correction cannot be saved (%2), and %1 is unchanged. Its folder must be "
                   "writable and have room for a copy of it, and no other program may have it "
                   "open.")
                .arg(QFileInfo(path).fileName(), cause)};
}

Error correctionCancelled()
{
    return {ErrorKind::Cancelled, Tr::tr("The correction was cancelled.")};
}

Error tooDamagedToCorrect(const QString &path)
{
    return notCorrected(Tr::tr("The recording %1 is damaged, so it cannot be corrected. If it is a "
                               "copy, copy it again from the original."),
                        path);
}

/// Those that the file has, and the new ones.
Result<Corrections> allCorrections(const QString &path, const Corrections &added)
{
    const auto recording = Recording::open(path);
    if (!recording)
        return recording.error();
    if (const Status allowed = checkCorrectable(**recording); !allowed)
        return allowed.error();
    Corrections all = (*recording)->corrections();
    Annotations now{(*recording)->sources(), (*recording)->events()};
    for (const Correction &correction : added) {
        if (!hasSubject(correction, now)) {
            return notCorrected(Tr::tr("The recording %1 has no such point or note. It may have "
                                       "been corrected meanwhile: open it again."),
                                path);
        }
        now = corrected(now, {correction});
        all.push_back(correction);
    }
    return all;
}

} // namespace

Status checkCorrectable(const Recording &recording)
{
    const QString path = recording.path();
    if (recording.completeness() == Completeness::WithoutItsLog) {
        return notCorrected(Tr::tr("The recording %1 is incomplete, so it cannot be corrected. "
                                   "Correct the original, or copy that again once it is closed."),
                            path);
    }
    if (!QFileInfo(path).isWritable()) {
        return notCorrected(Tr::tr("The recording %1 is read-only. Allow writing to it, or correct "
                                   "a copy in a folder of your own."),
                            path);
    }
    if (Database::expectsLog(path)) {
        return notCorrected(Tr::tr("The recording %1 is still being written. Change names and "
                                   "scales on the Live page, or correct it once it is closed."),
                            path);
    }
    if (recording.correctionsLost())
        return tooDamagedToCorrect(path);
    return {};
}

CorrectedCopy::CorrectedCopy(const QString &path)
    : m_path(path), m_copyPath(path + u"-new"_s), m_lock(path + u"-lock"_s)
{
}

CorrectedCopy::~CorrectedCopy()
{
    if (m_lock.isLocked())
        QFile::remove(m_copyPath);
}

Result<std::unique_ptr<CorrectedCopy>>
CorrectedCopy::prepare(const QString &path, const Corrections &added, const Progress &progress)
{
    // A symbolic link must go on leading to the recording.
    const QString real = QFileInfo(path).canonicalFilePath();
    std::unique_ptr<CorrectedCopy> copy(new CorrectedCopy(real.isEmpty() ? path : real));
    const bool locked = copy->m_lock.tryLock();
    const Result<Corrections> all = allCorrections(path, added);
    if (!all)
        return all.error();
    if (!locked) {
        return correctionWriteError(path, copy->m_lock.error() == QLockFile::LockFailedError
                                              ? Tr::tr("another Loopcheck is correcting it")
                                              : Tr::tr("no file can be made beside it"));
    }
    if (const Status copied = copy->copyBytes(progress); !copied)
        return copied.error();
    if (const Status stored = copy->store(*all); !stored)
        return stored.error();
    // Checking the copy and putting it on the disk take longer than the copying.
    if (progress && !progress(1))
        return correctionCancelled();
    return copy;
}

Status CorrectedCopy::copyBytes(const Progress &progress) const
{
    constexpr qint64 chunk = 1 << 20;
    QFile original(m_path);
    QFile copy(m_copyPath);
    if (!original.open(QIODevice::ReadOnly))
        return correctionWriteError(m_path, original.errorString());
    if (!copy.open(QIODevice::WriteOnly))
        return correctionWriteError(m_path, copy.errorString());
    copy.setPermissions(original.permissions());
    for (const qint64 size = original.size(); original.pos() < size;) {
        if (progress && !progress(static_cast<double>(original.pos()) / static_cast<double>(size)))
            return correctionCancelled();
        const QByteArray bytes = original.read(chunk);
        if (bytes.isEmpty())
            return correctionWriteError(m_path, original.errorString());
        if (copy.write(bytes) != bytes.size() || !copy.flush()) {
            // Qt gives no cause for a write that only partly fits.
            return correctionWriteError(m_path, copy.error() == QFile::NoError
                                                    ? Tr::tr("the disk is full")
                                                    : copy.errorString());
        }
    }
    return {};
}

/// The commit also puts the copied bytes on the disk.
Status CorrectedCopy::store(const Corrections &all) const
{
    const auto database = Database::open(m_copyPath, Database::Access::Shared);
    if (!database)
        return correctionWriteError(m_path, database.error().message);
    // Writing into broken tables could cost readings that can still be read.
    const Result<QVariant> verdict = (*database)->value(u"PRAGMA quick_check(1)"_s);
    if (!verdict || verdict->toString() != u"ok")
        return tooDamagedToCorrect(m_path);
    Status status =
        (*database)->runAll({u"PRAGMA journal_mode = MEMORY"_s, u"PRAGMA synchronous = FULL"_s,
                             u"PRAGMA fullfsync = ON"_s, u"BEGIN IMMEDIATE"_s,
                             u"PRAGMA user_version = %1"_s.arg(lcrec::correctedVersion)});
    if (status) {
        const QString name = lcrec::correctionsDocument.toString();
        const auto put =
            (*database)->run(u"REPLACE INTO documents VALUES (?, ?)"_s,
                             {name, sealed(name.toUtf8(), lcrec::encodeCorrections(all))});
        status = put ? (*database)->runAll({u"COMMIT"_s}) : put.error();
    }
    return status ? status : correctionWriteError(m_path, status.error().message);
}

Status CorrectedCopy::replaceOriginal()
{
    // QFile::rename() replaces nothing, and removing the original first would leave a moment
    // without a recording.
    std::error_code failure;
    std::filesystem::rename(m_copyPath.toStdU16String(), m_path.toStdU16String(), failure);
    if (failure)
        return correctionWriteError(m_path, qt_error_string(failure.value()));
    return {};
}

} // namespace lc
