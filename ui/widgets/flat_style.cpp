#include "ui/widgets/flat_style.h"

#include "core/base/text.h"
#include "ui/widgets/theme.h"

#include <QPainter>
#include <QStyleOption>
#include <QWidget>

#include <algorithm>
#include <array>

namespace lc {
namespace {

constexpr int controlHeight = 28;
constexpr int fieldPadding = 3;

bool isOn(const QStyleOption &option, QStyle::State flags)
{
    return option.state.testFlags(flags);
}

bool isPrimary(const QStyleOption &option, const QWidget *widget)
{
    return widget && isOn(option, QStyle::State_Enabled) &&
           widget->property(FlatStyle::primaryProperty).toBool();
}

bool hasKeyboardFocus(const QStyleOption &option)
{
    return isOn(option, QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
}

void drawBox(QPainter &painter, const QRect &rect, const QColor &fill, const QColor &edge)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge);
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    painter.restore();
}

void drawButton(QPainter &painter, const QStyleOption &option, bool primary)
{
    QColor fill = primary ? option.palette.highlight().color() : option.palette.button().color();
    QColor edge = primary ? fill : lineColour();
    if (isOn(option, QStyle::State_On) && !primary) {
        fill = toneBackground(Tone::Info);
        edge = toneColour(Tone::Info);
    }
    if (isOn(option, QStyle::State_Sunken))
        fill = fill.darker(114);
    else if (isOn(option, QStyle::State_MouseOver | QStyle::State_Enabled))
        fill = primary || isDark({}) ? fill.lighter(115) : fill.darker(104);
    if (hasKeyboardFocus(option))
        edge = primary ? option.palette.text().color() : toneColour(Tone::Info);
    drawBox(painter, option.rect, fill, edge);
}

QColor markOutline(const QStyleOption &option)
{
    return isOn(option, QStyle::State_Enabled) ? toneColour(Tone::Neutral) : lineColour();
}

void drawCheckBox(QPainter &painter, const QStyleOption &option)
{
    const bool marked = !isOn(option, QStyle::State_Off);
    const QColor accent = option.palette.highlight().color();
    drawBox(painter, option.rect, marked ? accent : option.palette.base().color(),
            marked ? accent : markOutline(option));
    if (!marked)
        return;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(option.rect.topLeft());
    painter.scale(option.rect.width() / 14.0, option.rect.height() / 14.0);
    painter.setPen(QPen(Qt::white, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    static constexpr std::array tick = {QPointF(3.6, 7.3), QPointF(6, 9.7), QPointF(10.4, 4.6)};
    if (isOn(option, QStyle::State_NoChange))
        painter.drawLine(4, 7, 10, 7);
    else
        painter.drawPolyline(tick.data(), tick.size());
    painter.restore();
}

void drawRadioButton(QPainter &painter, const QStyleOption &option)
{
    const bool chosen = isOn(option, QStyle::State_On);
    const double rim = chosen ? 4 : 1;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(chosen ? option.palette.highlight().color() : markOutline(option), rim));
    painter.setBrush(chosen ? option.palette.highlightedText() : option.palette.base());
    painter.drawEllipse(QRectF(option.rect).adjusted(rim / 2, rim / 2, -rim / 2, -rim / 2));
    painter.restore();
}

QColor focusOutline(const QStyleOption &option)
{
    return isOn(option, QStyle::State_HasFocus) ? toneColour(Tone::Info) : lineColour();
}

void drawOutline(QPainter &painter, const QRect &rect, const QColor &colour)
{
    painter.save();
    painter.setPen(colour);
    painter.drawRect(rect.adjusted(0, 0, -1, -1));
    painter.restore();
}

void drawFieldFrame(QPainter &painter, const QStyleOption &option)
{
    drawBox(painter, option.rect, Qt::transparent, focusOutline(option));
}

void drawSpinBox(QPainter &painter, const QStyleOptionSpinBox &option, const QStyle &style,
                 const QWidget *widget)
{
    drawBox(painter, option.rect, option.palette.base().color(), Qt::transparent);
    if (option.frame)
        drawFieldFrame(painter, option);
    if (option.buttonSymbols == QAbstractSpinBox::NoButtons)
        return;
    for (const bool up : {true, false}) {
        QStyleOption arrow = option;
        arrow.rect =
            style.subControlRect(QStyle::CC_SpinBox, &option,
                                 up ? QStyle::SC_SpinBoxUp : QStyle::SC_SpinBoxDown, widget);
        style.drawPrimitive(up ? QStyle::PE_IndicatorArrowUp : QStyle::PE_IndicatorArrowDown,
                            &arrow, &painter, widget);
    }
}

QStyleOptionButton buttonLabel(QStyleOptionButton label, const QWidget *widget)
{
    if (!label.icon.isNull() && !label.text.isEmpty())
        label.text.prepend(u' '); // Qt's gap beside the icon is fixed, and tight.
    if (isPrimary(label, widget)) {
        label.palette.setColor(QPalette::ButtonText, label.palette.highlightedText().color());
        label.icon = label.icon.pixmap(label.iconSize, widget->devicePixelRatio(), QIcon::Selected);
    }
    return label;
}

void drawBottomLine(QPainter &painter, const QRect &rect, int height, const QColor &colour)
{
    painter.fillRect(rect.left(), rect.bottom() + 1 - height, rect.width(), height, colour);
}

void drawTab(QPainter &painter, const QStyleOption &option)
{
    if (isOn(option, QStyle::State_Selected))
        drawBottomLine(painter, option.rect, 3, option.palette.highlight().color());
    else if (isOn(option, QStyle::State_MouseOver | QStyle::State_Enabled))
        drawBottomLine(painter, option.rect, 3, lineColour());
}

} // namespace

FlatStyle::FlatStyle() : QProxyStyle(u"Fusion"_s) {}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption *option,
                              QPainter *painter, const QWidget *widget) const
{
    switch (element) {
    case PE_PanelButtonCommand:
        drawButton(*painter, *option, isPrimary(*option, widget));
        break;
    case PE_IndicatorCheckBox:
    case PE_IndicatorItemViewItemCheck:
        drawCheckBox(*painter, *option);
        break;
    case PE_FrameLineEdit:
        drawFieldFrame(*painter, *option);
        break;
    case PE_IndicatorRadioButton:
        drawRadioButton(*painter, *option);
        break;
    case PE_FrameGroupBox:
        drawBox(*painter, option->rect, Qt::transparent, lineColour());
        break;
    case PE_Frame:
        drawOutline(*painter, option->rect, focusOutline(*option));
        break;
    case PE_PanelMenu:
        painter->fillRect(option->rect, option->palette.base());
        drawOutline(*painter, option->rect,
                    option->palette.color(QPalette::Disabled, QPalette::Text));
        break;
    case PE_FrameTabWidget:
        painter->fillRect(QRect(option->rect.topLeft(), QSize(option->rect.width(), 1)),
                          lineColour());
        break;
    case PE_FrameTabBarBase:
    case PE_FrameStatusBarItem:
        break;
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                            const QWidget *widget) const
{
    const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option);
    const auto *header = qstyleoption_cast<const QStyleOptionHeader *>(option);
    const auto *tool = qstyleoption_cast<const QStyleOptionToolButton *>(option);
    if (element == CE_PushButtonLabel && button) {
        const QStyleOptionButton label = buttonLabel(*button, widget);
        QProxyStyle::drawControl(element, &label, painter, widget);
    } else if (element == CE_ToolButtonLabel && tool &&
               tool->toolButtonStyle == Qt::ToolButtonTextBesideIcon) {
        QStyleOptionToolButton label = *tool;
        label.rect.adjust(fieldPadding, 0, 0, 0);
        QProxyStyle::drawControl(element, &label, painter, widget);
    } else if (element == CE_HeaderLabel && header) {
        QStyleOptionHeader label = *header;
        label.palette.setColor(QPalette::ButtonText, toneColour(Tone::Neutral));
        label.state &= ~State_On;
        QProxyStyle::drawControl(element, &label, painter, widget);
    } else if (element == CE_HeaderSection || element == CE_HeaderEmptyArea) {
        painter->fillRect(option->rect, option->palette.alternateBase());
        drawBottomLine(*painter, option->rect, 1, lineColour());
    } else if (element == CE_ToolBar) {
        drawBottomLine(*painter, option->rect, 1, lineColour());
    } else if (element == CE_TabBarTabShape) {
        drawTab(*painter, *option);
    } else if (element != CE_Splitter || isOn(*option, State_MouseOver)) {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex *option,
                                   QPainter *painter, const QWidget *widget) const
{
    if (control == CC_ScrollBar) {
        const bool active = isOn(*option, State_MouseOver) || isOn(*option, State_Sunken);
        const QColor ink = option->palette.color(QPalette::Disabled, QPalette::Text);
        const QRect handle = subControlRect(control, option, SC_ScrollBarSlider, widget);
        painter->fillRect(option->rect, option->palette.alternateBase());
        drawBox(*painter, handle.adjusted(2, 2, -2, -2), active ? toneColour(Tone::Neutral) : ink,
                Qt::transparent);
        return;
    }
    if (const auto *spinBox = qstyleoption_cast<const QStyleOptionSpinBox *>(option)) {
        drawSpinBox(*painter, *spinBox, *this, widget);
        return;
    }
    QProxyStyle::drawComplexControl(control, option, painter, widget);
    // Fusion's own outline is lost on a dark window, and a list shows no focus without ours.
    const auto *comboBox = qstyleoption_cast<const QStyleOptionComboBox *>(option);
    if (comboBox && comboBox->frame && (comboBox->editable || isOn(*option, State_HasFocus)))
        drawFieldFrame(*painter, *option);
}

QRect FlatStyle::subElementRect(SubElement element, const QStyleOption *option,
                                const QWidget *widget) const
{
    const QRect rect = QProxyStyle::subElementRect(element, option, widget);
    const auto *frame = qstyleoption_cast<const QStyleOptionFrame *>(option);
    const bool framedField = element == SE_LineEditContents && frame && frame->lineWidth > 0;
    return framedField ? rect.adjusted(fieldPadding, 0, -fieldPadding, 0) : rect;
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption *option,
                                  const QSize &contents, const QWidget *widget) const
{
    const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    switch (type) {
    case CT_PushButton:
        return {size.width() + 12, std::max(size.height(), controlHeight)};
    case CT_ToolButton:
        return size.expandedTo({controlHeight, controlHeight});
    case CT_ComboBox:
    case CT_LineEdit:
    case CT_SpinBox:
        return {size.width() + 2 * fieldPadding,
                std::max(option->fontMetrics.height() + 10, controlHeight)};
    case CT_TabBarTab:
        return size + QSize(10, 6);
    case CT_HeaderSection:
    case CT_ItemViewItem:
        return size.expandedTo({0, 24});
    default:
        return size;
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption *option,
                           const QWidget *widget) const
{
    switch (metric) {
    case PM_ToolBarIconSize:
        return 18;
    case PM_HeaderMargin:
        return 4;
    case PM_SplitterWidth:
        return 6;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                         QStyleHintReturn *result) const
{
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
        return 0;
    case SH_Table_GridLineColor:
        return static_cast<int>(toneBackground(Tone::Neutral).rgba());
    default:
        return QProxyStyle::styleHint(hint, option, widget, result);
    }
}

} // namespace lc
