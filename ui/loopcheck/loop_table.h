#pragma once

#include <QTableView>

namespace lc {

class LoopTableModel;

/// Shows a LoopTableModel. Space ticks the present row, whichever column has the focus.
class LoopTable : public QTableView
{
    Q_OBJECT

public:
    explicit LoopTable(LoopTableModel *channels, QWidget *parent = nullptr);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void planColumns();

    LoopTableModel *m_channels;
    int m_plannedFor = 0; ///< The column "As found".
};

} // namespace lc
