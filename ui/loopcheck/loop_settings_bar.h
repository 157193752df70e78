#pragma once

#include "core/loopcheck/loop_plan.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace lc {

/// The row of fields above the loop check: span, points, tolerance and times.
class LoopSettingsBar : public QWidget
{
    Q_OBJECT

public:
    explicit LoopSettingsBar(QWidget *parent = nullptr);

    /// Emits nothing.
    void setSettings(const LoopSettings &settings);
    /// Shows the span that applies while its fields are empty.
    void describe(const std::vector<Series> &series);
    Result<LoopSettings> settings() const;

signals:
    void changed();

private:
    QLineEdit *m_from;
    QLineEdit *m_to;
    QLabel *m_unit;
    QLineEdit *m_points;
    QLineEdit *m_tolerance;
    QComboBox *m_basis;
    QLineEdit *m_settling;
    QLineEdit *m_patience;
};

} // namespace lc
