#pragma once

#include <QLayout>

#include <memory>
#include <vector>

class QBoxLayout;

namespace lc {

/// A row of groups that goes on in a second line where the window is too narrow for it.
class WrapLayout : public QLayout
{
public:
    explicit WrapLayout(QWidget *parent);

    /// Widgets that stay side by side.
    QBoxLayout *addGroup();

    void addItem(QLayoutItem *item) override;
    int count() const override;
    QLayoutItem *itemAt(int index) const override;
    QLayoutItem *takeAt(int index) override;
    Qt::Orientations expandingDirections() const override { return {}; }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize minimumSize() const override;
    QSize sizeHint() const override;
    void setGeometry(const QRect &rect) override;

private:
    std::vector<QRect> places(int width) const;

    std::vector<std::unique_ptr<QLayoutItem>> m_items;
};

} // namespace lc
