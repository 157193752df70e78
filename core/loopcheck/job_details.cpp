#include "core/loopcheck/job_details.h"

#include "core/base/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace lc {
namespace {

/// Empty if no day passes the test.
template <typename Test>
QString daysWhere(const std::set<QDate> &days, const Test &test)
{
    QStringList found;
    for (const QDate day : days) {
        if (test(day))
            found << day.toString(Qt::ISODate);
    }
    if (found.size() <= 3)
        return found.join(u", "_s);
    return Tr::tr("%1 days from %2 to %3").arg(found.size()).arg(found.front(), found.back());
}

} // namespace

bool CalibratorRecord::isUsedOn(QDate day) const
{
    return (usedFrom.isNull() || usedFrom <= day) && (usedUntil.isNull() || day <= usedUntil);
}

QString CalibratorRecord::text() const
{
    const QString name = model.isEmpty() ? Tr::tr("Model not given") : model;
    return serialNumber.isEmpty() ? name : Tr::tr("%1, serial number %2").arg(name, serialNumber);
}

std::vector<CalibratorRecord> JobDetails::calibratorsOn(QDate day) const
{
    std::vector<CalibratorRecord> used = calibrators;
    std::erase_if(used, [day](const CalibratorRecord &one) { return !one.isUsedOn(day); });
    return used;
}

QStringList calibratorProblems(const JobDetails &details, const std::set<QDate> &days)
{
    QStringList problems;
    for (const CalibratorRecord &one : details.calibrators) {
        const QString late =
            daysWhere(days, [&](QDate day) { return one.isUsedOn(day) && one.isOverdueOn(day); });
        if (!late.isEmpty()) {
            problems << Tr::tr("The calibrator (%1) was overdue: its calibration was due on %2, "
                               "and it was used on %3.")
                            .arg(one.text(), one.due.toString(Qt::ISODate), late);
        }
    }
    const QString bare =
        daysWhere(days, [&](QDate day) { return details.calibratorsOn(day).empty(); });
    if (!bare.isEmpty())
        problems << Tr::tr("No calibrator is named for the checks of %1.").arg(bare);
    return problems;
}

Result<QDate> parseDay(const QString &text)
{
    // A Chinese input method gives digits and marks of full width.
    const QString plain = text.normalized(QString::NormalizationForm_KC).trimmed();
    if (plain.isEmpty())
        return QDate();
    const QRegularExpressionMatch match =
        QRegularExpression(u"^([12]\\d{3})[-/.年](\\d\\d?)[-/.月](\\d\\d?)日?$"_s).match(plain);
    const QDate day(match.captured(1).toInt(), match.captured(2).toInt(),
                    match.captured(3).toInt());
    if (day.isValid())
        return day;
    return Error{ErrorKind::Invalid,
                 Tr::tr("\"%1\" is not a date. Type the year first, as in 2027-03-31.").arg(plain)};
}

} // namespace lc
