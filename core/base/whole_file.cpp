#include "core/base/whole_file.h"

#include "core/base/text.h"

#include <QDir>
#include <QSaveFile>

namespace lc {

Status writeWholeFile(const QString &path, const QByteArray &content)
{
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(content) == content.size() && file.commit())
        return {};
    return Error{
        ErrorKind::File,
        Tr::tr("%1 cannot be written: %2. Close it in other programs, or choose another folder.")
            .arg(QDir::toNativeSeparators(path), file.errorString())};
}

} // namespace lc
