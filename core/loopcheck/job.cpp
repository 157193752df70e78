#include "core/loopcheck/job.h"

#include "core/base/text.h"

#include <algorithm>

namespace lc {
namespace {

using Microseconds = std::chrono::microseconds;

QJsonObject lineQualityToJson(const LineQuality &quality)
{
    const auto micros = [](Duration time) -> qint64 {
        return std::chrono::round<Microseconds>(time).count();
    };
    return {{u"requests"_s, quality.requests},
            {u"replies"_s, quality.replies},
            {u"timeouts"_s, quality.timeouts},
            {u"badFrames"_s, quality.badFrames},
            {u"timedReplies"_s, quality.timedReplies},
            {u"totalMicroseconds"_s, micros(quality.totalResponse)},
            {u"slowestMicroseconds"_s, micros(quality.slowestResponse)}};
}

LineQuality lineQualityFromJson(const JsonFields &json)
{
    const auto count = [&](QStringView key) {
        return static_cast<qint64>(std::clamp(json.number(key).value_or(0), 0.0, 1e15));
    };
    return {count(u"requests"),
            count(u"replies"),
            count(u"timeouts"),
            count(u"badFrames"),
            count(u"timedReplies"),
            Microseconds(count(u"totalMicroseconds")),
            Microseconds(count(u"slowestMicroseconds"))};
}

QJsonObject sheetToJson(const DeviceSheet &sheet)
{
    const auto fact = [](const Fact &one) {
        return QJsonObject{{u"label"_s, one.label}, {u"value"_s, one.value}};
    };
    const auto notice = [&sheet](const QString &text) {
        QJsonObject entry{{u"text"_s, text}};
        if (sheet.unverified.contains(text))
            entry[u"unverified"] = unverifiedKey(sheet.unverified.value(text));
        return entry;
    };
    const auto parameter = [](const ParameterLine &one) {
        return QJsonObject{{u"group"_s, one.group},
                           {u"name"_s, one.name},
                           {u"description"_s, one.description},
                           {u"value"_s, one.value},
                           {u"caution"_s, one.caution}};
    };
    QJsonObject json{{u"id"_s, sheet.id},
                     {u"name"_s, sheet.name},
                     {u"model"_s, sheet.model},
                     {u"simulated"_s, sheet.simulated},
                     {u"line"_s, sheet.line},
                     {u"endpoint"_s, sheet.endpoint},
                     {u"facts"_s, jsonArrayOf(sheet.facts, fact)},
                     {u"notices"_s, jsonArrayOf(sheet.notices, notice)},
                     {u"parameters"_s, jsonArrayOf(sheet.parameters, parameter)}};
    if (sheet.quality)
        json[u"quality"] = lineQualityToJson(*sheet.quality);
    return json;
}

/// Version 1 marked no notices, so they are known by the words that its release had.
std::optional<Unverified> unverifiedOfVersion1(const QString &notice)
{
    const auto says = [&notice](QStringView english, QStringView chinese) {
        return notice.contains(english) || notice.contains(chinese);
    };
    if (says(u"The scaling of counts to °C", u"码值到 °C 的换算"))
        return Unverified::RtdScaling;
    if (says(u"is taken from related products", u"参照同类产品得出"))
        return Unverified::RtdRange;
    if (says(u"Names, scales and signs come from", u"名称、系数和正负号取自"))
        return Unverified::PanelLayout;
    if (says(u"the scale of hex readings", u"十六进制读数的刻度"))
        return Unverified::HexScale;
    return std::nullopt;
}

DeviceSheet sheetFromJson(const JsonFields &json, bool marked)
{
    DeviceSheet sheet{json.text(u"id"),    json.text(u"name"),
                      json.text(u"model"), json.flag(u"simulated", false),
                      json.text(u"line"),  json.text(u"endpoint")};
    for (const JsonFields &one : json.objects(u"facts"))
        sheet.facts.push_back({one.text(u"label"), one.text(u"value")});
    for (const JsonFields &one : json.objects(u"notices")) {
        const QString text = one.text(u"text");
        sheet.notices << text;
        if (const std::optional<Unverified> kind =
                marked ? unverifiedFromKey(one.text(u"unverified")) : unverifiedOfVersion1(text))
            sheet.unverified[text] = *kind;
    }
    for (const JsonFields &one : json.objects(u"parameters")) {
        sheet.parameters.push_back({one.text(u"group"), one.text(u"name"), one.text(u"description"),
                                    one.text(u"value"), one.text(u"caution")});
    }
    if (json.has(u"quality"))
        sheet.quality = lineQualityFromJson(json.object(u"quality"));
    return sheet;
}

QJsonObject calibratorToJson(const CalibratorRecord &calibrator)
{
    QJsonObject json{{u"model"_s, calibrator.model}, {u"serialNumber"_s, calibrator.serialNumber}};
    const auto addDay = [&json](QStringView key, QDate day) {
        if (day.isValid())
            json[key] = day.toString(Qt::ISODate);
    };
    addDay(u"due", calibrator.due);
    addDay(u"usedFrom", calibrator.usedFrom);
    addDay(u"usedUntil", calibrator.usedUntil);
    return json;
}

CalibratorRecord calibratorFromJson(const JsonFields &json)
{
    const auto dayAt = [&json](QStringView key) {
        const Result<QDate> day = parseDay(json.text(key));
        if (!day)
            json.reject(key);
        return day ? *day : QDate();
    };
    return {json.text(u"model"), json.text(u"serialNumber"), dayAt(u"due"), dayAt(u"usedFrom"),
            dayAt(u"usedUntil")};
}

JobDetails detailsFromJson(const JsonFields &json)
{
    JobDetails details{.customer = json.text(u"customer"),
                       .company = json.text(u"company"),
                       .logo = QByteArray::fromBase64(json.text(u"logo").toLatin1()),
                       .comments = json.text(u"comments")};
    for (const JsonFields &one : json.objects(u"calibrators"))
        details.calibrators.push_back(calibratorFromJson(one));
    if (details.calibrators.size() > JobDetails::maxCalibrators)
        json.reject(u"calibrators");
    return details;
}

} // namespace

QJsonObject jobToJson(const Job &job)
{
    const JobDetails &details = job.details;
    return jobDocument.stamped(
        {{u"site"_s, job.info.name},
         {u"technician"_s, job.info.technician},
         {u"customer"_s, details.customer},
         {u"company"_s, details.company},
         {u"logo"_s, QString::fromLatin1(details.logo.toBase64())},
         {u"calibrators"_s, jsonArrayOf(details.calibrators, calibratorToJson)},
         {u"comments"_s, details.comments},
         {u"devices"_s, jsonArrayOf(job.devices, sheetToJson)}});
}

Result<Job> jobFromJson(const QJsonObject &document)
{
    const JsonFields fields(document);
    Job job{{fields.text(u"site"), fields.text(u"technician")}, {}, detailsFromJson(fields)};
    for (const JsonFields &json : fields.objects(u"devices"))
        job.devices.push_back(sheetFromJson(json, fields.number(u"version") > 1));
    if (const Status sound = jobDocument.check(fields); !sound)
        return sound.error();
    return job;
}

} // namespace lc
