#include "core/loopcheck/job_record.h"

#include "core/base/text.h"
#include "core/devices/registry.h"
#include "core/site/station.h"

#include <algorithm>

namespace lc {
namespace {

std::vector<ParameterLine> parameterLinesOf(const LiveDevice &device)
{
    const ParameterValues &values = device.parameterValues();
    std::vector<ParameterLine> lines;
    for (const Parameter &parameter : device.configurable().parameters(values)) {
        const auto value = values.find(parameter.name);
        if (value == values.end())
            continue;
        ParameterLine line{parameter.group, parameter.name, parameter.description,
                           parameter.withUnit(parameter.format(*value))};
        // Only a caution that casts doubt on the value belongs here, not one about writing it.
        if (const QString raw = parameter.formatRaw(*value);
            !raw.isEmpty() && !parameter.caution.isEmpty() && parameter.risk != Risk::Process) {
            line.value = Tr::tr("%1; raw %2").arg(line.value, raw);
            line.caution = parameter.caution;
        }
        lines.push_back(std::move(line));
    }
    return lines;
}

/// Such as the input range, which the user named because the device cannot tell it.
std::vector<Fact> namedChoicesOf(const DeviceConfig &config)
{
    std::vector<Fact> facts;
    const Result<DeviceType> type = findDeviceType(config.type);
    for (const DeviceOption &option : type ? type->options : std::vector<DeviceOption>()) {
        const auto choice =
            std::ranges::find(option.choices, config.options.value(option.key), &Choice::name);
        if (choice != option.choices.end())
            facts.push_back({option.label, choice->text()});
    }
    return facts;
}

QMap<QString, Unverified> unverifiedAmong(const QStringList &notices)
{
    QMap<QString, Unverified> kinds;
    for (const QString &notice : notices) {
        if (const std::optional<Unverified> kind = unverifiedIn(notice))
            kinds[notice] = *kind;
    }
    return kinds;
}

DeviceSheet sheetOf(const LiveDevice &device)
{
    const DeviceConfig &config = device.config();
    std::vector<Fact> facts = device.status().facts;
    std::ranges::move(namedChoicesOf(config), std::back_inserter(facts));
    return {.id = config.id,
            .name = config.name,
            .model = device.source().model,
            .simulated = config.simulated(),
            .line = config.link.text(),
            .endpoint = config.endpoint.text(),
            .facts = std::move(facts),
            .notices = device.status().notices,
            .parameters = parameterLinesOf(device),
            .quality = device.lineQuality(),
            .unverified = unverifiedAmong(device.status().notices)};
}

/// After a restart a device knows nothing until it answers again, and it may have gone for good.
DeviceSheet refreshed(const DeviceSheet &old, const LiveDevice &device)
{
    DeviceSheet sheet = sheetOf(device);
    // A notice that stays may be in the language of another day.
    sheet.unverified.insert(old.unverified);
    if (sheet.model != old.model || sheet.line != old.line || sheet.endpoint != old.endpoint)
        return sheet;
    if (sheet.parameters.empty())
        sheet.parameters = old.parameters;
    if (sheet.quality->replies == 0 && device.status().facts.empty()) {
        for (const Fact &fact : old.facts) {
            if (std::ranges::count(sheet.facts, fact.label, &Fact::label) == 0)
                sheet.facts.push_back(fact);
        }
        if (sheet.notices.isEmpty())
            sheet.notices = old.notices;
    }
    if (sheet.quality->replies + sheet.quality->errors() == 0 && old.quality)
        sheet.quality = old.quality;
    return sheet;
}

} // namespace

Job recordJob(Station &station, const std::optional<JobDetails> &details)
{
    const QString name = jobDocument.name.toString();
    const QJsonObject stored = station.document(name);
    const Result<Job> before = jobFromJson(stored);
    Job job = before ? *before : Job();
    job.info = station.info();
    job.details = details.value_or(job.details);
    for (const LiveDevice *device : station.devices()) {
        const auto known = std::ranges::find(job.devices, device->config().id, &DeviceSheet::id);
        if (known == job.devices.end())
            job.devices.push_back(sheetOf(*device));
        else
            *known = refreshed(*known, *device);
    }
    if (const QJsonObject json = jobToJson(job); json != stored)
        station.putDocument(name, json);
    return job;
}

JobRecorder::JobRecorder(Station &station) : m_station(station)
{
    // The counts of the lines change all the time, and are worth no more than this.
    connect(&m_timer, &QTimer::timeout, this, [this] {
        m_timer.start(1min);
        recordJob(m_station);
    });
    connect(&station, &Station::siteChanged, this, &JobRecorder::recordSoon);
    connect(&station, &Station::deviceAdded, this, &JobRecorder::follow);
    for (LiveDevice *device : station.devices())
        follow(device);
    recordSoon();
}

void JobRecorder::follow(LiveDevice *device)
{
    connect(device, &LiveDevice::parameterValuesChanged, this, &JobRecorder::recordSoon);
    connect(device, &LiveDevice::statusChanged, this,
            [this, device, known = std::vector<Fact>()]() mutable {
                if (std::exchange(known, device->status().facts) != device->status().facts)
                    recordSoon();
            });
    // The recording may be about to close.
    connect(device, &LiveDevice::stateChanged, this, [this, device] {
        if (device->state() == DeviceState::Stopped)
            recordJob(m_station);
    });
}

void JobRecorder::recordSoon()
{
    if (!m_timer.isActive() || m_timer.intervalAsDuration() > 1s)
        m_timer.start(500ms);
}

} // namespace lc
