#include "ui/devices/dam6160/terminal_drawing.h"

#include "core/base/text.h"
#include "core/base/time.h"
#include "ui/widgets/theme.h"

#include <QPainter>
#include <QPainterPath>
#include <QTimer>

namespace lc::dam6160 {
namespace {

constexpr QSize canvas(460, 236);
constexpr double pitch = 48;
constexpr double screwY = 122;
constexpr double stripBottom = 140;

enum Terminal { Vin = 1, PowerGround, LineMinus, LinePlus, Ground, Rx, Tx, Config, LastShown };

double xOf(int terminal)
{
    return 38 + pitch * (terminal - 1);
}

void setPixelFont(QPainter &painter, int pixels, bool bold)
{
    QFont font = painter.font();
    font.setPixelSize(pixels);
    font.setBold(bold);
    painter.setFont(font);
}

void writeCentred(QPainter &painter, double x, double y, const QString &text)
{
    painter.drawText(QRectF(x - 100, y, 200, 34), Qt::AlignHCenter | Qt::AlignTop, text);
}

} // namespace

TerminalDrawing::TerminalDrawing(Mode mode, QWidget *parent) : QWidget(parent), m_mode(mode)
{
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setAccessibleName(mode == Mode::LinkFitted
                          ? tr("Terminal 8, CONFIG, is linked to terminal 5, GND")
                          : tr("The link from terminal 8, CONFIG, is removed"));
    auto *blink = new QTimer(this);
    connect(blink, &QTimer::timeout, this, [this] {
        m_lit = !m_lit;
        update();
    });
    blink->start(mode == Mode::LinkFitted ? 250ms : 500ms);
}

QSize TerminalDrawing::sizeHint() const
{
    return canvas;
}

void TerminalDrawing::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    drawModule(painter);
    drawWiring(painter);
    drawLink(painter);
}

void TerminalDrawing::drawModule(QPainter &painter) const
{
    const QColor text = palette().color(QPalette::Text);
    painter.setPen(QPen(toneColour(Tone::Neutral), 1.2));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(4, 4, canvas.width() - 8, stripBottom - 4), 8, 8);
    painter.setBrush(m_lit ? QColor(0x2E, 0xCC, 0x55) : palette().color(QPalette::Window));
    painter.drawEllipse(QPointF(xOf(5) + 6, 34), 9, 9);
    painter.setPen(text);
    setPixelFont(painter, 18, true);
    painter.drawText(QPointF(20, 40), u"DAM-6160"_s);
    setPixelFont(painter, 12, true);
    painter.drawText(QPointF(xOf(5) + 24, 31), u"RUN"_s);
    setPixelFont(painter, 12, false);
    painter.drawText(QPointF(xOf(5) + 24, 47), m_mode == Mode::LinkFitted
                                                   ? tr("blinks twice a second")
                                                   : tr("blinks once a second"));

    const QStringList names = u"VIN GND 485− 485+ GND RX TX CONFIG AGND"_s.split(u' ');
    for (int terminal = Vin; terminal <= LastShown; ++terminal) {
        const bool marked = terminal == Ground || terminal == Config;
        const double x = xOf(terminal);
        painter.setPen(toneColour(Tone::Neutral));
        painter.setBrush(toneBackground(marked ? Tone::Warning : Tone::Good));
        painter.drawRect(QRectF(x - pitch / 2, screwY - 18, pitch, stripBottom - screwY + 18));
        painter.setBrush(palette().base());
        painter.drawEllipse(QPointF(x, screwY), 10, 10);
        painter.drawLine(QPointF(x - 6, screwY + 6), QPointF(x + 6, screwY - 6));
        painter.setPen(marked ? toneColour(Tone::Warning) : text);
        setPixelFont(painter, 11, marked);
        writeCentred(painter, x, screwY - 51, u"%1\n%2"_s.arg(terminal).arg(names[terminal - 1]));
    }
}

void TerminalDrawing::drawWiring(QPainter &painter) const
{
    const auto wire = [&](Terminal terminal, const QColor &colour, const QString &label) {
        painter.setPen(QPen(colour, 3.5, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QPointF(xOf(terminal), stripBottom),
                         QPointF(xOf(terminal), stripBottom + 32));
        writeCentred(painter, xOf(terminal), stripBottom + 36, label);
    };
    const QColor text = palette().color(QPalette::Text);
    setPixelFont(painter, 12, true);
    wire(Vin, toneColour(Tone::Bad), u"+"_s);
    wire(PowerGround, text, u"−"_s);
    wire(LineMinus, toneColour(Tone::Info), u"B−"_s);
    wire(LinePlus, toneColour(Tone::Info), u"A+"_s);
    painter.setPen(text);
    setPixelFont(painter, 12, false);
    writeCentred(painter, xOf(Vin) + pitch / 2, stripBottom + 56, tr("Power\n8-36 V DC"));
    writeCentred(painter, xOf(LineMinus) + pitch / 2, stripBottom + 56, tr("RS-485\nadapter"));
}

void TerminalDrawing::drawLink(QPainter &painter) const
{
    const bool fitted = m_mode == Mode::LinkFitted;
    const double lift = fitted ? 0 : 12;
    QPainterPath link(QPointF(xOf(Ground), stripBottom + lift));
    link.cubicTo(xOf(Ground), stripBottom + 62, xOf(Config), stripBottom + 62, xOf(Config),
                 stripBottom + lift);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(toneColour(Tone::Warning), fitted ? 5 : 2.5,
                        fitted ? Qt::SolidLine : Qt::DotLine, Qt::RoundCap));
    painter.drawPath(link);
    setPixelFont(painter, 13, true);
    writeCentred(painter, (xOf(Ground) + xOf(Config)) / 2, stripBottom + 58,
                 fitted ? tr("Link 8 to GND") : tr("Take the link out"));
}

} // namespace lc::dam6160
