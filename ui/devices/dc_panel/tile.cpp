#include "ui/devices/dc_panel/tile.h"

#include "ui/widgets/icons.h"

#include <QPainter>

#include <algorithm>

namespace lc::dc_panel {
namespace {

constexpr int tilePadding = 7;
constexpr int signSize = 18;

} // namespace

Tile::Tile(Look look, QWidget *parent) : QWidget(parent), m_look(look)
{
    setSizePolicy(QSizePolicy::Expanding,
                  look == Look::Lamp ? QSizePolicy::Expanding : QSizePolicy::Fixed);
}

void Tile::setName(const QString &name)
{
    m_name = name;
    setAccessibleName(name);
    setToolTip(plainToolTip(name));
    update();
}

void Tile::showState(const QString &text, Tone tone)
{
    if (text == m_text && tone == m_tone)
        return;
    m_text = text;
    m_tone = tone;
    setAccessibleDescription(text);
    update();
}

QSize Tile::sizeHint() const
{
    return {170, fontMetrics().height() + QFontMetrics(stateFont()).height() + 2 * tilePadding};
}

QSize Tile::minimumSizeHint() const
{
    return {90, sizeHint().height()};
}

QFont Tile::stateFont() const
{
    QFont chosen = valueFont(font(), m_look == Look::Meter ? 2.2 : 1.15);
    chosen.setBold(true);
    return chosen;
}

void Tile::paintEvent(QPaintEvent * /*event*/)
{
    // Only a lamp that is lit has a colour, so that it stands out as on a real annunciator.
    const bool lit = m_tone == Tone::Bad || m_tone == Tone::Info;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(lit ? toneColour(m_tone, palette()) : lineColour(palette()));
    painter.setBrush(lit ? toneBackground(m_tone, palette()) : palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);

    const int margin = tilePadding + (height() - sizeHint().height()) / 2;
    QRect room = rect().adjusted(tilePadding + 5, margin, -tilePadding, -margin);
    if (m_look == Look::Lamp) {
        const QRect sign(room.left(), room.center().y() - signSize / 2, signSize, signSize);
        (m_tone == Tone::Neutral ? icon("help", m_tone) : toneIcon(m_tone)).paint(&painter, sign);
        room.setLeft(sign.right() + tilePadding + 2);
    }
    const auto write = [&](const QString &text, Qt::Alignment edge, const QColor &colour) {
        painter.setPen(colour);
        painter.drawText(room, static_cast<int>(edge | Qt::AlignLeft),
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, room.width()));
    };
    const QColor ink = palette().color(QPalette::Text);
    // A smaller name is better than half of one.
    QFont name = font();
    const double share = 1.0 * room.width() / std::max(fontMetrics().horizontalAdvance(m_name), 1);
    name.setPointSizeF(QFontInfo(name).pointSizeF() * std::clamp(share * 0.96, 0.8, 1.0));
    painter.setFont(name);
    write(m_name, Qt::AlignTop, ink);
    QFont state = stateFont();
    state.setBold(lit || (m_look == Look::Meter && m_tone != Tone::Neutral));
    painter.setFont(state);
    write(m_text, Qt::AlignBottom,
          m_look == Look::Meter && m_tone != Tone::Neutral
              ? ink
              : toneColour(lit ? m_tone : Tone::Neutral, palette()));
}

} // namespace lc::dc_panel
