#include "ui/widgets/page_actions.h"

#include "core/base/text.h"
#include "ui/widgets/folding_button.h"
#include "ui/widgets/icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QUndoStack>

namespace lc {

QAction *addPageAction(QWidget *page, QBoxLayout *row, const ActionLook &look)
{
    auto *action = new QAction(icon(look.icon), look.text, page);
    action->setObjectName(QLatin1String(look.icon));
    action->setIconText(look.text);
    action->setShortcut(look.shortcut);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    if (!look.shortcut.isEmpty()) {
        action->setToolTip(
            u"%1 (%2)"_s.arg(look.text, look.shortcut.toString(QKeySequence::NativeText)));
    }
    page->addAction(action);

    auto *button = new FoldingButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(look.style);
    button->setAccessibleName(look.text);
    row->addWidget(button);
    return action;
}

void addUndoActions(QWidget *page, QBoxLayout *row, QUndoStack *stack)
{
    const auto add = [&](const ActionLook &look, auto step, auto possibleChanged) {
        QAction *action = addPageAction(page, row, look);
        action->setEnabled(false);
        QObject::connect(action, &QAction::triggered, stack, step);
        QObject::connect(stack, possibleChanged, action, &QAction::setEnabled);
    };
    add({"undo", Tr::tr("Undo"), QKeySequence::Undo, Qt::ToolButtonIconOnly}, &QUndoStack::undo,
        &QUndoStack::canUndoChanged);
    add({"redo", Tr::tr("Redo"), QKeySequence::Redo, Qt::ToolButtonIconOnly}, &QUndoStack::redo,
        &QUndoStack::canRedoChanged);
}

} // namespace lc
