#pragma once

#include <QKeySequence>

class QAction;
class QBoxLayout;
class QUndoStack;
class QWidget;

namespace lc {

/// How an action of a page appears on its row of buttons.
struct ActionLook {
    const char *icon = nullptr; ///< Also the action's object name.
    QString text;
    QKeySequence shortcut;
    Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon;
};

/// Adds a button to the row. The shortcut works while the focus is in the page.
QAction *addPageAction(QWidget *page, QBoxLayout *row, const ActionLook &look);

void addUndoActions(QWidget *page, QBoxLayout *row, QUndoStack *stack);

} // namespace lc
