#include "core/loopcheck/loop_document.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace lc {
namespace {

constexpr std::array<QStringView, 5> outcomeKeys = {u"pass", u"fail", u"no response", u"not steady",
                                                    u"no reading"};

std::optional<StepOutcome> stepOutcomeFromKey(QStringView key)
{
    const auto place = std::ranges::find(outcomeKeys, key) - outcomeKeys.begin();
    return place < std::ssize(outcomeKeys) ? std::optional(static_cast<StepOutcome>(place))
                                           : std::nullopt;
}

QJsonObject runToJson(const LoopRun &run)
{
    QJsonArray points;
    for (std::size_t i = 0; i < run.spec.points.size(); ++i) {
        QJsonObject point{{u"percent"_s, run.spec.points[i]}};
        if (i < run.steps.size()) {
            const LoopStep &step = run.steps[i];
            point[u"time"] = timeToJson(step.time);
            point[u"outcome"] = outcomeKeys.at(static_cast<std::size_t>(step.outcome)).toString();
            if (step.measured)
                point[u"measured"] = *step.measured;
        }
        points.append(point);
    }
    QJsonObject json{{u"time"_s, timeToJson(run.time)},
                     {u"unit"_s, run.spec.unit},
                     {u"decimals"_s, run.spec.decimals},
                     {u"from"_s, run.spec.span.low},
                     {u"to"_s, run.spec.span.high},
                     {u"fullScale"_s, run.spec.fullScale},
                     {u"tolerancePercent"_s, run.spec.tolerancePercent},
                     {u"points"_s, points}};
    if (!run.crossedWith.isEmpty())
        json[u"crossedWith"] = run.crossedWith;
    return json;
}

double neededNumber(const JsonFields &fields, QStringView key)
{
    const std::optional<double> value = fields.number(key);
    if (!value)
        fields.reject(key);
    return value.value_or(0);
}

LoopRun runFromJson(const JsonFields &json)
{
    LoopRun run{.time = timeFromJson(json, u"time"),
                .spec = {.unit = json.text(u"unit"),
                         .decimals = json.integer(u"decimals", 0, 15, 3),
                         .span = {neededNumber(json, u"from"), neededNumber(json, u"to")},
                         .fullScale = neededNumber(json, u"fullScale"),
                         .tolerancePercent = neededNumber(json, u"tolerancePercent")},
                .crossedWith = json.text(u"crossedWith")};
    if (run.spec.fullScale <= 0)
        json.reject(u"fullScale");
    for (const JsonFields &point : json.objects(u"points")) {
        run.spec.points.push_back(neededNumber(point, u"percent"));
        if (!point.has(u"outcome"))
            continue;
        const StepOutcome outcome = point.word(u"outcome", stepOutcomeFromKey, StepOutcome::Fail);
        const bool valued = outcome != StepOutcome::Unsettled && outcome != StepOutcome::NoReading;
        run.steps.push_back(
            {timeFromJson(point, u"time"), outcome,
             valued ? std::optional(neededNumber(point, u"measured")) : std::nullopt});
        if (run.steps.size() != run.spec.points.size())
            point.reject(u"outcome");
    }
    return run;
}

QJsonObject channelToJson(const ChannelResult &result)
{
    QJsonObject json{{u"device"_s, result.device},
                     {u"point"_s, result.point},
                     {u"name"_s, result.name},
                     {u"asFound"_s, runToJson(result.asFound)}};
    if (result.asLeft)
        json[u"asLeft"] = runToJson(*result.asLeft);
    return json;
}

} // namespace

QJsonObject loopResultsToJson(const LoopResults &results)
{
    return loopDocument.stamped({{u"channels"_s, jsonArrayOf(results, channelToJson)}});
}

Result<LoopResults> loopResultsFromJson(const QJsonObject &document)
{
    const JsonFields fields(document);
    LoopResults results;
    for (const JsonFields &json : fields.objects(u"channels")) {
        results.push_back({json.text(u"device"), json.text(u"point"), json.text(u"name"),
                           runFromJson(json.object(u"asFound"))});
        if (json.has(u"asLeft"))
            results.back().asLeft = runFromJson(json.object(u"asLeft"));
    }
    if (const Status sound = loopDocument.check(fields); !sound)
        return sound.error();
    return results;
}

} // namespace lc
