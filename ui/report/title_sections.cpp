#include "core/base/text.h"
#include "ui/report/report_look.h"
#include "ui/report/report_sections.h"

#include <QFileInfo>

namespace lc {
namespace {

QString calibratorLine(const CalibratorRecord &calibrator)
{
    const QString from = calibrator.usedFrom.toString(Qt::ISODate);
    const QString until = calibrator.usedUntil.toString(Qt::ISODate);
    const QString line = calibrator.due.isValid()
                             ? Tr::tr("%1. Calibration due %2.")
                                   .arg(calibrator.text(), calibrator.due.toString(Qt::ISODate))
                             : Tr::tr("%1. Its due date is not given.").arg(calibrator.text());
    if (from.isEmpty())
        return until.isEmpty() ? line : Tr::tr("%1 Used until %2.").arg(line, until);
    return until.isEmpty() ? Tr::tr("%1 Used from %2.").arg(line, from)
                           : Tr::tr("%1 Used from %2 until %3.").arg(line, from, until);
}

QString recordingNames(const QStringList &paths)
{
    const auto nameOf = [](const QString &path) { return QFileInfo(path).fileName(); };
    if (paths.size() <= 1)
        return nameOf(paths.value(0));
    return Tr::tr("%1 files, from %2 to %3")
        .arg(paths.size())
        .arg(nameOf(paths.front()), nameOf(paths.back()));
}

} // namespace

void addTitle(PageFlow &flow, const ReportContent &content)
{
    const JobDetails &details = content.details;
    flow.addText(strong(Tr::tr("Commissioning report"), 22));
    flow.addSpace(14);
    Table table{.shares = {18, 82}};
    const auto addRow = [&](const QString &label, const Ink &value) {
        if (!value.text.isEmpty())
            table.rows.push_back({{muted(label), value}});
    };
    addRow(Tr::tr("Site"), strong(content.info.name));
    addRow(Tr::tr("Customer"), {details.customer});
    addRow(Tr::tr("Company"), {details.company});
    addRow(Tr::tr("Technician"), {content.info.technician});
    for (const CalibratorRecord &calibrator : details.calibrators)
        addRow(Tr::tr("Calibrator"), {calibratorLine(calibrator)});
    for (const QString &problem : calibratorProblems(details, content.checkDays()))
        addRow({}, toned(problem, Tone::Bad));
    if (const std::optional<TimeSpan> checks = content.checkSpan())
        addRow(Tr::tr("Loop check"), {printedSpan(*checks)});
    if (content.period)
        addRow(Tr::tr("Readings"), {printedSpan(*content.period)});
    addRow(Tr::tr("Issued"), {printedTime(content.made)});
    addRow(Tr::tr("Recording"), {recordingNames(content.recordings)});
    flow.addTable(table);
    flow.addSpace(12);
}

void addComments(PageFlow &flow, const ReportContent &content)
{
    if (content.details.comments.isEmpty())
        return;
    addHeading(flow, Tr::tr("Comments"));
    for (const QString &piece : pageSizedPieces(content.details.comments))
        flow.addText({piece.isEmpty() ? u" "_s : piece});
}

void addSignatures(PageFlow &flow, const ReportContent &content)
{
    addHeading(flow, Tr::tr("Signatures"));
    const auto row = [](const QString &role, const QString &name, bool keep) {
        const QString room = u"\n\n"_s;
        return TableRow{{muted(room + role), {room + name}, {}, {}}, {}, keep};
    };
    flow.addTable({{18, 30, 36, 16},
                   {{}, {Tr::tr("Printed name")}, {Tr::tr("Signature")}, {Tr::tr("Date")}},
                   {row(Tr::tr("Technician"), content.info.technician, true),
                    row(Tr::tr("Customer"), {}, false)}});
}

} // namespace lc
