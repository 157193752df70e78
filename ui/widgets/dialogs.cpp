#include "ui/widgets/dialogs.h"

#include "core/base/text.h"

#include <QMessageBox>
#include <QPushButton>
#include <QScreen>

namespace lc {

bool isScreenNarrow(const QWidget *widget)
{
    return widget->screen()->availableSize().width() < 1150;
}

void fitToScreen(QWidget *window)
{
    const QSize frame(8, 32);
    if (window->testAttribute(Qt::WA_Resized))
        window->resize(window->size().boundedTo(window->screen()->availableSize() - frame));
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
