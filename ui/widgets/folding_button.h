#pragma once

#include <QToolButton>

namespace lc {

/// A flat button with an icon and text, which gives up the text where there is no room for it.
class FoldingButton : public QToolButton
{
    Q_OBJECT

public:
    explicit FoldingButton(QWidget *parent = nullptr);

    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;
};

} // namespace lc
