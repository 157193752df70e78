#include "core/base/json_file.h"

#include "core/base/text.h"
#include "core/base/whole_file.h"

#include <QDir>
#include <QFile>
#include <QJsonDocument>
#include <QStringDecoder>

#include <algorithm>

namespace lc {
namespace {

Error fileError(const QString &message, const QString &path, const QString &detail)
{
    return {ErrorKind::File, message.arg(QDir::toNativeSeparators(path), detail)};
}

Result<QJsonObject> readObject(const QString &path, qint64 maxBytes)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fileError(Tr::tr("Cannot read %1: %2."), path, file.errorString());
    // Qt reserves all that is asked for. A pipe has no size.
    const qint64 expected = file.size() > 0 ? file.size() : maxBytes;
    QByteArray bytes = file.read(std::min<qint64>(expected, maxBytes) + 1);
    if (bytes.size() > maxBytes) {
        return fileError(Tr::tr("%1 is too large: the limit is %2 MB."), path,
                         QString::number(maxBytes >> 20));
    }
    // Notepad and PowerShell save as UTF-16.
    if (const auto encoding = QStringConverter::encodingForData(bytes, u'{'))
        bytes = QString(QStringDecoder(*encoding).decode(bytes)).toUtf8();

    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (error.error != QJsonParseError::NoError) {
        const QString where = Tr::tr("line %1: %2")
                                  .arg(bytes.left(error.offset).count('\n') + 1)
                                  .arg(error.errorString());
        return fileError(Tr::tr("%1 is damaged, or is not JSON (%2)."), path, where);
    }
    return document.object();
}

Status refuseNewer(const QString &path, const JsonFormat &format, const QJsonObject &content)
{
    const double version = content[u"version"].toDouble();
    if (content[u"format"] != format.name || version <= format.version)
        return {};
    return fileError(Tr::tr("%1 is from a newer Loopcheck (format version %2). Update Loopcheck to "
                            "use it."),
                     path, QString::number(version));
}

} // namespace

Result<QJsonObject> readJsonFile(const QString &path, const JsonFormat &format)
{
    Result<QJsonObject> content = readObject(path, format.maxBytes);
    if (!content)
        return content;
    if (const Status known = refuseNewer(path, format, *content); !known)
        return known.error();
    if (content->value(u"format") != format.name || content->value(u"version").toInt() < 1)
        return Error{ErrorKind::File, format.otherKind.arg(QDir::toNativeSeparators(path))};
    return content;
}

Status writeJsonFile(const QString &path, const JsonFormat &format, QJsonObject content)
{
    if (const Result<QJsonObject> old = readObject(path, format.maxBytes)) {
        if (Status known = refuseNewer(path, format, *old); !known)
            return known;
    }
    content[u"format"] = format.name;
    content[u"version"] = format.version;
    return writeWholeFile(path, QJsonDocument(content).toJson());
}

} // namespace lc
