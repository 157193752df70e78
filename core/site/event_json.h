#pragma once

#include "core/base/event.h"
#include "core/base/json_fields.h"

#include <QJsonArray>

namespace lc {

QJsonArray eventsToJson(const std::vector<Event> &events);
std::vector<Event> eventsFromJson(const JsonFields &fields, QStringView key);

/// Adds those of `more` that the log lacks, each at its time, and returns them.
std::vector<Event> mergeInto(std::vector<Event> &log, const std::vector<Event> &more);

/// The document that lists the writes under way. Only a crash leaves any in it.
constexpr QStringView writesDocument = u"writes-under-way";

QJsonObject writesToJson(const std::vector<Event> &writes);
std::vector<Event> unfinishedWrites(const QJsonObject &document);

} // namespace lc
