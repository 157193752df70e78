#include "ui/widgets/wrap_layout.h"

#include <QBoxLayout>

#include <algorithm>

namespace lc {
namespace {

constexpr int narrowestGap = 14;
constexpr int widestGap = 40;
constexpr int lineGap = 4;

} // namespace

WrapLayout::WrapLayout(QWidget *parent) : QLayout(parent) {}

QBoxLayout *WrapLayout::addGroup()
{
    auto *group = new QHBoxLayout;
    group->setSpacing(6);
    addChildLayout(group);
    addItem(group);
    return group;
}

void WrapLayout::addItem(QLayoutItem *item)
{
    m_items.emplace_back(item);
}

int WrapLayout::count() const
{
    return static_cast<int>(m_items.size());
}

QLayoutItem *WrapLayout::itemAt(int index) const
{
    return index >= 0 && index < count() ? m_items[index].get() : nullptr;
}

QLayoutItem *WrapLayout::takeAt(int index)
{
    if (itemAt(index) == nullptr)
        return nullptr;
    QLayoutItem *taken = m_items[index].release();
    m_items.erase(m_items.begin() + index);
    return taken;
}

int WrapLayout::heightForWidth(int width) const
{
    const std::vector<QRect> all = places(width);
    return all.empty() ? 0 : all.back().bottom() + 1 + contentsMargins().bottom();
}

QSize WrapLayout::minimumSize() const
{
    QSize largest(0, 0);
    for (const auto &item : m_items)
        largest = largest.expandedTo(item->sizeHint());
    return largest.grownBy(contentsMargins());
}

QSize WrapLayout::sizeHint() const
{
    int width = -narrowestGap;
    for (const auto &item : m_items)
        width += item->sizeHint().width() + narrowestGap;
    return {width + contentsMargins().left() + contentsMargins().right(), minimumSize().height()};
}

void WrapLayout::setGeometry(const QRect &rect)
{
    QLayout::setGeometry(rect);
    const std::vector<QRect> all = places(rect.width());
    for (std::size_t i = 0; i < all.size(); ++i)
        m_items[i]->setGeometry(all[i].translated(rect.topLeft()));
}

std::vector<QRect> WrapLayout::places(int width) const
{
    const QMargins margins = contentsMargins();
    const int height = minimumSize().shrunkBy(margins).height();
    const int spare = (width - sizeHint().width()) / std::max(count() - 1, 1);
    const int gap = std::clamp(narrowestGap + spare, narrowestGap, widestGap);
    std::vector<QRect> all;
    QPoint next(margins.left(), margins.top());
    for (const auto &item : m_items) {
        const int wanted = item->sizeHint().width();
        if (!all.empty() && next.x() + wanted > width - margins.right())
            next = {margins.left(), next.y() + height + lineGap};
        all.emplace_back(next, QSize(wanted, height));
        next.rx() += wanted + gap;
    }
    return all;
}

} // namespace lc
