#include "core/loopcheck/loop_verdict.h"

#include "core/base/text.h"
#include "core/loopcheck/failures_elsewhere.h"

#include <algorithm>

namespace lc {
namespace {

/// Whether a calibrator is expected on it, as it is not on a setpoint or a meter's register.
bool isLoop(const DeviceRecord &device, const ChannelRecord &channel)
{
    const auto chosen = [](const ChannelRecord &one) { return one.asked || !one.runs.empty(); };
    if (channel.terminal || channel.setup.scale || channel.input.unit == u"mA" || chosen(channel))
        return true;
    // A map does not say what is an input, but one that was checked gives away its like.
    return std::ranges::none_of(device.channels, &ChannelRecord::terminal) &&
           std::ranges::any_of(device.channels, [&](const ChannelRecord &other) {
               return chosen(other) && other.input.unit == channel.input.unit;
           });
}

/// Fills in the runs. A failure stands until a later run has passed all that it asked for.
void sortRuns(ChannelVerdict &verdict, const DeviceRecord &device, const ChannelRecord &channel)
{
    std::vector<const LoopRun *> failures;
    const LoopRun *first = nullptr;
    const LoopRun *passed = nullptr;
    const LoopRun *last = nullptr;
    for (const LoopRun &run : channel.runs) {
        if (run.discarded || !belongsHere(run, device, channel)) {
            (run.discarded ? verdict.discarded : verdict.elsewhere).push_back(run);
            continue;
        }
        last = &run;
        if (!first && run.verdict() != Verdict::Incomplete)
            first = &run;
        if (run.failed()) {
            failures.push_back(&run);
        } else if (run.verdict() == Verdict::Pass) {
            passed = &run;
            std::erase_if(failures, [&](const LoopRun *old) { return run.answers(*old); });
        }
    }
    if (!last)
        return;
    verdict.asFound = first ? *first : *last;
    const LoopRun *deciding = failures.empty() ? passed : failures.back();
    if (deciding != first)
        verdict.asLeft = *deciding;
    if (!failures.empty() && !last->failed())
        verdict.weakRepeat = *last;
}

Standing standingOf(const ChannelVerdict &verdict, const DeviceRecord &device,
                    const ChannelRecord &channel)
{
    const LoopRun *run = verdict.latest();
    const bool failed = run && run->failed();
    // The mark sets aside only a failure that the user knew of, and gave a reason for.
    if (channel.spare &&
        (!failed || (run->time <= channel.spare->time && !channel.spare->reason.isEmpty())))
        return Standing::Spare;
    if (failed)
        return Standing::Failed;
    if (!isLoop(device, channel))
        return Standing::NoLoop;
    if (device.leftOut)
        return Standing::LeftOut;
    if (run && run->verdict() == Verdict::Pass)
        return Standing::Passed;
    if (run)
        return run->skipped ? Standing::Skipped : Standing::Stopped;
    if (!verdict.elsewhere.empty())
        return Standing::Elsewhere;
    return channel.off && !channel.asked ? Standing::SwitchedOff : Standing::Unchecked;
}

QString withReason(const QString &sentence, const Waiver &waiver)
{
    return waiver.reason.isEmpty() ? sentence
                                   : Tr::tr("%1 Reason: %2").arg(sentence, waiver.reason);
}

QString whereTaken(const LoopRun &run)
{
    return run.origin ? run.origin->text() : Tr::tr("an earlier connection or range");
}

QString failureFinding(const ChannelVerdict &verdict)
{
    const QString failure = verdict.latest()->finding();
    if (!verdict.weakRepeat)
        return failure;
    return verdict.weakRepeat->verdict() == Verdict::Pass
               ? Tr::tr("%1 A repeat passed, but it left out points or allowed more, so the "
                        "failure stands.")
                     .arg(failure)
               : Tr::tr("%1 A repeat was not finished, so the failure stands.").arg(failure);
}

QString findingOf(const ChannelVerdict &verdict)
{
    const LoopRun *run = verdict.latest();
    switch (verdict.standing) {
    case Standing::Failed:
        return failureFinding(verdict);
    case Standing::Passed:
    case Standing::Stopped:
    case Standing::Skipped:
        return run->finding();
    case Standing::Elsewhere:
        return Tr::tr("Its result was taken elsewhere (%1), and does not count here.")
            .arg(whereTaken(verdict.elsewhere.back()));
    case Standing::Unchecked:
        return Tr::tr("It has not been checked.");
    case Standing::Spare:
        return withReason(
            run && run->failed()
                ? Tr::tr("Marked as a spare after it had failed. %1").arg(run->finding())
                : Tr::tr("Marked as a spare."),
            *verdict.spare);
    case Standing::SwitchedOff:
        return Tr::tr("It is switched off in the device.");
    case Standing::LeftOut:
        return Tr::tr("Its device is left out of the loop check.");
    case Standing::NoLoop:
        return Tr::tr("It is not taken for a field signal, and counts only once it is checked.");
    }
    return {};
}

template <typename Test>
QString pointsWhere(const DeviceVerdict &device, const Test &test)
{
    QStringList points;
    for (const ChannelVerdict &channel : device.channels) {
        if (test(channel))
            points << channel.title();
    }
    return points.join(u", "_s);
}

void addChannelFindings(JobVerdict &job, const DeviceVerdict &device, const ChannelVerdict &channel)
{
    const auto about = [&](const QString &text) {
        return LoopFinding{device.id, channel.point, u"%1, %2"_s.arg(device.name, channel.title()),
                           text};
    };
    const LoopRun *run = channel.latest();
    if (channel.standing == Standing::Failed) {
        job.faults.push_back(
            about(device.removed
                      ? Tr::tr("%1 The device was removed without a repeat.").arg(channel.finding)
                      : channel.finding));
    } else if (channel.spare && ((run && run->failed()) || !channel.spare->reason.isEmpty())) {
        job.remarks.push_back(about(channel.finding));
    }
    for (const LoopRun &old : channel.discarded) {
        job.remarks.push_back(about(withReason(
            Tr::tr("A result was discarded (%1).").arg(old.verdictText()), *old.discarded)));
    }
    const auto failure = std::ranges::find_if(channel.elsewhere, &LoopRun::failed);
    if (!channel.faultElsewhere.isEmpty()) {
        job.faults.push_back(about(channel.faultElsewhere));
    } else if (failure != channel.elsewhere.end()) {
        job.remarks.push_back(
            about(Tr::tr("It failed elsewhere (%1), before the connection or range was changed. %2")
                      .arg(whereTaken(*failure), failure->finding())));
    }
}

void addDeviceFindings(JobVerdict &job, const DeviceVerdict &device)
{
    const auto about = [&](const QString &text) {
        return LoopFinding{device.id, {}, device.name, text};
    };
    const auto list = [&](std::vector<LoopFinding> &into, const QString &pattern,
                          const auto &test) {
        if (const QString points = pointsWhere(device, test); !points.isEmpty())
            into.push_back(about(pattern.arg(points)));
    };
    const auto stands = [](Standing standing) {
        return [standing](const ChannelVerdict &one) { return one.standing == standing; };
    };
    list(job.missing, Tr::tr("Not checked: %1."), stands(Standing::Unchecked));
    list(job.missing, Tr::tr("Skipped: %1."), stands(Standing::Skipped));
    list(job.missing, Tr::tr("Not finished: %1."), stands(Standing::Stopped));
    list(job.missing, Tr::tr("Checked only on another line, address or range: %1."),
         stands(Standing::Elsewhere));
    if (device.leftOut)
        job.remarks.push_back(
            about(withReason(Tr::tr("Left out of the loop check."), *device.leftOut)));
    if (!device.leftOut && !device.channels.empty() &&
        device.count(Standing::NoLoop) == std::ssize(device.channels)) {
        job.remarks.push_back(about(Tr::tr("Not checked, since it has no known signal inputs.")));
    }
    if (device.removed)
        job.remarks.push_back(about(Tr::tr("Removed from the site. Its channels still count.")));
    list(job.remarks, Tr::tr("Spares: %1."), stands(Standing::Spare));
    list(job.remarks, Tr::tr("Switched off, and not checked: %1."), stands(Standing::SwitchedOff));
    list(job.remarks, Tr::tr("The line and address were not recorded with the results of: %1."),
         [](const ChannelVerdict &one) { return one.latest() && !one.latest()->origin; });
}

} // namespace

const LoopRun *ChannelVerdict::latest() const
{
    const std::optional<LoopRun> &run = asLeft ? asLeft : asFound;
    return run ? &*run : nullptr;
}

QString ChannelVerdict::text() const
{
    switch (standing) {
    case Standing::Passed:
    case Standing::Failed:
    case Standing::Stopped:
    case Standing::Skipped:
        return latest()->verdictText();
    case Standing::Elsewhere:
        return Tr::tr("Taken elsewhere");
    case Standing::Unchecked:
        return Tr::tr("Not checked");
    case Standing::Spare:
        return Tr::tr("Spare");
    case Standing::SwitchedOff:
        return Tr::tr("Switched off");
    case Standing::LeftOut:
        return Tr::tr("Left out");
    case Standing::NoLoop:
        return Tr::tr("Not a loop");
    }
    return {};
}

int DeviceVerdict::count(Standing standing) const
{
    return static_cast<int>(std::ranges::count(channels, standing, &ChannelVerdict::standing));
}

int DeviceVerdict::inScope() const
{
    return static_cast<int>(std::ranges::count_if(channels, &ChannelVerdict::inScope));
}

const ChannelVerdict *DeviceVerdict::find(const QString &point) const
{
    const auto found = std::ranges::find(channels, point, &ChannelVerdict::point);
    return found == channels.end() ? nullptr : &*found;
}

int JobVerdict::count(Standing standing) const
{
    int sum = 0;
    for (const DeviceVerdict &device : devices)
        sum += device.count(standing);
    return sum;
}

int JobVerdict::inScope() const
{
    int sum = 0;
    for (const DeviceVerdict &device : devices)
        sum += device.inScope();
    return sum;
}

const DeviceVerdict *JobVerdict::find(const QString &id) const
{
    const auto found = std::ranges::find(devices, id, &DeviceVerdict::id);
    return found == devices.end() ? nullptr : &*found;
}

QString JobVerdict::title() const
{
    if (outcome == JobOutcome::Incomplete)
        return begun ? Tr::tr("Loop check incomplete") : Tr::tr("No loop check was made");
    return outcome == JobOutcome::Passed ? Tr::tr("Loop check passed")
                                         : Tr::tr("Loop check failed");
}

QString JobVerdict::countsText() const
{
    const int passed = count(Standing::Passed);
    const int failed = count(Standing::Failed);
    const QString counts =
        Tr::tr("Channels in scope: %1. Passed: %2. Failed: %3. Still to check: %4.")
            .arg(inScope())
            .arg(passed)
            .arg(failed)
            .arg(inScope() - passed - failed);
    const qsizetype elsewhere = std::ssize(faults) - failed;
    return elsewhere > 0 ? Tr::tr("%1 Failed elsewhere: %2.").arg(counts).arg(elsewhere) : counts;
}

bool belongsHere(const LoopRun &run, const DeviceRecord &device, const ChannelRecord &channel)
{
    const SignalRange &now = channel.input;
    const QString mapping = run.origin ? run.origin->input.mapping : QString();
    if (now.mapping != mapping && !(mapping.isEmpty() && now.mapping == channel.firstMapping))
        return false;
    if (run.origin) {
        return run.origin->input.unit == now.unit && run.origin->input.range == now.range &&
               device.place && run.origin->placeToday().isSameAs(*device.place);
    }
    return run.spec.unit == now.unit &&
           (!now.range || qFuzzyCompare(now.range->width(), run.spec.fullScale)) &&
           (!device.place || !device.firstPlace || device.place->isSameAs(*device.firstPlace));
}

DeviceVerdict judgeDevice(const DeviceRecord &device)
{
    DeviceVerdict judged{device.id, device.name.isEmpty() ? device.id : device.name, device.removed,
                         device.leftOut};
    for (const ChannelRecord &channel : device.channels) {
        ChannelVerdict verdict{.point = channel.point,
                               .setup = channel.setup,
                               .comment = channel.comment,
                               .spare = channel.spare};
        sortRuns(verdict, device, channel);
        verdict.standing = standingOf(verdict, device, channel);
        verdict.finding = findingOf(verdict);
        judged.channels.push_back(std::move(verdict));
    }
    return judged;
}

JobVerdict judgeJob(const LoopJob &job)
{
    JobVerdict verdict{.begun = std::ranges::any_of(job.devices, &DeviceRecord::hasRuns)};
    for (const DeviceRecord &record : job.devices) {
        DeviceVerdict &device = verdict.devices.emplace_back(judgeDevice(record));
        addDeviceFindings(verdict, device);
        for (std::size_t i = 0; i < device.channels.size(); ++i) {
            ChannelVerdict &channel = device.channels[i];
            if (const LoopRun *open = openFailureElsewhere(job, record, record.channels[i])) {
                channel.faultElsewhere =
                    Tr::tr("It failed elsewhere (%1), and no repeat has passed there. %2")
                        .arg(whereTaken(*open), open->finding());
            }
            addChannelFindings(verdict, device, channel);
        }
    }
    if (!verdict.faults.empty())
        verdict.outcome = JobOutcome::Failed;
    else if (verdict.inScope() > 0 && verdict.count(Standing::Passed) == verdict.inScope())
        verdict.outcome = JobOutcome::Passed;
    return verdict;
}

} // namespace lc
