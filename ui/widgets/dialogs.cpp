#include "ui/widgets/dialogs.h"

#include "core/base/text.h"

#include <QMessageBox>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

namespace lc {

bool isScreenNarrow(const QWidget *widget)
{
    return widget->screen()->availableSize().width() < 1150;
}

QWidget *scrollingIfNarrow(QWidget *widget)
{
    if (!isScreenNarrow(widget))
        return widget;
    auto *area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(widget);
    return area;
}

void fitToScreen(QWidget *window)
{
    const QSize frame(8, 32);
    const QRect room = window->screen()->availableGeometry();
    if (window->testAttribute(Qt::WA_Resized))
        window->resize(window->size().boundedTo(room.size() - frame));
    // One that grows while it is open grows downwards.
    if (const int below = window->geometry().bottom() + 4 - room.bottom();
        window->isVisible() && below > 0)
        window->move(window->x(), std::max(window->y() - below, room.top()));
}

void askFirst(QWidget *parent, const QString &question, const QString &confirmText,
              const std::function<void()> &confirmed)
{
    auto *box =
        new QMessageBox(QMessageBox::Warning, confirmText, question, QMessageBox::Cancel, parent);
    box->setTextFormat(Qt::PlainText);
    QPushButton *confirm = box->addButton(confirmText, QMessageBox::AcceptRole);
    confirm->setObjectName(u"confirm"_s);
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(confirm, &QPushButton::clicked, parent, confirmed, Qt::QueuedConnection);
    openDialog(box);
}

} // namespace lc
