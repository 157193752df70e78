#include "core/recording/recording_copy.h"

#include "core/base/text.h"
#include "core/recording/store/connection.h"
#include "core/recording/store/file_writer.h"
#include "core/recording/store/stamp.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace lc {
namespace {

Error recordingCopyError(const QString &path, const QString &cause)
{
    return {ErrorKind::File,
            Tr::tr("The recording %1 cannot be copied (%2). Choose a folder that has free space "
                   "and that you may write to.")
                .arg(QDir::toNativeSeparators(path), cause)};
}

Status copyFileBytes(const QString &path, const QString &target, const Progress &progress)
{
    QFile from(path);
    if (!from.open(QIODevice::ReadOnly))
        return recordingCopyError(path, from.errorString());
    QSaveFile to(target);
    bool written = to.open(QIODevice::WriteOnly);
    while (written && !from.atEnd()) {
        const QByteArray piece = from.read(1 << 20);
        if (piece.isEmpty())
            return recordingCopyError(path, from.errorString());
        if (progress && !progress(static_cast<double>(to.pos()) / static_cast<double>(from.size())))
            return Error{ErrorKind::Cancelled, {}};
        written = to.write(piece) == piece.size();
    }
    return written && to.commit() ? Status() : recordingCopyError(path, to.errorString());
}

Status copyCommitted(const QString &path, const QString &target)
{
    const Result<ReadConnection> source = connectForReading(path, Recovery::Forbidden);
    if (!source)
        return source.error();
    if (const auto made = source->database->run(u"VACUUM INTO ?"_s, {target}); !made)
        return made.error();
    const auto copy = Database::open(target, Database::Access::Shared);
    if (!copy)
        return copy.error();
    std::optional<FileStamp> stamp = FileStamp::read(**copy);
    // A copy that may lack its end must go on saying so.
    if (!stamp || source->completeness == Completeness::WithoutItsLog)
        return {};
    stamp->closed = true;
    return stamp->write(**copy);
}

} // namespace

Status copyRecording(const QString &path, const QString &target, const Progress &progress)
{
    Status status = copyFileBytes(path, target, progress);
    if (status && QFileInfo::exists(path + u"-wal"_s)) {
        status = copyFileBytes(path + u"-wal"_s, target + u"-wal"_s, {});
        if (!status)
            FileWriter::discard(target);
    }
    return status;
}

Status copyRunningRecording(const QString &path, const QString &target)
{
    if (QFileInfo::exists(target))
        return recordingCopyError(path, Tr::tr("a file of that name exists"));
    const Status status = copyCommitted(path, QFileInfo(target).absoluteFilePath());
    if (status)
        return {};
    FileWriter::discard(target);
    return recordingCopyError(path, status.error().message);
}

} // namespace lc
