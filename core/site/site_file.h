#pragma once

#include "core/site/site.h"

namespace lc {

constexpr QStringView siteSuffix = u"lcsite";
constexpr std::size_t maxSiteDevices = 512;

/// Refuses a file with any wrong field, and names it. See docs/site-files.md.
Result<Site> loadSite(const QString &path);

Status saveSite(const QString &path, const Site &site);

/// Each line once, in the order of their first devices.
std::vector<LinkAddress> linesOf(const Site &site);

/// Moves every device of one line to another.
void moveLine(Site &site, const LinkAddress &from, const LinkAddress &to);

} // namespace lc
