#pragma once

namespace lc {

class AlarmMonitor;
class TrendPane;

/// Keeps a pane's row alarms and limit lines up to date, whichever series it shows, until either
/// of the two goes.
void showAlarms(AlarmMonitor &monitor, TrendPane &pane);

} // namespace lc
