#pragma once

#include "core/loopcheck/documents.h"
#include "core/loopcheck/loop_results.h"

namespace lc {

constexpr DocumentKind loopDocument{u"loop-check", 1};

QJsonObject loopResultsToJson(const LoopResults &results);
/// An empty document holds no results.
Result<LoopResults> loopResultsFromJson(const QJsonObject &document);

} // namespace lc
