#pragma once

#include <QJsonObject>
#include <QMap>

#include <memory>

namespace lc {

class History;
class Recording;

/// For each recording that a job took in, which of its devices is which of the job's.
constexpr QStringView takenInDocument = u"taken-in";

/// The same for every copy of a recording, whatever its name: the time at which it begins.
QString recordingKey(const Recording &recording);

/// `ids` gives the job's id for each of the recording's own.
QJsonObject withTakenRecording(QJsonObject takenIn, const QString &key,
                               const QMap<QString, QString> &ids);

/// The recording under the job's device ids, where one that was taken in has others.
std::unique_ptr<History> underJobsIds(std::unique_ptr<Recording> recording,
                                      const QJsonObject &takenIn);

} // namespace lc
