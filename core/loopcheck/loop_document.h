#pragma once

#include "core/loopcheck/documents.h"
#include "core/loopcheck/loop_job.h"

namespace lc {

constexpr DocumentKind loopDocument{u"loop-check", 2};

QJsonObject loopJobToJson(const LoopJob &job);
/// Quicker for a large job: the devices that are as `before` are taken from its document.
QJsonObject loopJobToJson(const LoopJob &job, const LoopJob &before, const QJsonObject &document);
/// Of either version. An empty document is an empty job.
Result<LoopJob> loopJobFromJson(const QJsonObject &document);

} // namespace lc
