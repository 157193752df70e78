#pragma once

#include "core/recording/pyramid/page.h"
#include "core/recording/store/connection.h"
#include "core/recording/store/file_format.h"

namespace lc {

/// The reading end of a .lcrec file. It gives out only what has a right checksum.
class FileReader
{
public:
    /// Looks at the file's header, without changing anything.
    static Result<FileReader> open(const QString &path, Recovery recovery);
    /// True also for one that is damaged or from a newer version.
    static bool isRecording(const QString &path);

    FileReader(FileReader &&) noexcept = default;
    FileReader &operator=(FileReader &&) = delete;
    ~FileReader();

    QString path() const { return m_path; }
    bool damageSeen() const { return m_damageSeen; }
    /// As of the last read.
    Completeness completeness() const { return m_connection.completeness; }

    Result<lcrec::Contents> contents();
    /// Empty if it is damaged.
    QByteArray page(PageId id);
    std::vector<Event> events(qint64 count);
    std::optional<QByteArray> document(const QString &name);
    /// Nothing if the file has some that cannot be read.
    std::optional<Corrections> corrections();

    /// Lets go of an unfinished file, so that its writer can finish it; or
    /// finishes it, if the writer is gone. The next read connects again.
    void release();

private:
    FileReader(QString path, Recovery recovery, int version);
    Result<Database::Rows> select(const QString &sql, const QVariantList &values = {});
    std::optional<QByteArray> checked(const QVariantList &row);
    QByteArray joinRecent(PageId id, const Database::Rows &pieces);

    QString m_path;
    QString m_realPath;
    Recovery m_recovery;
    int m_version;
    ReadConnection m_connection;
    bool m_damageSeen = false;
};

} // namespace lc
