#include "core/base/numbers.h"
#include "core/base/text.h"
#include "ui/report/report_look.h"
#include "ui/report/report_sections.h"

#include <algorithm>

namespace lc {
namespace {

Tone toneOfVerdict(Verdict verdict)
{
    if (verdict == Verdict::Incomplete)
        return Tone::Warning;
    return verdict == Verdict::Pass ? Tone::Good : Tone::Bad;
}

Ink verdictInk(const LoopRun &run)
{
    return toned(run.verdictText(), toneOfVerdict(run.verdict()));
}

QStringList uncheckedChannels(const ReportDevice &device)
{
    QStringList names;
    for (const Series &series : device.series) {
        if (series.point.kind == PointKind::Analog &&
            std::ranges::count(device.results, series.point.id, &ChannelResult::point) == 0)
            names << series.point.id;
    }
    names.removeDuplicates();
    return names;
}

void addVerdictBox(PageFlow &flow, const ReportContent &content)
{
    const int checked = content.channelsChecked();
    const int passed = content.count(Verdict::Pass);
    const int unfinished = content.count(Verdict::Incomplete);
    const int faulty = checked - passed - unfinished;
    Ink title = toned(Tr::tr("Loop check passed"), Tone::Good);
    Tone tone = Tone::Good;
    if (checked == 0)
        title = toned(Tr::tr("No loop check was made"), tone = Tone::Neutral);
    else if (faulty > 0)
        title = toned(Tr::tr("Loop check failed"), tone = Tone::Bad);
    else if (unfinished > 0)
        title = toned(Tr::tr("Loop check not finished"), tone = Tone::Warning);
    title.size = 15;
    const QString counts =
        checked == 0 ? Tr::tr("This report describes the devices only. It proves no signal.")
                     : Tr::tr("Channels checked: %1. Passed: %2. Failed: %3. Crossed: %4. "
                              "Incomplete: %5.")
                           .arg(checked)
                           .arg(passed)
                           .arg(content.count(Verdict::Fail))
                           .arg(content.count(Verdict::Crossed))
                           .arg(unfinished);
    const Ink padding{.size = 2};
    Table box{.shares = {1, 80, 1}};
    for (const Ink &line : {padding, title, Ink{counts, 9.5}, padding})
        box.rows.push_back({{padding, line}, washOf(tone), false, false});
    flow.addTable(box);
}

void addRunRows(Table &table, const QString &title, const QString &stage, const LoopRun &run)
{
    const LoopSpec &spec = run.spec;
    const QString terms =
        Tr::tr("%1, %2. Span %3, tolerance ±%4 (%5 % of full scale).")
            .arg(stage, printedTime(run.time), spec.spanText(), spec.text(spec.tolerance()),
                 formatNumber(spec.tolerance() / spec.fullScale * 100));
    table.rows.push_back(
        {{across(5, strong(title)), atRight(verdictInk(run))}, bandColour, true, false});
    table.rows.push_back({{across(6, muted(terms))}, bandColour, true});
    for (std::size_t i = 0; i < run.steps.size(); ++i) {
        const LoopStep &step = run.steps[i];
        const std::optional<double> error = run.error(i);
        const bool passed = step.outcome == StepOutcome::Pass;
        const QString none = u"–"_s;
        const LoopSpec share{.unit = u"%"_s, .decimals = 3};
        table.rows.push_back(
            {{atRight({u"%1 %"_s.arg(formatNumber(spec.points[i]))}),
              atRight({spec.text(spec.target(i))}),
              atRight({step.measured ? spec.text(*step.measured) : none}),
              atRight({error ? spec.errorText(*error) : none}),
              atRight({error ? share.errorText(*error / spec.fullScale * 100) : none}),
              atRight(
                  toned(stepOutcomeText(step.outcome), passed ? Tone::Good : Tone::Bad, !passed))},
             {},
             true});
    }
    if (run.verdict() != Verdict::Pass)
        table.rows.push_back({{across(6, {run.finding()})}});
    table.rows.back().keepWithNext = false;
}

} // namespace

void addVerdict(PageFlow &flow, const ReportContent &content)
{
    addVerdictBox(flow, content);
    for (const ReportDevice &device : content.devices) {
        if (device.results.empty())
            continue;
        Table table{
            {26, 15, 15, 44},
            {{Tr::tr("Channel")}, {Tr::tr("As found")}, {Tr::tr("As left")}, {Tr::tr("Finding")}}};
        for (const ChannelResult &result : device.results) {
            table.rows.push_back(
                {{{channelTitle(result.name, result.point)},
                  verdictInk(result.asFound),
                  result.asLeft ? verdictInk(*result.asLeft) : muted(Tr::tr("Not repeated")),
                  {result.latest().finding().replace(u" %"_s, u"\u00a0%"_s)}}});
        }
        if (const QStringList left = uncheckedChannels(device); !left.isEmpty())
            table.rows.push_back(
                {{across(4, muted(Tr::tr("Not checked: %1").arg(left.join(u", "_s))))}});
        flow.addSpace(5);
        addSubheading(flow, deviceTitle(device.sheet));
        flow.addTable(table);
    }
}

void addLoopTables(PageFlow &flow, const ReportContent &content)
{
    if (content.channelsChecked() == 0)
        return;
    addHeading(flow, Tr::tr("Loop check"));
    flow.addText(
        muted(Tr::tr("Applied is the value that the technician was asked to apply. Read is "
                     "the average of the device's readings once they were steady.")),
        true);
    for (const ReportDevice &device : content.devices) {
        if (device.results.empty())
            continue;
        Table table{{10, 17, 17, 17, 20, 19},
                    {atRight({Tr::tr("Point")}), atRight({Tr::tr("Applied")}),
                     atRight({Tr::tr("Read")}), atRight({Tr::tr("Error")}),
                     atRight({Tr::tr("Of full scale")}), atRight({Tr::tr("Result")})}};
        for (const ChannelResult &result : device.results) {
            const QString title = channelTitle(result.name, result.point);
            addRunRows(table, title, Tr::tr("As found"), result.asFound);
            if (result.asLeft)
                addRunRows(table, title, Tr::tr("As left"), *result.asLeft);
        }
        addSubheading(flow, deviceTitle(device.sheet));
        flow.addTable(table);
    }
}

} // namespace lc
