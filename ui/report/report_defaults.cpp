#include "ui/report/report_defaults.h"

#include <QSettings>

#include <algorithm>

namespace lc {
namespace {

constexpr auto technicianSetting = "report/technician";
constexpr auto companySetting = "report/company";
constexpr auto logoSetting = "report/logo";
constexpr auto calibratorSetting = "report/calibrator";

} // namespace

QString usualTechnician()
{
    return QSettings().value(technicianSetting).toString();
}

JobDetails usualDetails()
{
    const QSettings settings;
    JobDetails details{.company = settings.value(companySetting).toString(),
                       .logo = QByteArray::fromBase64(settings.value(logoSetting).toByteArray())};
    if (const QStringList parts = settings.value(calibratorSetting).toStringList();
        parts.size() == 3)
        details.calibrators = {{parts[0], parts[1], QDate::fromString(parts[2], Qt::ISODate)}};
    return details;
}

void rememberPeople(const QString &technician, const JobDetails &details)
{
    QSettings settings;
    settings.setValue(technicianSetting, technician);
    settings.setValue(companySetting, details.company);
    settings.setValue(logoSetting, QString::fromLatin1(details.logo.toBase64()));
}

void rememberCalibrator(const JobDetails &details)
{
    if (details.calibrators.empty())
        return;
    const CalibratorRecord last =
        std::ranges::max(details.calibrators, {}, [](const CalibratorRecord &one) {
            return std::tuple(one.usedUntil.isNull(), one.usedUntil, one.usedFrom);
        });
    QSettings().setValue(calibratorSetting, QStringList{last.model, last.serialNumber,
                                                        last.due.toString(Qt::ISODate)});
}

} // namespace lc
