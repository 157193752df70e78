#include "tests/support/made_readings.h"

#include "core/base/text.h"
#include "core/recording/recorder.h"

namespace lc::test {

Source currentInputs(int channels, const QString &id)
{
    Source source{.id = id, .name = u"Rack"_s};
    for (int i = 0; i < channels; ++i) {
        source.series.push_back(
            {id, source.name,
             Point{.id = u"ch%1"_s.arg(i), .unit = u"mA"_s, .decimals = 3, .range = Range{0, 20}}});
    }
    return source;
}

std::vector<Reading> madeReadings(int count, Milliseconds interval,
                                  const std::function<Samples(int)> &samplesAt)
{
    std::vector<Reading> readings;
    readings.reserve(count);
    for (int i = 0; i < count; ++i)
        readings.push_back({noon + i * interval, samplesAt(i)});
    return readings;
}

Status writeRecording(const QString &path, const Source &source,
                      const std::vector<Reading> &readings, const std::vector<Event> &events)
{
    const auto recorder = Recorder::create(path);
    if (!recorder)
        return recorder.error();
    (*recorder)->describe(source);
    for (const Reading &reading : readings)
        (*recorder)->append(source.id, reading);
    for (const Event &event : events)
        (*recorder)->log(event);
    return (*recorder)->close();
}

} // namespace lc::test
