#pragma once

#include "ui/widgets/theme.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace lc {

class LoopCheck;

/// Tells a person who stands at the cabinet what to apply, and what the channel reads.
class PromptPanel : public QWidget
{
    Q_OBJECT

public:
    explicit PromptPanel(QWidget *parent = nullptr);

    void showCheck(const LoopCheck &check, bool shelved);
    /// In place of a prompt, while no check runs.
    void showText(Tone tone, const QString &title, const QString &text);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void showWait(const LoopCheck &check);
    void fitStatus();
    void setLargeText(QLabel *label, const QString &text, double scale, double smallest);

    double m_statusScale = 1;
    Tone m_tone = Tone::Neutral;
    QLabel *m_title;
    QWidget *m_figures;
    QLabel *m_step;
    QLabel *m_target;
    QLabel *m_reading;
    QLabel *m_status;
    QProgressBar *m_timeBar;
    QLabel *m_time;
    QLabel *m_caption;
};

} // namespace lc
