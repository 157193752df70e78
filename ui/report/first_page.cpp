#include "core/base/text.h"
#include "ui/report/report_look.h"
#include "ui/report/report_sections.h"

#include <QRegularExpression>

#include <algorithm>
#include <limits>

namespace lc {
namespace {

enum class FaultForm { InFull, ByChannel, ByDevice };

constexpr std::size_t allRows = std::numeric_limits<std::size_t>::max();

/// How much of each list the first page has room for.
struct Brevity {
    FaultForm form = FaultForm::InFull;
    std::size_t otherRows = allRows;
    std::size_t faultEntries = allRows;
};

void addVerdictBox(PageFlow &flow, const JobVerdict &verdict)
{
    Tone tone = verdict.begun ? Tone::Warning : Tone::Neutral;
    if (verdict.outcome != JobOutcome::Incomplete)
        tone = verdict.outcome == JobOutcome::Passed ? Tone::Good : Tone::Bad;
    Ink title = toned(verdict.title(), tone);
    title.size = 15;
    const QString counts =
        verdict.begun ? verdict.countsText()
                      : Tr::tr("This report describes the devices only. It proves no signal.");
    const Ink padding{.size = 2};
    Table box{.shares = {1, 80, 1}};
    for (const Ink &line : {padding, title, Ink{counts, 9.5}, padding})
        box.rows.push_back({{padding, line}, washOf(tone), false, false});
    flow.addTable(box);
}

void addFindings(PageFlow &flow, const QString &title, const std::vector<LoopFinding> &findings,
                 std::size_t most = allRows)
{
    if (findings.empty())
        return;
    addSubheading(flow, title);
    Table table{.shares = {34, 66}};
    const std::size_t shown = std::min(most, findings.size());
    for (std::size_t i = 0; i < shown; ++i)
        addLongRow(table, {{findings[i].subject}, {unbroken(findings[i].text)}});
    if (shown < findings.size()) {
        table.rows.push_back({{across(
            2,
            muted(Tr::tr("%1 more, under \"Findings in full\".").arg(findings.size() - shown)))}});
    }
    flow.addTable(table);
}

/// Such as "ch0–ch7, ch9".
QString pointRanges(const QStringList &points)
{
    const QRegularExpression numbered(u"^(.*?)(\\d{1,6})$"_s);
    const auto follows = [&](const QString &before, const QString &point) {
        const QRegularExpressionMatch match = numbered.match(before);
        return match.hasMatch() &&
               point == match.captured(1) + QString::number(match.captured(2).toInt() + 1);
    };
    QStringList parts;
    for (qsizetype first = 0, last = 0; first < points.size(); first = ++last) {
        while (last + 1 < points.size() && follows(points[last], points[last + 1]))
            ++last;
        parts << (last == first ? points[first] : points[first] + u'–' + points[last]);
    }
    return parts.join(u", "_s);
}

std::vector<std::vector<Ink>> briefFaults(const JobVerdict &verdict, FaultForm form)
{
    std::vector<std::vector<Ink>> entries;
    for (const DeviceVerdict &device : verdict.devices) {
        QStringList points;
        for (const ChannelVerdict &channel : device.channels) {
            if (!channel.hasFault())
                continue;
            points << channel.point;
            if (form == FaultForm::ByChannel) {
                entries.push_back(
                    {{u"%1, %2"_s.arg(device.name, channel.title())},
                     toned(channel.standing == Standing::Failed ? channel.text()
                                                                : Tr::tr("Failed elsewhere"),
                           Tone::Bad)});
            }
        }
        if (form == FaultForm::ByDevice && !points.isEmpty())
            entries.push_back({{device.name}, toned(pointRanges(points), Tone::Bad)});
    }
    return entries;
}

QString faultsTitle(const JobVerdict &verdict)
{
    return Tr::tr("Open faults: %1").arg(verdict.faults.size());
}

void addBriefFaults(PageFlow &flow, const JobVerdict &verdict, const Brevity &brevity)
{
    const std::vector<std::vector<Ink>> entries = briefFaults(verdict, brevity.form);
    if (entries.empty())
        return;
    const double share = brevity.form == FaultForm::ByChannel ? 36 : 27;
    Table table{.shares = {share, 50 - share, share, 50 - share}};
    const std::size_t shown = std::min(brevity.faultEntries, entries.size());
    for (std::size_t i = 0; i < shown; ++i) {
        if (i % 2 == 0)
            table.rows.emplace_back();
        std::ranges::copy(entries[i], std::back_inserter(table.rows.back().cells));
    }
    const QString more =
        shown == entries.size()
            ? Tr::tr("Each is described under \"Findings in full\".")
            : Tr::tr("Further devices with faults: %1. Each fault is described under \"Findings "
                     "in full\".")
                  .arg(entries.size() - shown);
    table.rows.push_back({{across(4, muted(more))}});
    addSubheading(flow, faultsTitle(verdict));
    flow.addTable(table);
}

void addLists(PageFlow &flow, const ReportContent &content, const Brevity &brevity)
{
    const JobVerdict &verdict = content.verdict;
    if (brevity.form == FaultForm::InFull)
        addFindings(flow, faultsTitle(verdict), verdict.faults);
    else
        addBriefFaults(flow, verdict, brevity);
    if (verdict.begun) {
        addFindings(flow, Tr::tr("Still to check"), verdict.missing, brevity.otherRows);
        addFindings(flow, Tr::tr("Set aside"), verdict.remarks, brevity.otherRows);
    }
    std::vector<LoopFinding> doubts;
    for (const QString &doubt : content.doubts)
        doubts.push_back({.subject = Tr::tr("Recording"), .text = doubt});
    addFindings(flow, Tr::tr("Gaps in the record"), doubts, brevity.otherRows);
}

/// From the fullest to the briefest. No page holds more than 50 rows.
std::vector<Brevity> brevitiesFor(std::size_t faults)
{
    std::vector<Brevity> all;
    const auto add = [&all](FaultForm form, std::initializer_list<std::size_t> otherRows) {
        for (const std::size_t rows : otherRows)
            all.push_back({form, rows});
    };
    if (faults <= 50)
        add(FaultForm::InFull, {allRows, 10, 6, 3});
    if (faults <= 100)
        add(FaultForm::ByChannel, {3, 1});
    add(FaultForm::ByDevice, {3, 1, 0});
    for (const std::size_t entries : {48, 32, 24, 16, 8, 2})
        all.push_back({FaultForm::ByDevice, 0, entries});
    return all;
}

} // namespace

bool addFirstPage(PageFlow &flow, const ReportContent &content)
{
    addTitle(flow, content);
    addVerdictBox(flow, content.verdict);
    const std::vector<Brevity> all = brevitiesFor(content.verdict.faults.size());
    const auto fitting = std::find_if(all.begin(), all.end() - 1, [&](const Brevity &brevity) {
        PageFlow trial = flow;
        addLists(trial, content, brevity);
        return trial.pages().size() == 1;
    });
    addLists(flow, content, *fitting);
    return fitting->form == FaultForm::InFull && fitting->otherRows == allRows;
}

void addFindingsInFull(PageFlow &flow, const ReportContent &content)
{
    addHeading(flow, Tr::tr("Findings in full"));
    addLists(flow, content, {});
}

} // namespace lc
