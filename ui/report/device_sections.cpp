#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/loopcheck/customer_sheet.h"
#include "core/recording/history.h"
#include "ui/report/report_look.h"
#include "ui/report/report_sections.h"
#include "ui/trend/trend_picture.h"

#include <algorithm>
#include <span>

namespace lc {
namespace {

Table factTable(const ReportDevice &device, const DeviceSheet &sheet)
{
    std::vector<Fact> facts = {{Tr::tr("Model"), sheet.model},
                               {Tr::tr("Line"), sheet.line},
                               {Tr::tr("Line settings"), sheet.endpoint}};
    facts.insert(facts.end(), sheet.facts.begin(), sheet.facts.end());
    for (const QString &notice : sheet.notices + QStringList(device.remark))
        facts.push_back({Tr::tr("Note"), notice});
    for (const Series &series : device.series) {
        if (const QString problem = series.scaleProblem();
            !problem.isEmpty() && series.style.visible)
            facts.push_back({series.name(), problem});
    }
    Table table{.shares = {22, 78}};
    for (const Fact &fact : facts) {
        if (!fact.value.isEmpty())
            table.rows.push_back({{muted(fact.label), {fact.value}}, {}, true});
    }
    if (!table.rows.empty())
        table.rows.back().keepWithNext = false;
    return table;
}

/// A long run of short symbols, such as a controller's program, would fill pages at one a row.
bool suitsGrid(std::span<const ParameterLine> group)
{
    return group.size() > 40 && std::ranges::all_of(group, [](const ParameterLine &line) {
               return line.name.size() <= 6 && line.caution.isEmpty();
           });
}

void addParameterGroup(Table &table, std::span<const ParameterLine> group)
{
    if (!group.front().group.isEmpty())
        table.rows.push_back({{across(8, strong(group.front().group))}, bandColour, true});
    // The first few stay in full, to explain the symbols.
    const std::size_t inFull = suitsGrid(group) ? 4 : group.size();
    for (const ParameterLine &line : group.first(inFull)) {
        const QString name = line.caution.isEmpty() ? line.name : line.name + u" *"_s;
        table.rows.push_back(
            {{across(2, {name}), across(3, {line.description}), across(3, {line.value})}});
    }
    for (std::size_t i = inFull; i < group.size(); ++i) {
        if ((i - inFull) % 4 == 0)
            table.rows.emplace_back();
        table.rows.back().cells.push_back(muted(group[i].name));
        table.rows.back().cells.push_back({group[i].value});
    }
}

Table parameterTable(std::span<const ParameterLine> lines)
{
    Table table{{9, 13, 10, 21, 9, 14, 10, 14},
                {across(2, {Tr::tr("Parameter")}), across(3, {Tr::tr("Description")}),
                 across(3, {Tr::tr("Value")})}};
    for (auto first = lines.begin(); first != lines.end();) {
        const auto end = std::find_if(first, lines.end(), [&](const ParameterLine &line) {
            return line.group != first->group;
        });
        addParameterGroup(table, {first, end});
        first = end;
    }
    return table;
}

QString responseText(const LineQuality &quality, Duration time)
{
    const double milliseconds = std::chrono::duration<double, std::milli>(time).count();
    return quality.timedReplies > 0 ? Tr::tr("%1 ms").arg(formatNumber(milliseconds, 1)) : u"–"_s;
}

} // namespace

QString deviceTitle(const DeviceSheet &sheet)
{
    return sheet.simulated ? Tr::tr("%1 (simulated)").arg(sheet.name) : sheet.name;
}

void addUnverified(PageFlow &flow, const ReportContent &content)
{
    QStringList sentences;
    QMap<QString, QStringList> devices;
    for (const ReportDevice &device : content.devices) {
        for (const QString &sentence : forCustomer(device.sheet).unverified) {
            sentences << sentence;
            devices[sentence] << device.sheet.name;
        }
    }
    if (sentences.isEmpty())
        return;
    sentences.removeDuplicates();
    addHeading(flow, Tr::tr("Unverified values"));
    flow.addText({Tr::tr("These values are shown as Loopcheck understands them. That has not been "
                         "confirmed by the device's maker or by a test of such a device. Compare "
                         "them with its display or with a reference before you rely on them.")},
                 true);
    flow.addSpace(5);
    Table table{{55, 45}, {{Tr::tr("What is unverified")}, {Tr::tr("Devices")}}};
    for (const QString &sentence : std::as_const(sentences))
        addLongRow(table, {{sentence}, {devices[sentence].join(u", "_s)}});
    flow.addTable(table);
}

void addDeviceSheets(PageFlow &flow, const ReportContent &content)
{
    addHeading(flow, Tr::tr("Devices"));
    if (content.devices.empty())
        flow.addText({Tr::tr("There are no devices.")});
    for (const ReportDevice &device : content.devices) {
        addSubheading(flow, deviceTitle(device.sheet));
        const DeviceSheet sheet = forCustomer(device.sheet).sheet;
        flow.addTable(factTable(device, sheet));
        if (!sheet.parameters.empty()) {
            flow.addSpace(6);
            flow.addTable(parameterTable(sheet.parameters));
        }
        flow.addSpace(4);
    }
}

void addChanges(PageFlow &flow, const ReportContent &content)
{
    addHeading(flow, Tr::tr("Changes made"));
    if (content.changes.empty()) {
        flow.addText(
            {Tr::tr("No write to a device was logged in the time that this report covers.")});
        return;
    }
    Table table{{32, 68}, {{Tr::tr("Time")}, {Tr::tr("Change")}}};
    for (const Event &change : content.changes)
        addLongRow(table, {{printedTime(change.time)}, {change.text}});
    flow.addTable(table);
}

void addNotes(PageFlow &flow, const ReportContent &content)
{
    if (content.notes.empty())
        return;
    addHeading(flow, Tr::tr("Notes"));
    Table table{{32, 68}, {{Tr::tr("Time")}, {Tr::tr("Note")}}};
    for (const Event &note : content.notes)
        addLongRow(table, {{printedTime(note.time)}, {note.text}});
    flow.addTable(table);
}

void addLineQuality(PageFlow &flow, const ReportContent &content)
{
    Table table{{30, 12, 12, 12, 10, 12, 12},
                {{Tr::tr("Device")},
                 atRight({Tr::tr("Good frames")}),
                 atRight({Tr::tr("Timeouts")}),
                 atRight({Tr::tr("Bad frames")}),
                 atRight({Tr::tr("Errors")}),
                 atRight({Tr::tr("Mean response")}),
                 atRight({Tr::tr("Slowest response")})}};
    for (const ReportDevice &device : content.devices) {
        if (!device.sheet.quality)
            continue;
        const LineQuality &quality = *device.sheet.quality;
        const auto tries = static_cast<double>(quality.replies + quality.errors());
        const QString errors =
            tries > 0
                ? formatNumber(100 * static_cast<double>(quality.errors()) / tries, 2) + u" %"_s
                : u"–"_s;
        table.rows.push_back({{{deviceTitle(device.sheet)},
                               atRight({QString::number(quality.replies)}),
                               atRight({QString::number(quality.timeouts)}),
                               atRight({QString::number(quality.badFrames)}),
                               atRight({errors}),
                               atRight({responseText(quality, quality.meanResponse())}),
                               atRight({responseText(quality, quality.slowestResponse)})}});
    }
    addHeading(flow, Tr::tr("Line quality"));
    if (table.rows.empty())
        flow.addText({Tr::tr("The recording holds no counts of frames.")});
    else
        flow.addTable(table);
}

void addTrends(PageFlow &flow, const ReportContent &content, History &history)
{
    const std::optional<TimeSpan> span = history.span();
    if (!span || span->length() <= 0ms)
        return;
    const PictureOptions options{
        .size = {860, 340}, .pixelRatio = 2, .heading = printedSpan(*span)};
    bool first = true;
    for (const ReportDevice &device : content.devices) {
        TrendContent trend{&history, device.series, {}, {}, device.sheet.simulated};
        for (Series &series : trend.series)
            series.style.visible &= series.point.kind == PointKind::Analog;
        if (std::ranges::none_of(trend.series, [](const Series &one) { return one.style.visible; }))
            continue;
        if (std::exchange(first, false))
            addHeading(flow, Tr::tr("Trend"));
        addSubheading(flow, deviceTitle(device.sheet));
        flow.addPicture(options.size, [=] { return renderTrend(trend, *span, options); });
    }
}

} // namespace lc
