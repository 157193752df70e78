#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace lc {

/// Whether the screen is as narrow as a small laptop's at 150 % scaling.
bool isScreenNarrow(const QWidget *widget);

/// On such a screen, puts the widget into a plain frame in which it scrolls up and down.
QWidget *scrollingIfNarrow(QWidget *widget);

/// Shrinks a window that is larger than its screen, as it may be at 150 % scaling.
void fitToScreen(QWidget *window);

/// Opens a dialog over its parent without blocking. It deletes itself when it is closed.
template <typename Dialog>
Dialog *openDialog(Dialog *dialog)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    fitToScreen(dialog);
    dialog->open();
    return dialog;
}

/// Asks a question in plain text, with Cancel as the default. The other button is named "confirm".
void askFirst(QWidget *parent, const QString &question, const QString &confirmText,
              const std::function<void()> &confirmed);

} // namespace lc
