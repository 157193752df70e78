#pragma once

#include <QTableView>

namespace lc {

class ChannelModel;

/// The cells of a channel list, with a spreadsheet's keys.
class ChannelGrid : public QTableView
{
    Q_OBJECT

public:
    explicit ChannelGrid(ChannelModel *cells, QWidget *parent = nullptr);

    /// The selected cells, or else the current one. It first takes what is being typed.
    QRect block();

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint) override;
    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex &index,
                                                         const QEvent *event) const override;

private:
    void stepDown();

    bool m_stepping = false;
};

} // namespace lc
