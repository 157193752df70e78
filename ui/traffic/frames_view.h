#pragma once

#include <QWidget>

class QTableView;
class QToolButton;

namespace lc {

class TrafficFilter;
class TrafficLog;
class TrafficModel;

/// Every frame on every line, with filter, pause, copy and save.
class FramesView : public QWidget
{
    Q_OBJECT

public:
    explicit FramesView(const TrafficLog &log, QWidget *parent = nullptr);

    /// The selected rows, or else all that pass the filter.
    QString text() const;
    void saveTo(const QString &path);

signals:
    void failed(const QString &message);

private:
    QLayout *buildTools();
    void buildTable();
    void refresh();

    TrafficModel *m_model;
    TrafficFilter *m_filter;
    QTableView *m_table;
    QToolButton *m_pause;
    bool m_following = true;
};

} // namespace lc
