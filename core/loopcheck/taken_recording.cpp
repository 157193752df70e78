#include "core/loopcheck/taken_recording.h"

#include "core/base/text.h"
#include "core/loopcheck/documents.h"
#include "core/recording/recording.h"

namespace lc {
namespace {

class TakenRecording : public History
{
public:
    TakenRecording(std::unique_ptr<Recording> recording, QJsonObject ownIds)
        : m_recording(std::move(recording)), m_ownIds(std::move(ownIds))
    {
    }

    std::optional<TimeSpan> span() const override { return m_recording->span(); }
    std::vector<Bucket> buckets(const SeriesKey &key, TimeSpan within, int columns) override
    {
        return m_recording->buckets(ownKey(key), within, columns);
    }
    std::optional<TimedSample> sampleAt(const SeriesKey &key, Timestamp time) override
    {
        return m_recording->sampleAt(ownKey(key), time);
    }
    Statistics statistics(const SeriesKey &key, TimeSpan within) override
    {
        return m_recording->statistics(ownKey(key), within);
    }

private:
    /// A device that it lacks gets no id, and so no values.
    SeriesKey ownKey(const SeriesKey &key) const
    {
        return {m_ownIds.value(key.device).toString(), key.point, key.unit};
    }

    std::unique_ptr<Recording> m_recording;
    QJsonObject m_ownIds;
};

} // namespace

QString recordingKey(const Recording &recording)
{
    if (const std::optional<TimeSpan> span = recording.span())
        return timeToJson(span->from);
    const std::vector<Event> events = recording.events();
    return events.empty() ? u"empty"_s : timeToJson(events.front().time);
}

QJsonObject withTakenRecording(QJsonObject takenIn, const QString &key,
                               const QMap<QString, QString> &ids)
{
    QJsonObject ownIds;
    for (const auto &[own, jobs] : ids.asKeyValueRange())
        ownIds[jobs] = own;
    takenIn[key] = ownIds;
    return takenIn;
}

std::unique_ptr<History> underJobsIds(std::unique_ptr<Recording> recording,
                                      const QJsonObject &takenIn)
{
    const QJsonValue ownIds = takenIn.value(recordingKey(*recording));
    if (!ownIds.isObject())
        return recording;
    return std::make_unique<TakenRecording>(std::move(recording), ownIds.toObject());
}

} // namespace lc
