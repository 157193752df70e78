#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/loopcheck/run_listing.h"
#include "core/site/setup_events.h"
#include "ui/report/report_look.h"
#include "ui/report/report_sections.h"

#include <algorithm>

namespace lc {
namespace {

constexpr int runColumns = 9;

Ink verdictInk(const LoopRun &run)
{
    if (run.verdict() == Verdict::Incomplete)
        return toned(run.verdictText(), Tone::Warning);
    return toned(run.verdictText(), run.failed() ? Tone::Bad : Tone::Good);
}

Ink standingInk(const ChannelVerdict &channel)
{
    if (!channel.inScope())
        return muted(channel.text());
    return channel.latest() ? verdictInk(*channel.latest()) : toned(channel.text(), Tone::Warning);
}

QString titleOfDevice(const ReportContent &content, const DeviceVerdict &device)
{
    const ReportDevice *known = content.find(device.id);
    return deviceTitle({.name = device.name, .simulated = known && known->sheet.simulated});
}

/// Whether there is more to say than that it was not checked, or is a spare.
bool isDescribed(const ReportContent &content, const DeviceVerdict &device,
                 const ChannelVerdict &channel)
{
    const bool tagged = channel.setup.name != channel.point && channel.standing != Standing::NoLoop;
    const bool excused = channel.spare && !channel.spare->reason.isEmpty();
    return tagged || channel.setup.scale || channel.setup.limits.hasLevels() || excused ||
           !channel.comment.isEmpty() || !content.runsOf(device.id, channel.point).empty();
}

QString setupText(const ChannelSetup &setup, const QString &signalUnit)
{
    const QString limits = watchedText(
        setup.limits, setup.scale ? setup.scale->unit : setup.limits.unit.value_or(signalUnit));
    return Tr::tr("Scale: %1. Limits: %2.")
        .arg(setup.scale ? setup.scale->text() : Tr::tr("none"),
             limits.isEmpty() ? Tr::tr("none") : limits);
}

QString roleText(RunRole role)
{
    switch (role) {
    case RunRole::AsFound:
        return Tr::tr("As found");
    case RunRole::AsLeft:
        return Tr::tr("As left");
    case RunRole::WeakRepeat:
        return Tr::tr("Insufficient repeat");
    case RunRole::Other:
        return Tr::tr("Another run");
    case RunRole::Elsewhere:
        return Tr::tr("Taken elsewhere");
    case RunRole::Discarded:
        return Tr::tr("Discarded");
    }
    return {};
}

void addRemark(Table &table, const Ink &ink)
{
    for (const QString &piece : pageSizedPieces(ink.text)) {
        Ink part = across(runColumns, ink);
        part.text = unbroken(piece);
        part.size = 8;
        table.rows.push_back({{part}, {}, true, false});
    }
}

QString originText(const LoopRun &run)
{
    return run.origin ? Tr::tr("Taken on %1.").arg(run.origin->text())
                      : Tr::tr("Its line and address were not recorded.");
}

void addCalibratorRemarks(Table &table, const JobDetails &details, const LoopRun &run)
{
    const std::set<QDate> days = daysOf(run);
    for (const CalibratorRecord &one : details.calibrators) {
        const auto used = [&](QDate day) { return one.isUsedOn(day); };
        const auto late = [&](QDate day) { return used(day) && one.isOverdueOn(day); };
        if (std::ranges::any_of(days, late)) {
            addRemark(table,
                      toned(Tr::tr("Calibrator: %1. It was overdue on that day.").arg(one.text()),
                            Tone::Bad, false));
        } else if (details.calibrators.size() > 1 && std::ranges::any_of(days, used)) {
            addRemark(table, muted(Tr::tr("Calibrator: %1.").arg(one.text())));
        }
    }
}

TableRow figureRow(const QStringList &texts, Ink look, const Ink &last)
{
    TableRow row{.keepWithNext = true};
    look.size = 8;
    for (const QString &text : texts) {
        look.text = text;
        row.cells.push_back(atRight(look));
    }
    row.cells.push_back(atRight(last));
    row.cells.back().size = look.size;
    return row;
}

TableRow pointHeadings(const LoopSpec &spec, const RunScale &scaled)
{
    const auto headingsIn = [](const QString &unit) {
        QStringList headings = {Tr::tr("Applied"), Tr::tr("Read"), Tr::tr("Error")};
        for (QString &heading : headings)
            heading += u'\n' + unit;
        return headings;
    };
    QStringList texts = QStringList(Tr::tr("Point") + u"\n%"_s) + headingsIn(spec.unit);
    texts << Tr::tr("Error") + u'\n' + spec.percentText();
    texts += scaled.scale() ? headingsIn(scaled.scale()->unit) : QStringList(3, QString());
    return figureRow(texts, muted({}), muted(Tr::tr("Result")));
}

TableRow pointRow(const LoopRun &run, std::size_t point, const RunScale &scaled)
{
    const LoopSpec &spec = run.spec;
    const LoopStep &step = run.steps[point];
    const std::optional<double> error = run.error(point);
    QString scaledError = scaled.error(spec.target(point), step.measured);
    if (parseNumber(scaledError).value_or(0) > 0)
        scaledError.prepend(u'+');
    QStringList texts = {formatNumber(spec.points[point]),
                         formatNumber(spec.target(point), spec.decimals),
                         step.measured ? formatNumber(*step.measured, spec.decimals) : QString(),
                         error ? spec.signedText(*error) : QString(),
                         error ? LoopSpec{.decimals = 3}.signedText(spec.errorPercent(*error))
                               : QString(),
                         scaled.value(spec.target(point)),
                         scaled.value(step.measured),
                         scaledError};
    std::replace(texts.begin(), texts.end() - (scaled.scale() ? 0 : 3), QString(), u"–"_s);
    const bool passed = step.outcome == StepOutcome::Pass;
    return figureRow(
        texts, {}, toned(stepOutcomeText(step.outcome), passed ? Tone::Good : Tone::Bad, !passed));
}

void addRun(Table &table, const ReportContent &content, const ChannelVerdict &channel,
            const LoopRun &run)
{
    const RunRole role = roleOf(run, channel);
    const bool counts = role < RunRole::Other;
    table.rows.push_back({{across(2, strong(roleText(role))), across(4, {printedTime(run.time)}),
                           across(3, atRight(counts ? verdictInk(run) : muted(run.verdictText())))},
                          {},
                          true,
                          false});
    if (run.discarded) {
        addRemark(table, {Tr::tr("Discarded on %1. Reason: %2")
                              .arg(printedTime(run.discarded->time), run.discarded->reason)});
    }
    if (!counts) {
        addRemark(table, muted(originText(run) + u' ' + run.finding()));
        return;
    }
    const LoopSpec &spec = run.spec;
    const RunScale scaled(run, channel.setup);
    addRemark(table, muted(Tr::tr("%1 Span %2, tolerance %3.")
                               .arg(originText(run), spec.spanText(), spec.toleranceText())));
    if (const QString then = setupText(run.setup, spec.unit);
        run.origin && then != setupText(channel.setup, spec.unit))
        addRemark(table, muted(Tr::tr("At that time: %1").arg(then)));
    addCalibratorRemarks(table, content.details, run);
    if (!run.steps.empty())
        table.rows.push_back(pointHeadings(spec, scaled));
    for (std::size_t point = 0; point < run.steps.size(); ++point)
        table.rows.push_back(pointRow(run, point, scaled));
    if (run.verdict() != Verdict::Pass)
        addRemark(table, {run.finding()});
}

void addChannel(Table &table, const ReportContent &content, const DeviceVerdict &device,
                const ChannelVerdict &channel)
{
    const Ink standing = channel.standing == Standing::NoLoop ? Ink() : standingInk(channel);
    table.rows.push_back({{across(7, strong(channel.title())), across(2, atRight(standing))},
                          bandColour,
                          true,
                          false});
    const ChannelRecord *record = content.recordOf(device.id, channel.point);
    addRemark(table, {setupText(channel.setup, record->input.unit)});
    if (channel.spare)
        addRemark(table, {channel.finding});
    if (!channel.comment.isEmpty())
        addRemark(table, {Tr::tr("Comment: %1").arg(channel.comment)});
    // A page may end between two runs, but a channel is kept whole where one page can hold it.
    const std::size_t first = table.rows.size();
    for (const LoopRun &run : record->runs) {
        if (table.rows.size() > first + 20)
            table.rows.back().keepWithNext = false;
        addRun(table, content, channel, run);
    }
    table.rows.push_back({.cells = {Ink{.size = 2}}, .ruled = false});
}

Table summaryOf(const ReportContent &content, const DeviceVerdict &device)
{
    Table table{{26, 14, 14, 46},
                {{titleOfDevice(content, device)},
                 {Tr::tr("As found")},
                 {Tr::tr("As left")},
                 {Tr::tr("Finding")}}};
    QMap<QString, QStringList> others;
    for (const ChannelVerdict &channel : device.channels) {
        if (channel.standing == Standing::NoLoop)
            continue;
        if (!isDescribed(content, device, channel)) {
            others[channel.text()] << channel.point;
        } else if (channel.asFound && channel.inScope()) {
            addLongRow(table, {{channel.title()},
                               verdictInk(*channel.asFound),
                               channel.asLeft ? verdictInk(*channel.asLeft)
                                              : muted(Tr::tr("Not repeated")),
                               {unbroken(channel.finding)}});
        } else {
            addLongRow(table,
                       {{channel.title()}, across(2, standingInk(channel)), {channel.finding}});
        }
    }
    for (const auto &[standing, points] : others.asKeyValueRange())
        addLongRow(table, {across(4, muted(Tr::tr("%1: %2").arg(standing, points.join(u", "_s))))});
    return table;
}

} // namespace

void addChannelSummary(PageFlow &flow, const ReportContent &content)
{
    if (!content.verdict.begun)
        return;
    addHeading(flow, Tr::tr("Channels"));
    for (const DeviceVerdict &device : content.verdict.devices) {
        if (const Table table = summaryOf(content, device); !table.rows.empty()) {
            flow.addSpace(8);
            flow.addTable(table);
        }
    }
}

void addChannelDetails(PageFlow &flow, const ReportContent &content)
{
    std::vector<Table> tables;
    for (const DeviceVerdict &device : content.verdict.devices) {
        Table table{{7, 10.5, 10.5, 9.5, 14.5, 11.5, 11.5, 11, 14},
                    {across(runColumns, {titleOfDevice(content, device)})}};
        for (const ChannelVerdict &channel : device.channels) {
            if (isDescribed(content, device, channel))
                addChannel(table, content, device, channel);
        }
        if (!table.rows.empty())
            tables.push_back(std::move(table));
    }
    if (tables.empty())
        return;
    addHeading(flow, Tr::tr("Each channel in detail"));
    if (content.verdict.begun) {
        flow.addText(muted(Tr::tr("Applied is the value that the technician was asked to apply. "
                                  "Read is the average of the device's readings once they were "
                                  "steady. Both are given as the signal and, where the channel has "
                                  "a scale, in its unit.")),
                     true);
    }
    for (const Table &table : tables) {
        flow.addSpace(5);
        flow.addTable(table);
    }
}

} // namespace lc
