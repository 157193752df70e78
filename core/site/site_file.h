#pragma once

#include "core/site/site.h"

#include <QJsonObject>

namespace lc {

constexpr QStringView siteSuffix = u"lcsite";
constexpr std::size_t maxSiteDevices = 512;

/// Refuses a file with any wrong field, and names it. See docs/site-files.md.
Result<Site> loadSite(const QString &path);

Status saveSite(const QString &path, const Site &site);

/// The content of a site file, for a file that holds a site among other things.
QJsonObject siteToJson(const Site &site);
/// `path` is that of the file, for the message.
Result<Site> siteFromJson(const QJsonObject &content, const QString &path);

/// Each line once, in the order of their first devices.
std::vector<LinkAddress> linesOf(const Site &site);

/// Moves every device of one line to another.
void moveLine(Site &site, const LinkAddress &from, const LinkAddress &to);

} // namespace lc
