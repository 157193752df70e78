#pragma once

#include <QStringList>

namespace lc {

/// Each gives those that still exist, the latest first.
QStringList recentSites();
QStringList recentJobs();

void rememberSite(const QString &path);
/// Only the latest demo is remembered, so that rehearsing pushes no real job out.
void rememberJob(const QString &path, bool demo);

/// The job that was last begun on a site file; empty if there is none.
QString jobOfSite(const QString &sitePath);
void rememberJobOfSite(const QString &sitePath, const QString &jobPath);

/// Such as "Pump house, begun 2026-03-01 08:15". A job that cannot be read goes by its folder.
QString jobLabel(const QString &path);
/// The site's own name, or else that of its file.
QString siteLabel(const QString &path);

} // namespace lc
