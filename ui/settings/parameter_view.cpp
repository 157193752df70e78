#include "ui/settings/parameter_view.h"

#include "core/base/text.h"
#include "core/models/parameter_model.h"
#include "ui/settings/parameter_delegate.h"
#include "ui/widgets/column_fit.h"

#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QSortFilterProxyModel>

namespace lc {

ParameterView::ParameterView(ParameterModel &parameters, QWidget *parent)
    : QTreeView(parent), m_parameters(parameters), m_filter(new QSortFilterProxyModel(this))
{
    m_filter->setSourceModel(&parameters);
    m_filter->setFilterRole(ParameterModel::SearchRole);
    m_filter->setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_filter->setRecursiveFilteringEnabled(true);
    QTreeView::setModel(m_filter);
    setItemDelegate(new ParameterDelegate(
        [this](const QModelIndex &index) {
            return m_parameters.parameterAt(m_filter->mapToSource(index));
        },
        this));
    setAccessibleName(tr("Parameters"));
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setEditTriggers(NoEditTriggers);
    setIndentation(14);
    header()->setSectionsMovable(false);

    connect(this, &QTreeView::clicked, this, [this](const QModelIndex &index) {
        if (!index.flags().testFlag(Qt::ItemIsEditable))
            return;
        edit(index);
        if (auto *box = qobject_cast<QComboBox *>(indexWidget(index)))
            box->showPopup();
    });
    using Model = ParameterModel;
    fitColumns(this,
               {.texts = {Model::Symbol, Model::Description, Model::OnDevice, Model::NewValue},
                .optional = {Model::Address},
                .digits = {{Model::NewValue, 22}, {Model::Note, 14}}});
    connect(m_filter, &QAbstractItemModel::modelReset, this, &ParameterView::arrangeGroups);
    arrangeGroups();
}

void ParameterView::search(const QString &text)
{
    m_filter->setFilterFixedString(text.trimmed());
    arrangeGroups();
}

void ParameterView::goTo(const QString &name)
{
    const QModelIndex cell =
        m_filter->mapFromSource(m_parameters.indexOf(name, ParameterModel::NewValue));
    setCurrentIndex(cell);
    scrollTo(cell);
    setFocus();
}

QString ParameterView::currentNote() const
{
    const Parameter *parameter = m_parameters.parameterAt(m_filter->mapToSource(currentIndex()));
    if (parameter == nullptr)
        return {};
    const QString note = currentIndex().siblingAtColumn(ParameterModel::Note).data().toString();
    return note.isEmpty() ? note : u"%1: %2"_s.arg(parameter->name, note);
}

void ParameterView::finishEditing()
{
    if (QWidget *editor = indexWidget(currentIndex())) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

void ParameterView::keyPressEvent(QKeyEvent *event)
{
    // Whichever cell of a row is current, keys act on its new value.
    const QModelIndex cell = currentIndex().siblingAtColumn(ParameterModel::NewValue);
    const int key = event->key();
    const bool opens = key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_F2;
    const bool types = !event->text().isEmpty() && event->text().front().isPrint();
    if (state() == EditingState || !cell.flags().testFlag(Qt::ItemIsEditable) ||
        (!opens && !types && key != Qt::Key_Delete)) {
        QTreeView::keyPressEvent(event);
        return;
    }
    if (key == Qt::Key_Delete) {
        m_filter->setData(cell, QString());
        return;
    }
    setCurrentIndex(cell);
    edit(cell);
    if (QWidget *editor = indexWidget(cell); editor != nullptr && types)
        static_cast<QObject *>(editor)->event(event);
}

void ParameterView::arrangeGroups()
{
    constexpr int longestUnfolded = 40;
    const int groups = m_filter->rowCount();
    for (int row = 0; row < groups; ++row) {
        const QModelIndex group = m_filter->index(row, 0);
        setFirstColumnSpanned(row, {}, true);
        setExpanded(group, groups == 1 || m_filter->rowCount(group) <= longestUnfolded ||
                               !m_filter->filterRegularExpression().pattern().isEmpty());
    }
}

} // namespace lc
