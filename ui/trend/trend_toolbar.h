#pragma once

#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QToolButton;

namespace lc {

class TrendView;

/// The buttons above a trend.
class TrendToolbar : public QWidget
{
    Q_OBJECT

public:
    explicit TrendToolbar(TrendView *view, QWidget *parent = nullptr);

    /// Adds a button before those that save and export.
    void addTool(QAction *action);

signals:
    void pictureRequested();
    void exportRequested();

private:
    void addLengths();
    void showState();

    TrendView *m_view;
    QToolButton *m_pause;
    QComboBox *m_length;
    QToolButton *m_cursorA;
    QToolButton *m_cursorB;
    QHBoxLayout *m_tools;
};

} // namespace lc
