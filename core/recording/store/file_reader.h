#pragma once

#include "core/recording/pyramid/page.h"
#include "core/recording/store/database.h"
#include "core/recording/store/file_format.h"

namespace lc {

/// The reading end of a .lcrec file. It gives out only what has a right checksum.
class FileReader
{
public:
    /// Looks at the file's header, without changing anything.
    static Result<FileReader> open(const QString &path);
    /// True also for one that is damaged or from a newer version.
    static bool isRecording(const QString &path);

    FileReader(FileReader &&) noexcept = default;
    FileReader &operator=(FileReader &&) = delete;
    ~FileReader();

    QString path() const { return m_path; }
    bool damageSeen() const { return m_damageSeen; }

    Result<lcrec::Contents> contents();
    /// Empty if it is damaged.
    QByteArray page(PageId id);
    std::vector<Event> events(qint64 count);
    std::optional<QByteArray> document(const QString &name);

    /// Lets go of a file that has a write-ahead log, so that its writer can finish it; or
    /// finishes it, if the writer is gone. The next read connects again.
    void release();

private:
    explicit FileReader(QString path);
    Result<Database::Rows> select(const QString &sql, const QVariantList &values = {});
    std::optional<QByteArray> checked(const QVariantList &row);
    QByteArray joinRecent(PageId id, const Database::Rows &pieces);

    QString m_path;
    QString m_realPath;
    std::unique_ptr<Database> m_database;
    bool m_shared = false;
    bool m_damageSeen = false;
};

} // namespace lc
