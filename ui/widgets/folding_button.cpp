#include "ui/widgets/folding_button.h"

#include <QStyleOptionToolButton>
#include <QStylePainter>

namespace lc {

FoldingButton::FoldingButton(QWidget *parent) : QToolButton(parent)
{
    setAutoRaise(true);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
}

QSize FoldingButton::minimumSizeHint() const
{
    const int side = sizeHint().height();
    return {side, side};
}

void FoldingButton::paintEvent(QPaintEvent * /*event*/)
{
    QStyleOptionToolButton option;
    initStyleOption(&option);
    if (width() < sizeHint().width())
        option.toolButtonStyle = Qt::ToolButtonIconOnly;
    QStylePainter(this).drawComplexControl(QStyle::CC_ToolButton, option);
}

} // namespace lc
