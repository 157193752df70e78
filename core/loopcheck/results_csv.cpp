#include "core/loopcheck/results_csv.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/loopcheck/run_listing.h"

#include <algorithm>

namespace lc {
namespace {

// Each list is in the order of its enumeration.
constexpr QStringView roleWords = u"as found,as left,insufficient repeat,other,elsewhere,discarded";
constexpr QStringView verdictWords = u"pass,fail,crossed,bridged,incomplete";
constexpr QStringView outcomeWords = u"pass,fail,no response,not steady,no reading";
constexpr QStringView basisWords = u"full scale,span,absolute";

constexpr QStringView resultHeadings =
    u"data,site,device,channel,tag,run,role,verdict,"
    u"time,point (%),applied,read,error,unit,error (%),result,"
    u"applied (scaled),read (scaled),error (scaled),scaled unit,"
    u"tolerance,tolerance basis,scale,low limit,high limit,line,address,range,"
    u"calibrator,calibrator overdue,spare,discarded because,comment";
constexpr QStringView numberHeadings =
    u"point (%),applied,read,error,error (%),applied (scaled),read (scaled),error (scaled),"
    u"tolerance,low limit,high limit";

template <typename Enum>
QString wordAmong(QStringView words, Enum value)
{
    return words.split(u',').at(static_cast<qsizetype>(value)).toString();
}

QString numberCell(std::optional<double> value, int decimals = -1)
{
    return value ? formatNumber(*value, decimals) : QString();
}

QString yesOrNo(bool yes)
{
    return yes ? u"yes"_s : u"no"_s;
}

QStringList pointCells(const LoopRun &run, std::size_t point, const RunScale &scaled)
{
    const LoopSpec &spec = run.spec;
    const LoopStep *step = point < run.steps.size() ? &run.steps[point] : nullptr;
    const std::optional<double> read = step ? step->measured : std::nullopt;
    const std::optional<double> error = run.error(point);
    const QDateTime time = step ? toLocalTime(step->time) : QDateTime();
    return {step ? time.toOffsetFromUtc(time.offsetFromUtc()).toString(Qt::ISODate) : QString(),
            formatNumber(spec.points[point]),
            numberCell(spec.target(point), spec.decimals),
            numberCell(read, spec.decimals),
            numberCell(error, spec.decimals),
            spec.unit,
            error ? formatNumber(spec.errorPercent(*error), 3) : QString(),
            step ? wordAmong(outcomeWords, step->outcome) : u"not reached"_s,
            scaled.value(spec.target(point)),
            scaled.value(read),
            scaled.error(spec.target(point), read),
            scaled.scale() ? scaled.scale()->unit : QString()};
}

QStringList termCells(const LoopRun &run, const ChannelSetup &today, const RunScale &scaled)
{
    // Limits go with the scale, since they are in its unit.
    const AlarmLimits &limits =
        run.origin && scaled.scale() == run.setup.scale ? run.setup.limits : today.limits;
    return {formatNumber(roundTo(run.spec.tolerance(), 9)),
            wordAmong(basisWords, run.spec.allowed.basis),
            scaled.scale() ? scaled.scale()->text() : QString(),
            numberCell(limits.low),
            numberCell(limits.high),
            run.origin ? run.origin->place.line.text() : QString(),
            run.origin ? QString::number(run.origin->place.address) : QString(),
            run.origin ? run.origin->input.text() : QString()};
}

QStringList calibratorCells(const JobDetails &details, Timestamp time)
{
    const QDate day = toLocalTime(time).date();
    QStringList names;
    bool overdue = false;
    bool dated = true;
    for (const CalibratorRecord &one : details.calibratorsOn(day)) {
        names << one.text();
        overdue = overdue || one.isOverdueOn(day);
        dated = dated && one.due.isValid();
    }
    return {names.join(u"; "_s),
            overdue || (dated && !names.isEmpty()) ? yesOrNo(overdue) : QString()};
}

void addChannelRows(CsvWriter &csv, const ReportContent &content, const DeviceVerdict &device,
                    const ChannelVerdict &channel)
{
    int number = 0;
    for (const LoopRun &run : content.runsOf(device.id, channel.point)) {
        const RunScale scaled(run, channel.setup);
        const QStringList first = {content.isSimulated(device.id, run) ? u"simulated"_s
                                                                       : u"measured"_s,
                                   content.info.name,
                                   device.name,
                                   channel.point,
                                   channel.setup.name,
                                   QString::number(++number),
                                   wordAmong(roleWords, roleOf(run, channel)),
                                   wordAmong(verdictWords, run.verdict())};
        const QStringList last = {yesOrNo(channel.spare.has_value()),
                                  run.discarded ? run.discarded->reason : QString(),
                                  channel.comment};
        for (std::size_t point = 0; point < run.spec.points.size(); ++point) {
            const Timestamp time = point < run.steps.size() ? run.steps[point].time : run.time;
            csv.addRow(first + pointCells(run, point, scaled) +
                       termCells(run, channel.setup, scaled) +
                       calibratorCells(content.details, time) + last);
        }
    }
}

} // namespace

CsvWriter resultsCsv(const ReportContent &content, char separator, bool decimalComma)
{
    const QStringList headings = resultHeadings.toString().split(u',');
    CsvWriter csv(separator);
    csv.addRow(headings);
    if (decimalComma) {
        QList<qsizetype> columns;
        for (const QStringView heading : numberHeadings.split(u','))
            columns << headings.indexOf(heading);
        csv.useDecimalComma(columns);
    }
    for (const DeviceVerdict &device : content.verdict.devices) {
        for (const ChannelVerdict &channel : device.channels)
            addChannelRows(csv, content, device, channel);
    }
    return csv;
}

} // namespace lc
