#pragma once

#include "core/alarms/alarm_limits.h"
#include "core/base/result.h"
#include "core/base/series.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace lc {

class PointDialog;

/// The section of a PointDialog that sets a point's alarms.
class AlarmLimitsEditor : public QWidget
{
    Q_OBJECT

public:
    /// Adds itself to the dialog, follows its unit, and holds back OK while a field is wrong.
    AlarmLimitsEditor(const Series &series, const AlarmLimits &limits, PointDialog &dialog);

    /// As edited. It holds a value once the dialog has been accepted.
    Result<AlarmLimits> limits() const;

private:
    void layOut(PointKind kind);
    void showUnit(const QString &unit);

    QLineEdit *m_high;
    QLineEdit *m_low;
    QLineEdit *m_hysteresis;
    QLineEdit *m_delay;
    QCheckBox *m_watchLoop;
    std::vector<QLabel *> m_units;
};

} // namespace lc
