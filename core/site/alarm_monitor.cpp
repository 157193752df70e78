#include "core/site/alarm_monitor.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/site/station.h"

#include <algorithm>

namespace lc {
namespace {

QString alarmValueText(const Series &series, Sample sample, std::optional<AlarmKind> kind)
{
    if (!sample.good() || series.point.kind != PointKind::Analog)
        return {};
    const bool raw = kind == AlarmKind::LoopBroken || kind == AlarmKind::LoopShorted;
    const Series shown = raw ? Series{.point = series.point} : series;
    return u"%1 %2"_s.arg(formatNumber(shown.scaled(sample.value), shown.decimals()), shown.unit())
        .trimmed();
}

} // namespace

AlarmMonitor::AlarmMonitor(Station &station) : m_station(station)
{
    for (LiveDevice *device : station.devices())
        follow(device);
    connect(&station, &Station::deviceAdded, this, &AlarmMonitor::follow);
}

std::vector<Alarm> AlarmMonitor::alarms() const
{
    std::vector<Alarm> list;
    list.reserve(m_alarms.size());
    for (const auto &[place, alarm] : m_alarms)
        list.push_back(alarm);
    std::ranges::stable_sort(list, [](const Alarm &a, const Alarm &b) {
        return a.acknowledged == b.acknowledged ? a.since > b.since : b.acknowledged;
    });
    return list;
}

std::optional<Alarm> AlarmMonitor::alarmFor(const SeriesKey &key) const
{
    for (const QString &point : {key.point, QString()}) {
        if (const auto found = m_alarms.find({key.device, point}); found != m_alarms.end())
            return found->second;
    }
    return std::nullopt;
}

AlarmLimits AlarmMonitor::limitsFor(const SeriesKey &key) const
{
    const LiveDevice *device = m_station.device(key.device);
    return device ? device->config().points.value(key.point).limits : AlarmLimits();
}

bool AlarmMonitor::needsAcknowledging() const
{
    return std::ranges::any_of(m_alarms,
                               [](const auto &entry) { return !entry.second.acknowledged; });
}

void AlarmMonitor::acknowledgeAll()
{
    for (auto &[place, alarm] : m_alarms) {
        if (!std::exchange(alarm.acknowledged, true)) {
            m_station.log(EventKind::AlarmAcknowledged,
                          tr("%1. Acknowledged: %2").arg(alarm.subject, alarm.text), alarm.device,
                          alarm.point);
        }
    }
    emit changed();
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
    // A device is stopped before it is removed.
    connect(device, &LiveDevice::stateChanged, this, [this, device] {
        if (device->state() == DeviceState::Stopped)
            release(*device);
    });
}

bool AlarmMonitor::evaluate(const LiveDevice &device, const Reading &reading)
{
    const Source &source = device.source();
    if (reading.samples.size() != source.series.size())
        return false;
    Watch &watch = m_watches[source.id];
    watch.points.resize(source.series.size());
    watch.communication.update(reading);
    bool news = settle({source.id,
                        {},
                        source.name,
                        watch.communication.active() ? tr("Communication lost") : QString(),
                        reading.time},
                       reading.problem);

    for (std::size_t i = 0; i < source.series.size(); ++i) {
        const Series &series = source.series[i];
        const AlarmLimits limits = device.config().points.value(series.point.id).limits;
        watch.points[i].update(series, limits, reading.time, reading.samples[i]);
        const std::optional<AlarmKind> kind = watch.points[i].active();
        if (!kind && !m_alarms.contains({source.id, series.point.id}))
            continue;
        news |= settle({source.id, series.point.id, u"%1, %2"_s.arg(source.name, series.name()),
                        kind ? alarmText(*kind, series, limits) : QString(), reading.time},
                       alarmValueText(series, reading.samples[i], kind));
    }
    return news;
}

/// Brings one place up to date, where an empty text stands for no alarm. Returns whether that
/// changed anything.
bool AlarmMonitor::settle(const Alarm &now, const QString &detail)
{
    const auto log = [&](EventKind kind, const QString &text) {
        m_station.log(kind, detail.isEmpty() ? text : u"%1 (%2)"_s.arg(text, detail), now.device,
                      now.point);
    };
    const Place place{now.device, now.point};
    const auto old = m_alarms.find(place);
    const QString oldText = old == m_alarms.end() ? QString() : old->second.text;
    if (oldText == now.text)
        return !oldText.isEmpty() && std::exchange(old->second.subject, now.subject) != now.subject;

    if (now.text.isEmpty()) {
        m_alarms.erase(old);
        log(EventKind::AlarmCleared, tr("%1. Cleared: %2").arg(now.subject, oldText));
    } else {
        m_alarms[place] = now;
        log(EventKind::AlarmRaised, tr("%1. %2").arg(now.subject, now.text));
    }
    return true;
}

void AlarmMonitor::release(const LiveDevice &device)
{
    const QString id = device.config().id;
    m_watches.erase(id);
    for (const Alarm &alarm : alarms()) {
        if (alarm.device != id)
            continue;
        m_alarms.erase({id, alarm.point});
        m_station.log(EventKind::AlarmCleared,
                      tr("%1. No longer watched, since the device was disconnected: %2")
                          .arg(alarm.subject, alarm.text),
                      id, alarm.point);
    }
    emit changed();
}

} // namespace lc
