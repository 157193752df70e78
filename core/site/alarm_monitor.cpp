#include "core/site/alarm_monitor.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/site/station.h"

#include <algorithm>

namespace lc {
namespace {

/// What a point read, for the log.
QString alarmValueText(const Series &series, Sample sample, AlarmKind kind)
{
    if (!sample.good())
        return kind == AlarmKind::OutOfRange ? QString() : qualityText(sample.quality);
    if (series.point.kind != PointKind::Analog)
        return {};
    if (kind == AlarmKind::LoopBroken || kind == AlarmKind::LoopShorted ||
        !series.judged(sample).good())
        return series.signalText(sample.value);
    return u"%1 %2"_s
        .arg(formatNumber(series.scaled(sample.value), series.decimals()), series.unit())
        .trimmed();
}

QString lastValueText(const LiveDevice &device, const QString &point, AlarmKind kind)
{
    const std::vector<Series> &all = device.source().series;
    const Samples &samples = device.lastReading().samples;
    for (std::size_t i = 0; i < all.size() && i < samples.size(); ++i) {
        if (all[i].point.id == point)
            return alarmValueText(all[i], samples[i], kind);
    }
    return {};
}

bool isProcessAlarm(AlarmKind kind)
{
    return kind != AlarmKind::Silent && kind != AlarmKind::WrongUnit;
}

} // namespace

QString Alarm::fullText() const
{
    if (stands())
        return text;
    if (state == AlarmState::Shelved)
        return Tr::tr("Shelved – %1").arg(text);
    return state == AlarmState::Cleared ? Tr::tr("Cleared – %1").arg(text)
                                        : Tr::tr("No longer watched – %1").arg(text);
}

AlarmMonitor::AlarmMonitor(Station &station) : m_station(station)
{
    for (LiveDevice *device : station.devices())
        follow(device);
    connect(&station, &Station::deviceAdded, this, &AlarmMonitor::follow);
    connect(&station, &Station::deviceRemoved, this, &AlarmMonitor::forget);
}

std::vector<Alarm> AlarmMonitor::alarms() const
{
    std::vector<Alarm> list;
    list.reserve(m_alarms.size());
    for (const auto &[place, alarm] : m_alarms)
        list.push_back(alarm);
    std::ranges::stable_sort(list, std::greater(), [](const Alarm &alarm) {
        return std::tuple(!alarm.acknowledged, alarm.stands(), alarm.since);
    });
    return list;
}

std::optional<Alarm> AlarmMonitor::alarmFor(const SeriesKey &key) const
{
    std::optional<Alarm> ended;
    for (const QString &point : {key.point, QString()}) {
        for (auto entry = m_alarms.lower_bound({key.device, point, AlarmKind()});
             entry != m_alarms.end(); ++entry) {
            const Alarm &alarm = entry->second;
            if (alarm.device != key.device || alarm.point != point)
                break;
            if (alarm.stands())
                return alarm;
            // That the device was lost for a while need not be said in each of its rows.
            if (!ended && !point.isEmpty())
                ended = alarm;
        }
    }
    const auto shelved = m_shelved.find({key.device, key.point});
    return shelved == m_shelved.end() ? ended : shelved->second;
}

AlarmLimits AlarmMonitor::limitsFor(const Series &series) const
{
    const LiveDevice *device = m_station.device(series.device);
    const AlarmLimits limits =
        device ? device->config().points.value(series.point.id).limits : AlarmLimits();
    return limitsApply(series, limits) ? limits : AlarmLimits();
}

bool AlarmMonitor::needsAcknowledging() const
{
    return std::ranges::any_of(m_alarms,
                               [](const auto &entry) { return !entry.second.acknowledged; });
}

void AlarmMonitor::acknowledgeAll()
{
    for (auto &[place, alarm] : m_alarms) {
        if (!std::exchange(alarm.acknowledged, true))
            log(EventKind::AlarmAcknowledged, alarm, tr("%1. Acknowledged: %2"), {});
    }
    std::erase_if(m_alarms, [](const auto &entry) { return !entry.second.stands(); });
    emit changed();
}

void AlarmMonitor::shelve(const LiveDevice &device, const QString &point)
{
    const Source &source = device.source();
    const AlarmLimits limits = device.config().points.value(point).limits;
    const auto series = std::ranges::find_if(
        source.series, [&](const Series &one) { return one.point.id == point; });
    if (series == source.series.end() || isShelved(source.id, point))
        return;
    const Alarm notice{source.id,          point,    u"%1, %2"_s.arg(source.name, series->name()),
                       tr("loop check"),   utcNow(), false,
                       AlarmState::Shelved};
    m_shelved[{source.id, point}] = notice;
    if (limits.hasLevels() || limits.watchLoop) {
        m_station.log(EventKind::LoopCheck,
                      tr("%1: Process alarms shelved for the loop check.").arg(notice.subject),
                      source.id, point);
    }
    for (auto &[place, alarm] : m_alarms) {
        if (alarm.device != source.id || alarm.point != point || !alarm.stands() ||
            !isProcessAlarm(std::get<AlarmKind>(place)))
            continue;
        alarm.state = AlarmState::Shelved;
        log(EventKind::AlarmCleared, alarm, tr("%1. Shelved for the loop check: %2"), {});
    }
    std::erase_if(m_alarms, [](const auto &entry) {
        return entry.second.acknowledged && !entry.second.stands();
    });
    emit changed();
}

void AlarmMonitor::unshelve(const LiveDevice &device, const QString &point)
{
    const auto shelved = m_shelved.extract({device.config().id, point});
    if (shelved.empty())
        return;
    if (const AlarmLimits limits = device.config().points.value(point).limits;
        limits.hasLevels() || limits.watchLoop) {
        m_station.log(EventKind::LoopCheck,
                      tr("%1: Process alarms are watched again.").arg(shelved.mapped().subject),
                      device.config().id, point);
    }
    emit changed();
}

bool AlarmMonitor::isShelved(const QString &device, const QString &point) const
{
    return m_shelved.contains({device, point});
}

void AlarmMonitor::follow(LiveDevice *device)
{
    connect(device, &LiveDevice::readingArrived, this, [this, device](const Reading &reading) {
        if (evaluate(*device, reading))
            emit changed();
    });
    connect(device, &LiveDevice::configChanged, this, [this, device] {
        // A new limit should not wait for the next poll, which may be an hour away.
        if (m_watches.contains(device->config().id))
            evaluate(*device, device->lastReading());
        emit changed();
    });
    connect(device, &LiveDevice::stateChanged, this, [this, device] {
        if (device->state() != DeviceState::Stopped)
            return;
        m_watches.erase(device->config().id);
        endOthers(*device, {}, AlarmState::Unwatched);
        emit changed();
    });
}

void AlarmMonitor::forget(const LiveDevice *device)
{
    std::erase_if(m_shelved,
                  [&](const auto &entry) { return entry.second.device == device->config().id; });
    std::erase_if(m_alarms,
                  [&](const auto &entry) { return entry.second.device == device->config().id; });
    emit changed();
}

bool AlarmMonitor::evaluate(const LiveDevice &device, const Reading &reading)
{
    const Source &source = device.source();
    if (reading.samples.size() != source.series.size())
        return false;
    Watch &watch = m_watches[source.id];
    std::set<Place> standing;
    bool news = false;
    watch.communication.update(reading);
    if (watch.communication.active()) {
        news |= raise(*standing.emplace(source.id, QString(), AlarmKind::Silent).first,
                      {source.id, {}, source.name, tr("Communication lost"), reading.time},
                      reading.problem);
    }

    for (std::size_t i = 0; i < source.series.size(); ++i) {
        const Series &series = source.series[i];
        const QString &id = series.point.id;
        const AlarmLimits limits = device.config().points.value(id).limits;
        auto &[unit, alarm] = watch.points[id];
        if (std::exchange(unit, series.point.unit) != series.point.unit)
            alarm = {};
        if (reading.samples[i].due())
            alarm.update(series, limits, reading.time, reading.samples[i],
                         reading.problem.isEmpty());
        // A range is named by reconnecting, which must not leave "no longer watched" on a point
        // that is now put right. If it is not, the alarm is raised again below.
        if (const auto unfit = m_alarms.find({source.id, id, AlarmKind::WrongUnit});
            unfit != m_alarms.end() && unfit->second.state == AlarmState::Unwatched &&
            reading.samples[i].good()) {
            unfit->second.state = AlarmState::Cleared;
            news = true;
        }
        for (const AlarmKind kind : alarm.raised()) {
            if (isProcessAlarm(kind) && isShelved(source.id, id))
                continue;
            news |= raise(*standing.emplace(source.id, id, kind).first,
                          {source.id, id, u"%1, %2"_s.arg(source.name, series.name()),
                           alarmText(kind, series, limits), reading.time},
                          alarmValueText(series, reading.samples[i], kind));
        }
    }
    return endOthers(device, standing, AlarmState::Cleared) || news;
}

/// This and the next return whether they changed anything.
bool AlarmMonitor::raise(const Place &place, const Alarm &now, const QString &detail)
{
    const auto [entry, added] = m_alarms.try_emplace(place, now);
    Alarm &alarm = entry->second;
    if (added || !alarm.stands()) {
        alarm = now;
        log(EventKind::AlarmRaised, now, tr("%1. %2"), detail);
        return true;
    }
    const bool renamed = std::exchange(alarm.subject, now.subject) != now.subject;
    return std::exchange(alarm.text, now.text) != now.text || renamed;
}

bool AlarmMonitor::endOthers(const LiveDevice &device, const std::set<Place> &standing,
                             AlarmState state)
{
    bool news = false;
    for (auto &[place, alarm] : m_alarms) {
        if (alarm.device != device.config().id || !alarm.stands() || standing.contains(place))
            continue;
        news = true;
        alarm.state = state;
        if (state == AlarmState::Cleared) {
            log(EventKind::AlarmCleared, alarm, tr("%1. Cleared: %2"),
                lastValueText(device, alarm.point, std::get<AlarmKind>(place)));
        } else {
            log(EventKind::AlarmCleared, alarm,
                tr("%1. No longer watched, since the device was disconnected: %2"), {});
        }
    }
    std::erase_if(m_alarms, [](const auto &entry) {
        return entry.second.acknowledged && !entry.second.stands();
    });
    return news;
}

/// `text` takes the alarm's subject and its own text.
void AlarmMonitor::log(EventKind kind, const Alarm &alarm, const QString &text,
                       const QString &detail)
{
    const QString line = text.arg(alarm.subject, alarm.text);
    m_station.log(kind, detail.isEmpty() ? line : u"%1 (%2)"_s.arg(line, detail), alarm.device,
                  alarm.point);
}

} // namespace lc
