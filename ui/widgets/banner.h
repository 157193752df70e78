#pragma once

#include "ui/widgets/theme.h"

#include <QWidget>

#include <functional>

class QHBoxLayout;
class QLabel;
class QPushButton;
class QToolButton;

namespace lc {

/// A message in the page, which takes no room until there is something to say. One that comes and
/// goes by itself belongs on a BannerShelf.
class Banner : public QWidget
{
    Q_OBJECT

public:
    explicit Banner(QWidget *parent = nullptr);

    /// Replaces the message and removes the buttons of the last one.
    void showMessage(Tone tone, const QString &text);
    /// Adds a button to the present message.
    QPushButton *addButton(const QString &text, const std::function<void()> &action);
    void clear();
    void setClosable(bool closable);

    /// Empty while nothing is shown.
    QString text() const;
    Tone tone() const { return m_tone; }

    QSize sizeHint() const override;

signals:
    /// The user dismissed the message.
    void closed();

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void removeButtons();

    Tone m_tone = Tone::Neutral;
    QLabel *m_label;
    QHBoxLayout *m_body;
    QHBoxLayout *m_buttons;
    QToolButton *m_close;
};

} // namespace lc
