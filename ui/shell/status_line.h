#pragma once

#include "core/base/time.h"

#include <QStatusBar>

#include <deque>

class QLabel;

namespace lc {

class Station;

/// The rate of readings, the count of errors, and the recording.
class StatusLine : public QStatusBar
{
    Q_OBJECT

public:
    explicit StatusLine(Station &station, QWidget *parent = nullptr);

private:
    void showRate();
    void showRecording();

    Station &m_station;
    qint64 m_goodReadings = 0;
    std::deque<std::pair<Instant, qint64>> m_counts;
    QLabel *m_rate;
    QLabel *m_errors;
    QLabel *m_recording;
};

} // namespace lc
