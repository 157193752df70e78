#include "core/recording/store/file_reader.h"

#include "core/base/text.h"
#include "core/recording/recorder_log.h"
#include "core/recording/store/checksum.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace lc {
namespace {

struct FileHeader {
    int applicationId = 0;
    int version = 0;
};

Result<FileHeader> readFileHeader(const QString &path)
{
    const auto database = openBare(path);
    if (!database)
        return database.error();
    const Result<QVariant> id = (*database)->value(u"PRAGMA application_id"_s);
    const Result<QVariant> version = (*database)->value(u"PRAGMA user_version"_s);
    if (!id || !version)
        return id ? version.error() : id.error();
    return FileHeader{id->toInt(), version->toInt()};
}

Error fileError(const QString &sentence, const QString &path)
{
    return {ErrorKind::File, sentence.arg(QDir::toNativeSeparators(path))};
}

Error damagedError(const QString &path)
{
    return fileError(Tr::tr("The recording %1 is damaged or was cut short. If it is a copy, copy "
                            "it again from the original."),
                     path);
}

Error foreignError(const QString &path)
{
    return fileError(Tr::tr("%1 is not a Loopcheck recording, or its start is damaged. Choose a "
                            ".lcrec file that Loopcheck made."),
                     path);
}

Error readError(const QString &path, const Error &cause)
{
    if (cause.code == Database::NotADatabase)
        return foreignError(path);
    // The plain error 1 is a table that is missing or has lost a column.
    if (cause.code == Database::Corrupt || cause.code == 1)
        return damagedError(path);
    return {ErrorKind::File,
            Tr::tr("The recording %1 cannot be read (%2). Check that you may read it, or copy it "
                   "to a folder of your own, with any -wal file beside it.")
                .arg(QDir::toNativeSeparators(path), cause.message)};
}

} // namespace

FileReader::FileReader(QString path, Recovery recovery, int version)
    : m_path(std::move(path)), m_realPath(QFileInfo(m_path).canonicalFilePath()),
      m_recovery(recovery), m_version(version)
{
}

FileReader::~FileReader()
{
    release();
}

Result<FileReader> FileReader::open(const QString &path, Recovery recovery)
{
    const QFileInfo file(path);
    if (!file.exists())
        return fileError(Tr::tr("The recording %1 does not exist. Check its name and folder."),
                         path);
    if (!file.isFile())
        return foreignError(path);
    if (file.size() == 0) {
        return fileError(Tr::tr("The recording %1 is empty. If it is a copy, copy it again from "
                                "the original."),
                         path);
    }
    const Result<FileHeader> header = readFileHeader(path);
    if (!header)
        return readError(path, header.error());
    if (header->applicationId != lcrec::applicationId)
        return foreignError(path);
    if (header->version > lcrec::correctedVersion) {
        return fileError(
            Tr::tr("The recording %1 was made by a newer Loopcheck. Update Loopcheck to open it."),
            path);
    }
    return FileReader(path, recovery, header->version);
}

bool FileReader::isRecording(const QString &path)
{
    if (!QFileInfo(path).isFile())
        return false;
    const Result<FileHeader> header = readFileHeader(path);
    return header && header->applicationId == lcrec::applicationId;
}

Result<Database::Rows> FileReader::select(const QString &sql, const QVariantList &values)
{
    if (!m_connection.database) {
        Result<ReadConnection> opened = connectForReading(m_realPath, m_recovery);
        if (!opened)
            return opened.error();
        m_connection = std::move(*opened);
    }
    return m_connection.database->run(sql, values);
}

void FileReader::release()
{
    if (!m_connection.database)
        return;
    if (m_connection.usesLog && m_recovery == Recovery::Allowed &&
        m_connection.database->makeSelfContained()) {
        qCInfo(recorderLog) << "Took in the log of" << m_path;
        if (m_connection.completeness == Completeness::Unfinished)
            m_connection.completeness = Completeness::Recovered;
    }
    // Nothing writes to a finished recording, so that connection stays good.
    if (m_connection.usesLog || m_connection.completeness == Completeness::WithoutItsLog)
        m_connection.database.reset();
}

/// Takes a row of a key and its data.
std::optional<QByteArray> FileReader::checked(const QVariantList &row)
{
    std::optional<QByteArray> data = unsealed(row[0].toByteArray(), row[1].toByteArray());
    m_damageSeen = m_damageSeen || !data;
    return data;
}

Result<lcrec::Contents> FileReader::contents()
{
    const auto rows = select(u"SELECT id, data FROM meta ORDER BY id"_s);
    if (!rows)
        return readError(m_path, rows.error());
    if (rows->size() != 2)
        return damagedError(m_path);
    std::optional<lcrec::Contents> decoded =
        lcrec::decodeContents(checked(rows->front()).value_or(QByteArray()),
                              checked(rows->back()).value_or(QByteArray()));
    if (!decoded)
        return damagedError(m_path);
    return std::move(*decoded);
}

QByteArray FileReader::page(PageId id)
{
    // One statement, because the writer may move readings from one table to the other.
    const qint64 perPage = id.level == 0 ? pyramid::entriesPerPage(0) : 0;
    const qint64 first = lcrec::recentKey(id.track, id.index * perPage);
    const auto rows = select(u"SELECT id, data, 1 FROM pages WHERE id = ? UNION ALL "
                             "SELECT id, data, 0 FROM recent WHERE id >= ? AND id < ?"_s,
                             {id.key(), first, first + perPage});
    QByteArray bytes;
    if (rows && !rows->empty()) {
        const QVariantList &row = rows->front();
        bytes = row[2].toBool() ? checked({id.key(), row[1]}).value_or(QByteArray())
                                : joinRecent(id, *rows);
    }
    m_damageSeen = m_damageSeen || bytes.isEmpty();
    return bytes;
}

QByteArray FileReader::joinRecent(PageId id, const Database::Rows &pieces)
{
    const qint64 first = lcrec::recentKey(id.track, id.index * pyramid::entriesPerPage(0));
    ReadingPage joined;
    for (const QVariantList &row : pieces) {
        const qint64 expectedKey = first + std::ssize(joined.times);
        const std::optional<ReadingPage> piece =
            ReadingPage::decode(checked({expectedKey, row[1]}).value_or(QByteArray()));
        if (!piece || !joined.append(*piece))
            return {};
    }
    return joined.encode();
}

std::vector<Event> FileReader::events(qint64 count)
{
    std::vector<Event> all;
    if (const auto rows =
            select(u"SELECT id, data FROM events WHERE id < ? ORDER BY id"_s, {count})) {
        for (const QVariantList &row : *rows) {
            if (const std::optional<QByteArray> data = checked(row)) {
                Event event = lcrec::decodeEvent(*data);
                const auto place = std::ranges::upper_bound(all, event.time, {}, &Event::time);
                all.insert(place, std::move(event));
            }
        }
    }
    m_damageSeen = m_damageSeen || std::ssize(all) != count;

    return all;
}

std::optional<QByteArray> FileReader::document(const QString &name)
{
    const auto rows = select(u"SELECT data FROM documents WHERE id = ?"_s, {name});
    m_damageSeen = m_damageSeen || !rows;
    return rows && !rows->empty() ? checked({name, rows->front().front()}) : std::nullopt;
}

std::optional<Corrections> FileReader::corrections()
{
    if (m_version < lcrec::correctedVersion)
        return Corrections();
    return lcrec::decodeCorrections(
        document(lcrec::correctionsDocument.toString()).value_or(QByteArray()));
}

} // namespace lc
