#include "ui/loopcheck/loop_texts.h"

#include "core/base/text.h"

#include <algorithm>

namespace lc {
namespace {

constexpr qsizetype mostListed = 5;

Tone toneOfStanding(const ChannelVerdict &channel)
{
    if (channel.hasFault())
        return Tone::Bad;
    if (!channel.inScope() || channel.standing == Standing::Unchecked)
        return Tone::Neutral;
    return channel.standing == Standing::Passed ? Tone::Good : Tone::Warning;
}

QString shortList(QStringList lines)
{
    if (const qsizetype more = lines.size() - mostListed; more > 1) {
        lines.resize(mostListed);
        lines << Tr::tr("and %1 more").arg(more);
    }
    return lines.join(u'\n');
}

PanelText instructions(bool rehearsal)
{
    QString text =
        Tr::tr("1.  Tick the channels to check, and start.\n\n"
               "2.  Connect a calibrator to the channel named here, and apply each value "
               "that is asked for.\n\n"
               "3.  A beep means go on; two mean that a point failed. There is no need "
               "to touch the laptop.");
    if (rehearsal) {
        text += u"\n\n"_s + Tr::tr("In the demo, a simulated calibrator follows the prompts. Two "
                                   "faults are waiting among the first eight channels.");
    }
    return {Tone::Info, Tr::tr("Prove each signal"), text};
}

QString wholeJobParagraph(const JobVerdict &job, const DeviceVerdict &device)
{
    QStringList others;
    for (const DeviceVerdict &other : job.devices) {
        const int passed = other.count(Standing::Passed);
        for (const ChannelVerdict &channel : other.channels) {
            if (!channel.faultElsewhere.isEmpty())
                others << Tr::tr("%1, %2: failed elsewhere").arg(other.name, channel.point);
        }
        if (other.id == device.id || passed == other.inScope())
            continue;
        const QString pattern =
            other.removed ? Tr::tr("%1 (removed): %2 of %3 passed") : Tr::tr("%1: %2 of %3 passed");
        others << pattern.arg(other.name, QString::number(passed),
                              QString::number(other.inScope()));
    }
    QString list = shortList(others);
    if (std::ranges::any_of(job.devices, [](const DeviceVerdict &other) {
            return other.removed && other.count(Standing::Passed) < other.inScope();
        }))
        list += u'\n' + Tr::tr("Add a removed device again to settle its channels.");
    QString verdict = Tr::tr("The whole job is incomplete.");
    if (job.outcome == JobOutcome::Failed)
        verdict = Tr::tr("The whole job stands as failed.");
    else if (job.outcome == JobOutcome::Passed)
        verdict = Tr::tr("The whole job has passed. Choose Report for a PDF to hand over.");
    return u"%1\n%2"_s.arg(verdict, list).trimmed();
}

} // namespace

QString runTimeText(Timestamp time)
{
    const QDateTime local = toLocalTime(time);
    return local.toString(local.date() == QDate::currentDate() ? u"HH:mm"_s
                                                               : u"yyyy-MM-dd HH:mm"_s);
}

PanelText channelPanelText(const ChannelVerdict &channel)
{
    QStringList paragraphs;
    const auto add = [&](const QString &pattern, const LoopRun &run) {
        const bool decides = &run == channel.latest() && channel.inScope();
        paragraphs << pattern.arg(runTimeText(run.time), decides ? channel.finding : run.finding());
    };
    const bool openElsewhere = !channel.faultElsewhere.isEmpty();
    if (openElsewhere) {
        paragraphs << channel.faultElsewhere
                   << Tr::tr("Repeat it there. If this is the same input, moved or set up anew, "
                             "discard that result under Set aside.");
    }
    if (channel.asFound ? !channel.inScope() : !openElsewhere)
        paragraphs << channel.finding;
    if (channel.asFound)
        add(Tr::tr("As found, %1\n%2"), *channel.asFound);
    if (channel.asLeft)
        add(Tr::tr("As left, %1\n%2"), *channel.asLeft);
    if (channel.standing == Standing::Elsewhere && !openElsewhere)
        add(Tr::tr("Taken elsewhere, %1\n%2"), channel.elsewhere.back());
    if (!channel.discarded.empty()) {
        const LoopRun &slip = channel.discarded.back();
        paragraphs << Tr::tr("Discarded, %1\n%2. Reason: %3")
                          .arg(runTimeText(slip.time), slip.verdictText(), slip.discarded->reason);
    }
    if (channel.weakRepeat && channel.standing == Standing::Failed) {
        paragraphs << Tr::tr("Repeat it with all of its points, and no more than %1.")
                          .arg(channel.latest()->spec.toleranceText());
    } else if (channel.standing == Standing::Failed) {
        paragraphs << Tr::tr("Once the fault is mended, choose Repeat. If it was a slip, discard "
                             "the result under Set aside.");
    }
    return {toneOfStanding(channel), channel.title(), paragraphs.join(u"\n\n"_s)};
}

PanelText summaryPanelText(const JobVerdict &job, const DeviceVerdict &device, bool rehearsal)
{
    const bool begun = std::ranges::any_of(device.channels, [](const ChannelVerdict &one) {
        return one.asFound || !one.elsewhere.empty();
    });
    if (!begun && !device.leftOut)
        return instructions(rehearsal);
    if (device.inScope() == 0)
        return {Tone::Neutral, Tr::tr("Nothing to check"), wholeJobParagraph(job, device)};

    QStringList faults;
    for (const ChannelVerdict &channel : device.channels) {
        if (channel.standing == Standing::Failed)
            faults << u"%1 – %2"_s.arg(channel.point, channel.text());
    }
    const int passed = device.count(Standing::Passed);
    const qsizetype due = device.inScope() - passed - faults.size();
    QStringList paragraphs;
    Tone tone = due > 0 ? Tone::Warning : Tone::Good;
    if (!faults.isEmpty()) {
        paragraphs << shortList(faults)
                   << (rehearsal ? Tr::tr("Select a channel to see what was found. In the demo, a "
                                          "repeat finds the fault mended.")
                                 : Tr::tr("Select a channel to see what was found, and repeat it "
                                          "once the fault is mended."));
    }
    if (std::ranges::any_of(device.channels, &ChannelVerdict::hasFault))
        tone = Tone::Bad;
    if (due > 0)
        paragraphs
            << Tr::tr("Still to check: %1. Mark unused ones as spares, under Set aside.").arg(due);
    paragraphs << wholeJobParagraph(job, device);
    return {tone, Tr::tr("%1 of %2 passed").arg(passed).arg(device.inScope()),
            paragraphs.join(u"\n\n"_s)};
}

} // namespace lc
