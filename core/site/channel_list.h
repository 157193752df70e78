#pragma once

#include "core/csv/csv_reader.h"
#include "core/site/site.h"

namespace lc {

using PointSetups = QMap<QString, PointSetup>;

/// A spreadsheet of names, scales and limits. See docs/site-files.md.
CsvFormat channelListFormat();

/// The device's set-ups with the list applied. Columns that the list lacks stay as they were.
Result<PointSetups> readChannelList(CsvReader &reader, const std::vector<Point> &points,
                                    PointSetups setups);

/// Every point with all the columns, to be filled in and read back.
QByteArray writeChannelList(const std::vector<Point> &points, const PointSetups &setups);

} // namespace lc
