#pragma once

#include "core/base/result.h"

#include <QDate>
#include <QStringList>

#include <set>
#include <vector>

namespace lc {

/// The instrument that applied the signals. A date that is not known is null.
struct CalibratorRecord {
    QString model;
    QString serialNumber;
    QDate due; ///< The last day on which its own calibration holds.
    /// The days on which it was used. Without them it serves for the whole job.
    QDate usedFrom;
    QDate usedUntil;

    bool isUsedOn(QDate day) const;
    bool isOverdueOn(QDate day) const { return due.isValid() && day > due; }
    /// Its model and serial number.
    QString text() const;
    bool operator==(const CalibratorRecord &) const = default;
};

/// What the technician says about a job, for its certificate.
struct JobDetails {
    static constexpr std::size_t maxCalibrators = 8;
    static constexpr qsizetype longestComments = 4000;

    QString customer;
    QString company;
    QByteArray logo; ///< A small PNG.
    std::vector<CalibratorRecord> calibrators;
    QString comments;

    std::vector<CalibratorRecord> calibratorsOn(QDate day) const;
    bool operator==(const JobDetails &) const = default;
};

/// A sentence for each thing that keeps the checks of these days from being traceable.
QStringList calibratorProblems(const JobDetails &details, const std::set<QDate> &days);

/// Takes the year first, since 03/04 is two different days. An empty text is a null date.
Result<QDate> parseDay(const QString &text);

} // namespace lc
