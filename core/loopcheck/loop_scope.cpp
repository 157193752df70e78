#include "core/loopcheck/loop_scope.h"

#include "core/alarms/alarm.h"
#include "core/base/text.h"
#include "core/devices/registry.h"
#include "core/loopcheck/loop_document.h"
#include "core/loopcheck/loop_verdict.h"
#include "core/site/station.h"

#include <QCryptographicHash>
#include <QRegularExpression>

#include <algorithm>

namespace lc {
namespace {

struct ParsedLoopJob {
    QJsonObject document;
    Result<LoopJob> job = LoopJob();
};

/// A large job takes long to parse, and is asked for often, so the last one is kept. Like a
/// station, this is for the window's thread.
ParsedLoopJob &parsedLoopJob(const Station &station)
{
    static ParsedLoopJob last;
    const QJsonObject document = station.document(loopDocument.name.toString());
    if (document != last.document)
        last.job = loopJobFromJson(document);
    last.document = document; // Shared, so that the next comparison is free.
    return last;
}

LoopJob storedLoopJob(const Station &station)
{
    const Result<LoopJob> &job = parsedLoopJob(station).job;
    return job ? *job : LoopJob();
}

QRegularExpression terminalsOf(const Source &source)
{
    static const QMap<QString, QString> patterns = [] {
        QMap<QString, QString> byModel;
        for (const DeviceType &type : deviceTypes())
            byModel[type.name] = type.terminals;
        return byModel;
    }();
    return QRegularExpression(QRegularExpression::anchoredPattern(patterns.value(source.model)));
}

QString optionsDigest(const DeviceConfig &config)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const auto &[key, value] : config.options.asKeyValueRange())
        hash.addData(u"%1=%2\n"_s.arg(key, value).toUtf8());
    hash.addData((config.type + config.addedPoints).toUtf8());
    return QString::fromLatin1(hash.result().toHex().left(16));
}

ChannelSetup channelSetupOf(const Series &series, const AlarmLimits &limits)
{
    return {series.name(), series.scale() ? series.style.scale : std::nullopt,
            limitsApply(series, limits) && checkLimits(limits) ? limits : AlarmLimits()};
}

bool hasAnswered(Sample sample)
{
    return sample.good() || sample.quality == Quality::OutOfRange ||
           sample.quality == Quality::Disabled;
}

void describeChannels(DeviceRecord &record, const LiveDevice &device, bool edited)
{
    const std::vector<Series> &all = device.source().series;
    const Samples &samples = device.lastReading().samples;
    const QRegularExpression terminals = terminalsOf(device.source());
    std::vector<ChannelRecord> old = std::exchange(record.channels, {});
    for (std::size_t i = 0; i < all.size(); ++i) {
        const Point &point = all[i].point;
        if (point.kind != PointKind::Analog)
            continue;
        const auto known = std::ranges::find(old, point.id, &ChannelRecord::point);
        const bool fresh = known == old.end();
        ChannelRecord &channel =
            record.channels.emplace_back(fresh ? ChannelRecord{point.id} : std::move(*known));
        if (!fresh)
            old.erase(known);
        const bool answered = i < samples.size() && hasAnswered(samples[i]);
        // Until a device has answered, its driver may only guess the range. A map is no guess.
        if (fresh || edited || answered || channel.input.mapping != point.mapping)
            channel.input = SignalRange::of(point);
        if (channel.firstMapping.isEmpty())
            channel.firstMapping = point.mapping;
        if (channel.input.unit == point.unit)
            channel.setup = channelSetupOf(all[i], device.config().points.value(point.id).limits);
        if (answered)
            channel.off = samples[i].quality == Quality::Disabled;
        channel.terminal = terminals.match(point.id).hasMatch();
        channel.gone = false;
    }
    for (ChannelRecord &channel : old) {
        channel.gone = true;
        if (channel.asked || !channel.runs.empty())
            record.channels.push_back(std::move(channel));
    }
}

void takeUpResults(DeviceRecord &record, const DeviceRecord &removed)
{
    for (const ChannelRecord &old : removed.channels) {
        ChannelRecord &channel = record.channel(old.point);
        channel.asked = channel.asked || old.asked;
        if (!channel.spare)
            channel.spare = old.spare;
        if (channel.comment.isEmpty())
            channel.comment = old.comment;
        // Those of version 1 have only their device to say where they were taken.
        for (LoopRun run : old.runs) {
            if (!run.origin && removed.firstPlace && belongsHere(run, removed, old))
                run.origin = {*removed.firstPlace, old.input};
            channel.runs.push_back(std::move(run));
        }
        std::ranges::stable_sort(channel.runs, {}, &LoopRun::time);
    }
}

/// A device that is added again, or edited to stand where a removed one stood, takes up the
/// results. Another that is given its id does not.
void sortOutRemoved(LoopJob &job, const LiveDevice &device)
{
    const QString &id = device.config().id;
    const DevicePlace place = placeOf(device);
    const auto wasHere = [&](const DeviceRecord &old) {
        return old.removed && (old.place ? old.place->isSameAs(place) : old.id == id);
    };
    if (const DeviceRecord *own = job.find(id); own && own->removed && !wasHere(*own)) {
        QString unused = id;
        while (job.find(unused))
            unused += u"-removed";
        job.device(id).id = unused;
    }
    const auto old = std::ranges::find_if(job.devices, wasHere);
    if (old == job.devices.end())
        return;
    const DeviceRecord *own = job.find(id);
    if (!own) {
        old->id = id;
    } else if (!own->removed && own->place && !own->place->isSameAs(place)) {
        takeUpResults(job.device(id), *old);
        job.devices.erase(old);
    }
}

void describeDevice(LoopJob &job, const LiveDevice &device)
{
    sortOutRemoved(job, device);
    const DeviceConfig &config = device.config();
    DeviceRecord &record = job.device(config.id);
    const QString options = optionsDigest(config);
    describeChannels(record, device, !record.options.isEmpty() && record.options != options);
    record.name = config.name;
    record.options = options;
    record.removed = false;
    record.place = placeOf(device);
    if (!record.firstPlace)
        record.firstPlace = record.place;
}

void describeFromSource(DeviceRecord &record, const Source &source)
{
    const QRegularExpression terminals = terminalsOf(source);
    DeviceRecord sorted;
    for (const Series &series : source.series) {
        const Point &point = series.point;
        if (point.kind != PointKind::Analog)
            continue;
        const ChannelRecord *known = record.find(point.id);
        ChannelRecord &channel = sorted.channel(point.id);
        channel.terminal = terminals.match(point.id).hasMatch();
        // A point has a series for each unit that it ever had. The checked one describes it.
        if (known && !channel.runs.empty() && known->input.unit != point.unit)
            continue;
        channel.setup = channelSetupOf(series, {});
        channel.input = known ? known->input : SignalRange::of(point);
        channel.runs = known ? known->runs : std::vector<LoopRun>();
    }
    for (const ChannelRecord &channel : record.channels) {
        if (!sorted.find(channel.point))
            sorted.channels.push_back(channel);
    }
    record.name = source.name;
    record.channels = std::move(sorted.channels);
}

/// A site that opens on other serial ports than it had is on another laptop, at the same wires.
bool followToNewPort(LoopJob &job, const LiveDevice &device)
{
    const DeviceRecord *known = job.find(device.config().id);
    const LinkAddress &line = device.config().link;
    if (!known || !known->place || known->removed || line.kind != LinkKind::Serial ||
        known->place->line.kind != LinkKind::Serial || isSameWire(known->place->line, line))
        return false;
    // It is only back on a line that it had, as when an edit of the site was not saved.
    for (const ChannelRecord &channel : known->channels) {
        if (std::ranges::any_of(channel.runs, [&](const LoopRun &run) {
                return run.origin && isSameWire(run.origin->placeToday().line, line);
            }))
            return false;
    }
    job.device(known->id).moveResults(LinkAddress(known->place->line), line);
    return true;
}

} // namespace

LoopJob loopJobOf(const Station &station)
{
    LoopJob job = storedLoopJob(station);
    for (DeviceRecord &record : job.devices)
        record.removed = record.removed || station.device(record.id) == nullptr;
    for (const LiveDevice *device : station.devices())
        describeDevice(job, *device);
    // One that was added by mistake and removed again is no part of the job.
    std::erase_if(job.devices,
                  [](const DeviceRecord &record) { return record.removed && !record.hasRuns(); });
    return job;
}

Result<LoopJob> loopJobOf(const QJsonObject &document, const std::vector<Source> &sources)
{
    Result<LoopJob> job = loopJobFromJson(document);
    if (!job || std::ranges::any_of(job->devices,
                                    [](const DeviceRecord &one) { return one.place.has_value(); }))
        return job;
    for (const Source &source : sources)
        describeFromSource(job->device(source.id), source);
    return job;
}

Status checkLoopJob(const Station &station)
{
    const Result<LoopJob> &job = parsedLoopJob(station).job;
    return job ? Status() : Status(job.error());
}

void saveLoopJob(Station &station, const LoopJob &job)
{
    ParsedLoopJob &stored = parsedLoopJob(station);
    if (!stored.job)
        return;
    const QJsonObject json = loopJobToJson(job, *stored.job, stored.document);
    stored.job = job;
    if (json == stored.document)
        return;
    stored.document = json;
    station.putDocument(loopDocument.name.toString(), json);
}

DevicePlace placeOf(const LiveDevice &device)
{
    const DeviceConfig &config = device.config();
    return {config.link, config.endpoint.address, config.type};
}

LoopScopeRecorder::LoopScopeRecorder(Station &station) : m_station(station)
{
    // Not at once: a site that is being closed loses its devices one by one.
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, [this] {
        if (isWanted())
            saveLoopJob(m_station, loopJobOf(m_station));
    });
    connect(&station, &Station::siteChanged, &m_timer, qOverload<>(&QTimer::start));
    connect(&station, &Station::documentChanged, this, [this](const QString &name) {
        // Results of version 1 must learn where their devices stand, before anyone edits that.
        if (name == loopDocument.name &&
            m_station.document(name)[u"version"] != loopDocument.version)
            m_timer.start();
    });
    connect(&station, &Station::cleared, &m_timer, &QTimer::stop);
    connect(&station, &Station::deviceAdded, this, &LoopScopeRecorder::follow);
    for (LiveDevice *device : station.devices())
        follow(device);
}

bool LoopScopeRecorder::isWanted() const
{
    return !m_station.document(loopDocument.name.toString()).isEmpty();
}

void LoopScopeRecorder::follow(LiveDevice *device)
{
    if (isWanted()) {
        LoopJob job = storedLoopJob(m_station);
        // The rest can wait for the timer, and so for the site's other devices.
        if (followToNewPort(job, *device)) {
            describeDevice(job, *device);
            saveLoopJob(m_station, job);
        }
    }
    connect(device, &LiveDevice::described, &m_timer, qOverload<>(&QTimer::start));
    connect(device, &LiveDevice::readingArrived, this,
            [this, off = std::vector<std::optional<bool>>()](const Reading &reading) mutable {
                off.resize(reading.samples.size());
                for (std::size_t i = 0; i < off.size(); ++i) {
                    const bool now = reading.samples[i].quality == Quality::Disabled;
                    if (hasAnswered(reading.samples[i]) && std::exchange(off[i], now) != now)
                        m_timer.start();
                }
            });
    connect(device, &LiveDevice::stateChanged, this, [this, device] {
        if (device->state() == DeviceState::Live)
            m_timer.start();
    });
}

} // namespace lc
