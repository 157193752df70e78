#pragma once

#include <QStyledItemDelegate>

namespace lc {

class PointTableModel;

/// Paints the cells of a PointTable: a tick in the curve's colour, and values that show their age.
class PointDelegate : public QStyledItemDelegate
{
public:
    PointDelegate(const PointTableModel *points, QObject *parent);

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;

protected:
    bool editorEvent(QEvent *event, QAbstractItemModel *model, const QStyleOptionViewItem &option,
                     const QModelIndex &index) override;

private:
    void paintName(QPainter &painter, const QStyleOptionViewItem &option,
                   const QModelIndex &index) const;

    const PointTableModel *m_points;
};

} // namespace lc
