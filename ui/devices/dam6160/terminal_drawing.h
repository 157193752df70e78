#pragma once

#include <QWidget>

namespace lc::dam6160 {

/// The module's first terminals with their wiring, and a RUN lamp that blinks as the real one
/// should.
class TerminalDrawing : public QWidget
{
    Q_OBJECT

public:
    enum class Mode { LinkFitted, LinkRemoved };

    explicit TerminalDrawing(Mode mode, QWidget *parent = nullptr);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void drawModule(QPainter &painter) const;
    void drawWiring(QPainter &painter) const;
    void drawLink(QPainter &painter) const;

    Mode m_mode;
    bool m_lit = true;
};

} // namespace lc::dam6160
