#include "ui/widgets/banner.h"

#include "ui/widgets/icons.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace lc {

Banner::Banner(QWidget *parent)
    : QWidget(parent), m_label(new QLabel), m_body(new QHBoxLayout), m_buttons(new QHBoxLayout),
      m_close(new QToolButton)
{
    m_label->setTextFormat(Qt::PlainText);
    m_label->setWordWrap(true);
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_label->setMinimumWidth(120); // A long path must not widen the window.
    m_close->setIcon(icon("cross"));
    m_close->setAutoRaise(true);
    m_close->setToolTip(tr("Close this message"));
    m_close->setAccessibleName(m_close->toolTip());
    connect(m_close, &QToolButton::clicked, this, [this] {
        clear();
        emit closed();
    });

    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(38, 6, 6, 6);
    row->addStrut(22);
    m_body->addWidget(m_label, 1);
    m_body->addLayout(m_buttons);
    m_body->setAlignment(m_buttons, Qt::AlignRight);
    row->addLayout(m_body, 1);
    row->addWidget(m_close);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();
}

void Banner::showMessage(Tone tone, const QString &text)
{
    removeButtons();
    m_tone = tone;
    m_label->setText(text);
    setAccessibleName(text);
    setVisible(!text.isEmpty());
    update();
    if (isVisible()) {
        QAccessibleEvent alert(this, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

QPushButton *Banner::addButton(const QString &text, const std::function<void()> &action)
{
    auto *button = new QPushButton(text);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, action);
    m_buttons->addWidget(button);
    return button;
}

void Banner::clear()
{
    showMessage(Tone::Neutral, {});
}

void Banner::setClosable(bool closable)
{
    m_close->setVisible(closable);
}

QString Banner::text() const
{
    return m_label->text();
}

QSize Banner::sizeHint() const
{
    // A wrapping label's own hint is for a narrow column, and so too tall.
    return {QWidget::sizeHint().width(), heightForWidth(width())};
}

void Banner::resizeEvent(QResizeEvent * /*event*/)
{
    // Beside the buttons, the text would be a column of single words.
    const bool narrow = width() < 70 * fontMetrics().horizontalAdvance(u'0');
    m_body->setDirection(narrow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    updateGeometry();
}

void Banner::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor edge = toneColour(m_tone);
    edge.setAlpha(90);
    painter.setPen(edge);
    painter.setBrush(toneBackground(m_tone));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    toneIcon(m_tone).paint(&painter, QRect(11, (height() - 18) / 2, 18, 18));
}

void Banner::removeButtons()
{
    // Later, because a button's own action may be what replaces the message.
    while (m_buttons->count() > 0) {
        QWidget *button = m_buttons->itemAt(0)->widget();
        m_buttons->removeWidget(button);
        button->hide();
        button->deleteLater();
    }
}

} // namespace lc
