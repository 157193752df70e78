#pragma once

#include "ui/widgets/theme.h"

#include <QWidget>

namespace lc::dc_panel {

/// A meter or a lamp of the panel: a name, and a value or a state in words.
class Tile : public QWidget
{
    Q_OBJECT

public:
    enum class Look { Meter, Lamp };

    explicit Tile(Look look, QWidget *parent = nullptr);

    void setName(const QString &name);
    /// A neutral tile has no value to show, and says why.
    void showState(const QString &text, Tone tone);
    QString text() const { return m_text; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QFont stateFont() const;

    Look m_look;
    QString m_name;
    QString m_text;
    Tone m_tone = Tone::Neutral;
};

} // namespace lc::dc_panel
