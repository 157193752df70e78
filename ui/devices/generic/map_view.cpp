#include "ui/devices/generic/map_view.h"

#include "core/base/text.h"
#include "ui/devices/generic/map_model.h"
#include "ui/widgets/column_fit.h"

#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>

#include <algorithm>

namespace lc::generic {
namespace {

class WordDelegate : public QStyledItemDelegate
{
public:
    explicit WordDelegate(MapView *view) : QStyledItemDelegate(view), m_view(view) {}

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &option,
                          const QModelIndex &index) const override
    {
        const QStringList words = columnWords(static_cast<Column>(index.column()));
        if (words.isEmpty())
            return QStyledItemDelegate::createEditor(parent, option, index);
        auto *box = new QComboBox(parent);
        box->setAccessibleName(
            index.model()->headerData(index.column(), Qt::Horizontal).toString());
        box->addItems(QStringList{QString()} + words);
        if (index.column() == TypeColumn) {
            // A text needs its length.
            box->removeItem(box->findText(typeKey(ValueType::Text)));
            for (const int length : {1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 32})
                box->addItem(u"text[%1]"_s.arg(length));
        }
        // Opening the list must not replace a word that was pasted in another spelling.
        if (const QString typed = index.data(Qt::EditRole).toString(); box->findText(typed) < 0)
            box->addItem(typed);
        connect(box, &QComboBox::activated, m_view, &MapView::commitCell);
        return box;
    }

private:
    MapView *m_view;
};

} // namespace

MapView::MapView(MapModel *model, QWidget *parent) : QTableView(parent)
{
    setModel(model);
    setItemDelegate(new WordDelegate(this));
    setAccessibleName(tr("Register map"));
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    // Tab moves on within an open editor, and otherwise leaves the table.
    setTabKeyNavigation(false);
    setWordWrap(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    fitColumns(
        this,
        {.texts = {NameColumn, MapModel::liveColumn},
         .digits = {{NameColumn, 24}, {MapModel::liveColumn, 14}, {MapModel::meaningColumn, 30}}});
    horizontalHeader()->moveSection(PollColumn, 0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
}

void MapView::commitCell()
{
    if (QWidget *editor = indexWidget(currentIndex()))
        commitData(editor);
}

void MapView::finishEditing()
{
    commitCell();
    if (QWidget *editor = indexWidget(currentIndex()))
        closeEditor(editor, QAbstractItemDelegate::NoHint);
}

void MapView::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QTableView::keyPressEvent(event);
        return;
    }
    // As in a spreadsheet. Left to the dialog, it would press OK in the middle of the typing.
    finishEditing();
    setCurrentIndex(model()->index(std::min(currentIndex().row() + 1, model()->rowCount() - 1), 0));
}

} // namespace lc::generic
