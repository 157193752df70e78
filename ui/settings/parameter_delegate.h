#pragma once

#include <QStyledItemDelegate>

#include <functional>

namespace lc {

struct Parameter;

/// Draws the marks of the parameter table, and makes its editors.
class ParameterDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    /// Gives null for a group.
    using Lookup = std::function<const Parameter *(const QModelIndex &)>;

    ParameterDelegate(Lookup parameterAt, QObject *parent);

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    bool helpEvent(QHelpEvent *event, QAbstractItemView *view, const QStyleOptionViewItem &option,
                   const QModelIndex &index) override;
    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &option,
                          const QModelIndex &index) const override;
    void setEditorData(QWidget *editor, const QModelIndex &index) const override;
    void setModelData(QWidget *editor, QAbstractItemModel *model,
                      const QModelIndex &index) const override;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override;

private:
    Lookup m_parameterAt;
};

} // namespace lc
