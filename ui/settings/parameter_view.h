#pragma once

#include <QTreeView>

class QSortFilterProxyModel;

namespace lc {

class ParameterModel;

/// The parameter table: searchable, with an editor to suit each row.
class ParameterView : public QTreeView
{
    Q_OBJECT

public:
    explicit ParameterView(ParameterModel &parameters, QWidget *parent = nullptr);

    void search(const QString &text);
    /// Moves to a parameter's new value, unless the search hides it.
    void goTo(const QString &name);
    /// The note of the current row, which its cell may be too narrow for.
    QString currentNote() const;
    /// Takes what is being typed, as a button that takes no focus would not.
    void finishEditing();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void arrangeGroups();

    ParameterModel &m_parameters;
    QSortFilterProxyModel *m_filter;
};

} // namespace lc
