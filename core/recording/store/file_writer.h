#pragma once

#include "core/recording/store/database.h"

#include <QByteArray>

namespace lc {

/// What one transaction does to a recording.
struct Commit {
    struct Row {
        QString table;
        QVariant key;
        QByteArray data;
    };
    std::vector<Row> rows; ///< Each replaces any row with its key.
    /// Ranges of keys in `recent` whose readings are now in pages; the end is not in the range.
    std::vector<std::pair<qint64, qint64>> superseded;
};

/// The writing end of a .lcrec file. Use it from the thread that made it.
class FileWriter
{
public:
    /// Never overwrites a file.
    static Result<FileWriter> create(const QString &path);
    /// Removes a file that was created and is of no use, with what SQLite keeps beside it.
    static void discard(const QString &path);

    /// All of it is on the disk, or none.
    Status write(const Commit &commit);
    Status close();

private:
    FileWriter(QString path, std::unique_ptr<Database> database);
    Status apply(const Commit &commit);
    Status initialise();
    Error writeError(const Error &cause) const;

    QString m_path;
    std::unique_ptr<Database> m_database;
};

} // namespace lc
