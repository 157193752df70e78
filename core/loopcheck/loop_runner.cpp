#include "core/loopcheck/loop_runner.h"

#include "core/base/text.h"
#include "core/loopcheck/job_record.h"
#include "core/loopcheck/loop_edits.h"
#include "core/loopcheck/loop_scope.h"
#include "core/loopcheck/loop_verdict.h"
#include "core/site/alarm_monitor.h"
#include "core/site/station.h"

#include <algorithm>
#include <span>

namespace lc {
namespace {

constexpr QStringView turnName = u"loopCheckTurn";

bool hasPoints(const LiveDevice &device, std::span<const Series> series)
{
    return std::ranges::equal(series, device.source().series, {}, &Series::point, &Series::point);
}

/// A map may name one input twice, so of its points only those in scope can be bridged.
bool canBeBridged(const DeviceRecord &record, const DeviceVerdict &verdict, const QString &point)
{
    const ChannelRecord *channel = record.find(point);
    return channel && !record.leftOut && (channel->terminal || verdict.find(point)->inScope());
}

QString endOfRunText(const LoopRun &run)
{
    QString finding = run.skipped && run.failed()
                          ? LoopRunner::tr("%1 Its other points were skipped.").arg(run.finding())
                          : run.finding();
    if (run.verdict() != Verdict::Pass && run.verdict() != Verdict::Fail)
        return finding;
    return LoopRunner::tr("%1. %2").arg(run.verdictText(), finding);
}

} // namespace

LoopRunner::LoopRunner(LiveDevice &device, AlarmMonitor *alarms, QObject *parent)
    : QObject(parent), m_device(&device), m_alarms(alarms)
{
    connect(&device, &LiveDevice::readingArrived, this, [this](const Reading &reading) {
        advance([&](LoopCheck &running) { running.feed(reading); });
    });
    const auto endIfAnew = [this] {
        if (m_device->state() == DeviceState::Stopped || !m_place.isSameAs(placeOf(*m_device))) {
            end(tr("The check has stopped, because the device was disconnected or set up anew. The "
                   "results so far are kept."));
        }
    };
    connect(&device, &LiveDevice::stateChanged, this, endIfAnew);
    connect(&device, &LiveDevice::configChanged, this, endIfAnew);
    connect(&device, &LiveDevice::described, this, [this] {
        if (m_check &&
            !hasPoints(*m_device,
                       std::span(m_check->plan().series).first(m_check->plan().ownSeries))) {
            end(tr("The check has stopped, because the device's ranges have changed. The results "
                   "so far are kept."));
        }
    });
}

LoopRunner::~LoopRunner()
{
    blockSignals(true);
    stop();
}

std::optional<QString> LoopRunner::deviceUnderTest(const Station &station)
{
    const auto *turn = station.findChild<QObject *>(turnName.toString());
    return turn ? std::optional(turn->property("device").toString()) : std::nullopt;
}

Status LoopRunner::checkReady() const
{
    if (m_device->state() != DeviceState::Live) {
        return Error{ErrorKind::Disconnected,
                     tr("The device is not giving readings (%1). Connect it, and start once it is "
                        "live.")
                         .arg(deviceStateText(m_device->state()))};
    }
    if (const std::optional<QString> other = deviceUnderTest(m_device->station())) {
        return Error{ErrorKind::Invalid,
                     tr("A check is running on %1. Stop that one first.").arg(*other)};
    }
    return checkLoopJob(m_device->station());
}

Status LoopRunner::start(const std::vector<std::size_t> &chosen, const LoopSettings &settings)
{
    if (Status ready = checkReady(); !ready)
        return ready;
    Result<LoopPlan> plan = planLoopCheck(m_device->source().series, chosen, settings);
    if (!plan)
        return plan.error();
    Station &station = m_device->station();
    m_turn = new QObject(&station);
    m_turn->setObjectName(turnName.toString());
    m_turn->setProperty("device", m_device->config().name);
    m_place = placeOf(*m_device);
    m_settings = settings;
    m_growing.reset();
    m_justLeft.clear();

    QStringList points;
    editLoopRecord(*m_device, [&](DeviceRecord &record) {
        record.settings = settings;
        for (const std::size_t index : chosen) {
            points << plan->series[index].point.id;
            record.channel(points.back()).asked = true;
        }
    });
    const std::map<std::size_t, Reading> others = watchOthers(*plan, loopJobOf(station));
    recordJob(station);
    logLoopEvent(*m_device, {}, tr("Loop check started: %1.").arg(points.join(u", ")));
    m_check = std::make_unique<LoopCheck>(
        std::move(*plan), [this](const Series &series, const LoopRun &run) { save(series, run); });
    // Their next readings may come only after the calibrator has moved them.
    for (const auto &[first, reading] : others)
        m_check->feedOther(first, reading);
    shelve({points.front()});
    emit prompted();
    emit progressed();
    return {};
}

std::map<std::size_t, Reading> LoopRunner::watchOthers(LoopPlan &plan, const LoopJob &job)
{
    std::map<std::size_t, Reading> last;
    for (const LiveDevice *other : m_device->station().devices()) {
        const bool own = other == m_device;
        const DevicePlace place = placeOf(*other);
        // One instrument may be listed twice, as with two maps.
        if (!own && place.address == m_place.address && isSameWire(place.line, m_place.line))
            continue;
        const std::vector<Series> &all = other->source().series;
        const std::size_t first = own ? 0 : plan.series.size();
        const DeviceRecord &record = *job.find(other->config().id);
        const DeviceVerdict verdict = judgeDevice(record);
        for (std::size_t i = 0; i < all.size(); ++i) {
            if (!canBeBridged(record, verdict, all[i].point.id))
                plan.neverBridged.insert(first + i);
        }
        if (own)
            continue;
        plan.series.insert(plan.series.end(), all.begin(), all.end());
        if (other->lastReading().samples.size() == all.size())
            last[first] = other->lastReading();
        connect(other, &LiveDevice::readingArrived, m_turn,
                [this, other, first, known = all](const Reading &reading) {
                    if (m_check && reading.samples.size() == known.size() &&
                        hasPoints(*other, known))
                        m_check->feedOther(first, reading);
                });
    }
    return last;
}

void LoopRunner::takeNow()
{
    advance(&LoopCheck::takeNow);
}

void LoopRunner::skipChannel()
{
    advance(&LoopCheck::skipChannel);
}

void LoopRunner::stop()
{
    end({});
}

void LoopRunner::advance(const std::function<void(LoopCheck &)> &step)
{
    if (!m_check)
        return;
    const LoopPrompt before = m_check->prompt();
    step(*m_check);
    if (m_check->finished()) {
        const QString problem = m_device->lastReading().problem;
        end(problem.isEmpty()
                ? problem
                : tr("The check has stopped, because the device cannot be read. %1").arg(problem));
        return;
    }
    if (m_check->prompt() != before) {
        shelve({m_justLeft, m_check->series().point.id});
        emit prompted();
    }
    emit progressed();
}

void LoopRunner::save(const Series &series, LoopRun run)
{
    const LiveDevice *device = m_device->station().device(series.device);
    if (!device)
        return;
    const bool underTest = series.key() == m_check->series().key();
    const bool last = run.isOver() || run.skipped;
    if (run.time == Timestamp())
        run.time = utcNow(); // Skipped before the first reading.
    run.origin = {placeOf(*device), SignalRange::of(series.point)};
    editLoopRecord(*device, [&](DeviceRecord &record) {
        ChannelRecord &channel = record.channel(series.point.id);
        // Even a channel that gives no value has the range at which it is checked.
        channel.input = run.origin->input;
        run.setup = channel.setup;
        // The other end of a bridge is shown with its own span.
        if (!underTest) {
            const std::optional<LoopSpec> own = specFor(
                series, record.settings.value_or(LoopSettings{.points = m_settings.points}));
            if (own && own->span.width() != 0)
                run.spec = *own;
        }
        std::erase_if(channel.runs, [&](const LoopRun &old) {
            return underTest && !old.steps.empty() && old.steps.front().time == m_growing;
        });
        channel.runs.push_back(run);
        if (underTest && run.isOver())
            channel.ticked.reset();
    });
    if (underTest) {
        m_growing = last ? std::nullopt : std::optional(run.steps.front().time);
        m_justLeft = last && !run.steps.empty() ? series.point.id : QString();
    }
    if (last)
        logLoopEvent(*device, series.point.id, endOfRunText(run));
    if (underTest)
        emit resultTaken(run);
}

/// These and no others.
void LoopRunner::shelve(const QStringList &points)
{
    const QStringList before = std::exchange(m_shelved, points);
    if (!m_alarms || !m_device)
        return;
    for (const QString &point : before) {
        if (!points.contains(point))
            m_alarms->unshelve(*m_device, point);
    }
    for (const QString &point : points)
        m_alarms->shelve(*m_device, point);
}

void LoopRunner::end(const QString &problem)
{
    if (!m_check)
        return;
    const std::unique_ptr<LoopCheck> over = std::move(m_check);
    delete m_turn;
    shelve({});
    if (!m_device)
        return;
    if (!problem.isEmpty()) {
        logLoopEvent(*m_device, {}, problem);
    } else if (over->finished()) {
        logLoopEvent(*m_device, {}, tr("Loop check ended."));
    } else {
        const LoopRun &run = over->run();
        const QString stopped = tr("Loop check stopped after %1 of %2 points.")
                                    .arg(run.steps.size())
                                    .arg(run.spec.points.size());
        logLoopEvent(*m_device, over->series().point.id,
                     run.failed() ? u"%1 %2"_s.arg(stopped, run.finding()) : stopped);
    }
    recordJob(m_device->station());
    emit ended(problem);
}

} // namespace lc
