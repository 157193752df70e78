#pragma once

#include "core/bus/traffic_log.h"
#include "core/devices/unverified.h"
#include "core/loopcheck/documents.h"
#include "core/loopcheck/job_details.h"
#include "core/site/site.h"

namespace lc {

struct ParameterLine {
    QString group;
    QString name;
    QString description;
    QString value;
    QString caution;
};

/// A device as a report describes it, in the language of the day.
struct DeviceSheet {
    QString id;
    QString name;
    QString model;
    bool simulated = false;
    QString line;
    QString endpoint;
    std::vector<Fact> facts;
    QStringList notices;
    std::vector<ParameterLine> parameters;
    std::optional<LineQuality> quality;
    QMap<QString, Unverified> unverified; ///< For each of the notices that tells of such a value.
};

/// What a report needs that readings and events do not tell.
struct Job {
    SiteInfo info;
    std::vector<DeviceSheet> devices;
    JobDetails details;
};

constexpr DocumentKind jobDocument{u"job", 2};

QJsonObject jobToJson(const Job &job);
/// An empty document is an empty job.
Result<Job> jobFromJson(const QJsonObject &document);

} // namespace lc
