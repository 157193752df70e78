#include "core/recording/store/file_writer.h"

#include "core/base/text.h"
#include "core/recording/store/checksum.h"
#include "core/recording/store/file_format.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QThread>

#include <tuple>

namespace lc {
namespace {

Error creationError(const QString &path, const QString &cause)
{
    return {ErrorKind::File,
            Tr::tr("The recording %1 cannot be created (%2). Choose a folder that exists, has "
                   "free space and that you may write to.")
                .arg(QDir::toNativeSeparators(path), cause)};
}

/// Takes the name in one step, so that two programs cannot both have it.
Status claimPath(const QString &path)
{
    QFile file(path);
    if (file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
        return {};
    if (!QFileInfo::exists(path))
        return creationError(path, file.errorString());
    return Error{ErrorKind::File,
                 Tr::tr("%1 already exists, and a recording never overwrites a file. Choose "
                        "another name.")
                     .arg(QDir::toNativeSeparators(path))};
}

} // namespace

FileWriter::FileWriter(QString path, std::unique_ptr<Database> database)
    : m_path(std::move(path)), m_database(std::move(database))
{
}

Result<FileWriter> FileWriter::create(const QString &path)
{
    if (const Status claimed = claimPath(path); !claimed)
        return claimed.error();
    Status status;
    if (auto database = Database::open(path, Database::Access::Shared)) {
        FileWriter writer(path, std::move(*database));
        status = writer.initialise();
        if (status)
            return writer;
    } else {
        status = database.error();
    }
    discard(path);
    return creationError(path, status.error().message);
}

void FileWriter::discard(const QString &path)
{
    for (const char *suffix : {"", "-wal", "-shm", "-journal"})
        QFile::remove(path + QLatin1StringView(suffix));
}

/// The log is switched on last, so that the file itself always says what it is.
Status FileWriter::initialise()
{
    QStringList statements{u"PRAGMA synchronous = FULL"_s,
                           u"PRAGMA fullfsync = ON"_s,
                           u"PRAGMA secure_delete = OFF"_s,
                           u"BEGIN"_s,
                           u"PRAGMA application_id = %1"_s.arg(lcrec::applicationId),
                           u"PRAGMA user_version = %1"_s.arg(lcrec::version),
                           u"CREATE TABLE documents (id TEXT PRIMARY KEY, data BLOB)"_s};
    for (const QStringView table : {u"meta", u"pages", u"recent", u"events"})
        statements.append(u"CREATE TABLE %1 (id INTEGER PRIMARY KEY, data BLOB)"_s.arg(table));
    Status status = m_database->runAll(statements);
    if (status) {
        status = apply({{{u"meta"_s, lcrec::catalogRow, lcrec::encodeCatalog({})},
                         {u"meta"_s, lcrec::progressRow, lcrec::encodeProgress({}, 0)}}});
    }
    if (!status)
        return status;
    return m_database->runAll({u"COMMIT"_s, u"PRAGMA journal_mode = WAL"_s,
                               u"PRAGMA wal_autocheckpoint = 256"_s,
                               u"PRAGMA journal_size_limit = 4194304"_s,
                               // Reading opens the log, which tells others that the file is in use.
                               u"SELECT count(*) FROM meta"_s});
}

Status FileWriter::apply(const Commit &commit)
{
    for (const auto &[first, end] : commit.superseded) {
        const auto done =
            m_database->run(u"DELETE FROM recent WHERE id >= ? AND id < ?"_s, {first, end});
        if (!done)
            return done.error();
    }
    for (const Commit::Row &row : commit.rows) {
        const auto done = m_database->run(u"REPLACE INTO %1 VALUES (?, ?)"_s.arg(row.table),
                                          {row.key, sealed(row.key.toByteArray(), row.data)});
        if (!done)
            return done.error();
    }
    return {};
}

Status FileWriter::write(const Commit &commit)
{
    Status status = m_database->runAll({u"BEGIN IMMEDIATE"_s});
    if (status)
        status = apply(commit);
    if (status)
        status = m_database->runAll({u"COMMIT"_s});
    if (status)
        return {};
    // SQLite may have rolled back already. Emptying the log makes its space usable again.
    std::ignore = m_database->run(u"ROLLBACK"_s);
    std::ignore = m_database->run(u"PRAGMA wal_checkpoint"_s);
    return writeError(status.error());
}

Status FileWriter::close()
{
    const Status moved = m_database->runAll({u"PRAGMA wal_checkpoint(FULL)"_s});
    // A trend lets go within moments. A reader that stays longer tidies up when it leaves.
    const QDeadlineTimer deadline(500ms);
    while (moved && !m_database->makeSelfContained() && !deadline.hasExpired())
        QThread::msleep(10);
    m_database.reset();
    if (moved)
        return {};
    return Error{ErrorKind::File,
                 Tr::tr("The recording %1 could not be finished (%2). Keep the -wal file beside "
                        "it, free some disk space and open the recording once.")
                     .arg(QDir::toNativeSeparators(m_path), moved.error().message)};
}

Error FileWriter::writeError(const Error &cause) const
{
    const QString path = QDir::toNativeSeparators(m_path);
    if (cause.code == Database::Full) {
        return {ErrorKind::File,
                Tr::tr("The disk that holds the recording %1 is full. Free some space. What was "
                       "recorded before is safe.")
                    .arg(path)};
    }
    return {ErrorKind::File,
            Tr::tr("The recording %1 cannot be written (%2). Check that its disk is connected "
                   "and not full. What was recorded before is safe.")
                .arg(path, cause.message)};
}

} // namespace lc
