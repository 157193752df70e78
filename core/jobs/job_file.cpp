#include "core/jobs/job_file.h"

#include "core/base/application.h"
#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/loopcheck/earlier_runs.h"
#include "core/loopcheck/loop_document.h"
#include "core/site/event_json.h"
#include "core/site/site_file.h"
#include "core/site/station.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QRegularExpression>

#include <algorithm>

namespace lc {
namespace {

JsonFormat jobFormat()
{
    return {u"loopcheck-job"_s, 1, Tr::tr("%1 is not a Loopcheck job file."), maxJobFileBytes};
}

QString jobFileIn(const QString &folder)
{
    return QDir(folder).absoluteFilePath(u"job.%1"_s.arg(jobSuffix));
}

/// One that was in a spare folder may have been put beside the job since, by hand.
QString locateRecording(const QString &named, const QDir &folder)
{
    const QString beside = folder.absoluteFilePath(named.section(u'/', -1));
    const bool elsewhere =
        QDir::isAbsolutePath(named) && (QFileInfo::exists(named) || !QFileInfo::exists(beside));
    return elsewhere ? named : beside;
}

/// A document that cannot be read would count as empty, and be overwritten by the next result.
Status checkJobDocuments(const QMap<QString, QJsonObject> &documents)
{
    const auto named = [&](const DocumentKind &kind) {
        return documents.value(kind.name.toString());
    };
    if (const auto results = loopJobFromJson(named(loopDocument)); !results)
        return results.error();
    for (const DocumentKind &kind : {jobDocument, earlierRunsDocument}) {
        if (const Result<Job> sheets = jobFromJson(named(kind)); !sheets)
            return sheets.error();
    }
    const JsonFields writes(documents.value(writesDocument.toString()));
    eventsFromJson(writes, u"writes");
    return DocumentKind{writesDocument}.check(writes);
}

} // namespace

bool JobFile::hasWork() const
{
    const auto isWork = [](const Event &entry) {
        return isJournalEntry(entry) && entry.kind != EventKind::Setup;
    };
    return documents.contains(loopDocument.name.toString()) ||
           documents.contains(writesDocument.toString()) || std::ranges::any_of(events, isWork);
}

bool JobFile::isRehearsal() const
{
    return demo && std::ranges::all_of(site.devices, &DeviceConfig::simulated);
}

QString JobFile::title() const
{
    if (!site.info.name.isEmpty())
        return site.info.name;
    if (!origin.path.isEmpty())
        return QFileInfo(origin.path).completeBaseName();
    QStringList names;
    for (const DeviceConfig &device : site.devices)
        names << device.name;
    return names.isEmpty() ? Tr::tr("Unnamed site") : names.join(u", "_s);
}

QString jobFileAt(const QString &fileOrFolder)
{
    return QFileInfo(fileOrFolder).isDir() ? jobFileIn(fileOrFolder) : fileOrFolder;
}

QStringList usualJobFiles()
{
    QStringList files;
    for (const QFileInfo &folder :
         QDir(userFolder(u"Jobs"_s)).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        files << jobFileIn(folder.filePath());
    return files;
}

Result<QString> makeJobFolder(const QString &parent, const JobFile &job)
{
    // Windows drops a dot or a space from the end of a name.
    static const QRegularExpression unfit(uR"([\\/:*?"<>|\x00-\x1f]|[. ]+$)"_s);
    QString site = job.site.info.name.left(40);
    // SQLite cannot find a folder whose name ends in half a character.
    if (!site.isValidUtf16())
        site.chop(1);
    const QString stem = u"%1 %2"_s.arg(toLocalTime(job.began).toString(u"yyyy-MM-dd HH.mm"), site)
                             .remove(unfit)
                             .trimmed();
    const QDir place(parent);
    // Making the folder is what claims its name, so two programs cannot both have it.
    for (int copy = 1;; ++copy) {
        const QString name = copy == 1 ? stem : u"%1 (%2)"_s.arg(stem, QString::number(copy));
        if (place.mkdir(name))
            return jobFileIn(place.filePath(name));
        if (!place.exists(name)) {
            return Error{ErrorKind::File,
                         Tr::tr("No folder for the job can be made in %1. Choose one that has free "
                                "space and that you may write to.")
                             .arg(QDir::toNativeSeparators(parent))};
        }
    }
}

Result<JobFile> loadJobFile(const QString &path)
{
    const Result<QJsonObject> content = readJsonFile(path, jobFormat());
    if (!content)
        return content.error();
    const JsonFields json(*content);
    const JsonFields origin = json.object(u"siteFile");
    JobFile job{
        .id = json.text(u"id"),
        .began = timeFromJson(json, u"began"),
        .demo = json.flag(u"demo", false),
        .origin = {origin.text(u"path"), origin.text(u"sha256"), origin.flag(u"behind", false)},
        .lastDeviceNumber = json.integer(u"lastDeviceNumber", 0, 2LL * maxDeviceNumber, 0),
        .events = eventsFromJson(json, u"events")};
    // A job that has lost one of these must not pass for one in which nothing was done.
    for (const QStringView key : {u"id", u"site", u"recordings", u"documents", u"events"}) {
        if (!json.has(key))
            json.reject(key);
    }
    for (const JsonFields &recording : json.objects(u"recordings")) {
        if (!recording.text(u"file").endsWith(u".lcrec"))
            recording.reject(u"file");
        job.recordings << locateRecording(recording.text(u"file"), QFileInfo(path).dir());
    }
    job.recordings.removeDuplicates();
    const JsonFields documents = json.object(u"documents");
    for (const QString &name : documents.keys()) {
        documents.object(name);
        job.documents[name] = content->value(u"documents")[name].toObject();
    }
    json.object(u"site");

    const QString refusal = Tr::tr("%1 cannot be opened. %2");
    const QString shownPath = QDir::toNativeSeparators(path);
    if (const QString field = json.firstBadField(); !field.isEmpty()) {
        const QString cause = Tr::tr("Its field %1 is missing, or holds a wrong value.").arg(field);
        return Error{ErrorKind::File, refusal.arg(shownPath, cause)};
    }
    if (const Status sound = checkJobDocuments(job.documents); !sound)
        return Error{ErrorKind::File, refusal.arg(shownPath, sound.error().message)};
    Result<Site> site = siteFromJson(content->value(u"site").toObject(), path);
    if (!site)
        return site.error();
    job.site = std::move(*site);
    return job;
}

Result<QByteArray> jobFileBytes(const JobFile &job, const QString &path)
{
    const QString folder = QFileInfo(path).absolutePath();
    const auto recordingEntry = [&](const QString &recording) {
        const QFileInfo file(recording);
        return QJsonObject{
            {u"file"_s, file.absolutePath() == folder ? file.fileName() : file.absoluteFilePath()}};
    };
    QJsonObject documents;
    for (const auto &[name, content] : job.documents.asKeyValueRange())
        documents[name] = content;
    QJsonObject json{{u"format"_s, jobFormat().name},
                     {u"version"_s, jobFormat().version},
                     {u"id"_s, job.id},
                     {u"began"_s, timeToJson(job.began)},
                     {u"demo"_s, job.demo},
                     {u"site"_s, siteToJson(job.site)},
                     {u"lastDeviceNumber"_s, job.lastDeviceNumber},
                     {u"recordings"_s, jsonArrayOf(job.recordings, recordingEntry)},
                     {u"documents"_s, documents},
                     {u"events"_s, eventsToJson(job.events)}};
    if (!job.origin.path.isEmpty()) {
        json[u"siteFile"] = QJsonObject{{u"path"_s, job.origin.path},
                                        {u"sha256"_s, job.origin.digest},
                                        {u"behind"_s, job.origin.behind}};
    }
    QByteArray bytes = QJsonDocument(json).toJson(QJsonDocument::Compact);
    if (bytes.size() <= maxJobFileBytes)
        return bytes;
    return Error{ErrorKind::File, Tr::tr("The job has outgrown its limit of %1 MB. Make its "
                                         "report, and start a new job on this site.")
                                      .arg(maxJobFileBytes >> 20)};
}

QString digestOf(const QByteArray &bytes)
{
    return QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
}

QString fileDigest(const QString &path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || file.size() > maxJobFileBytes ||
        !file.open(QIODevice::ReadOnly))
        return {};
    return digestOf(file.readAll());
}

} // namespace lc
