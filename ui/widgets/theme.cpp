#include "ui/widgets/theme.h"

#include "core/base/text.h"
#include "ui/widgets/flat_style.h"

#include <QApplication>
#include <QLabel>
#include <QPushButton>
#include <QStyleHints>
#include <QToolTip>

#include <array>

namespace lc {
namespace {

struct Scheme {
    QRgb window;
    QRgb base;
    QRgb alternate;
    QRgb button;
    QRgb line;
    QRgb text;
    QRgb disabled;
    QRgb accent;
    std::array<QRgb, 5> tones;
    std::array<QRgb, 5> washes;
};

constexpr Scheme lightScheme{.window = 0xf3f5f8,
                             .base = 0xffffff,
                             .alternate = 0xf7f9fb,
                             .button = 0xffffff,
                             .line = 0xd0d6de,
                             .text = 0x1b2430,
                             .disabled = 0x98a1ad,
                             .accent = 0x1767c9,
                             .tones = {0x5a6675, 0x155fba, 0x14713a, 0x8a5600, 0xbb2424},
                             .washes = {0xe9edf2, 0xe2eefc, 0xe0f4e7, 0xfdf1d3, 0xfde6e4}};
constexpr Scheme darkScheme{.window = 0x22262d,
                            .base = 0x181b20,
                            .alternate = 0x1d2127,
                            .button = 0x2f353e,
                            .line = 0x414955,
                            .text = 0xe6eaf0,
                            .disabled = 0x6d7683,
                            .accent = 0x2a72d0,
                            .tones = {0xa0aab8, 0x7db7ff, 0x62d08c, 0xf0bb55, 0xff8f87},
                            .washes = {0x2c323b, 0x1c3150, 0x193826, 0x40331a, 0x4a2325}};

const Scheme &schemeOf(const QPalette &palette)
{
    return isDark(palette) ? darkScheme : lightScheme;
}

QPalette paletteOf(const Scheme &scheme)
{
    QPalette palette(QColor(scheme.button), QColor(scheme.window));
    palette.setColor(QPalette::Base, scheme.base);
    palette.setColor(QPalette::AlternateBase, scheme.alternate);
    palette.setColor(QPalette::Mid, scheme.line);
    palette.setColor(QPalette::Highlight, scheme.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, scheme.tones[0]);
    palette.setColor(QPalette::Link, scheme.tones[1]);
    palette.setColor(QPalette::LinkVisited, scheme.tones[1]);
    palette.setColor(QPalette::ToolTipBase, scheme.button);
    palette.setColor(QPalette::ToolTipText, scheme.text);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, scheme.text);
        palette.setColor(QPalette::Disabled, role, scheme.disabled);
    }
    palette.setColor(QPalette::Disabled, QPalette::PlaceholderText, scheme.disabled);
    palette.setColor(QPalette::Disabled, QPalette::Base, scheme.window);
    palette.setColor(QPalette::Disabled, QPalette::Button, scheme.window);
    palette.setColor(QPalette::Disabled, QPalette::Highlight, scheme.disabled);
    return palette;
}

bool systemIsDark()
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    return QGuiApplication::styleHints()->colorScheme() == Qt::ColorScheme::Dark;
#else
    // Only the palette that the program started with tells.
    static const bool dark = isDark(QApplication::palette());
    return dark;
#endif
}

constexpr const char *toneProperty = "tone";

void paintTone(QLabel *label)
{
    QPalette palette;
    palette.setColor(QPalette::WindowText, toneColour(label->property(toneProperty).value<Tone>()));
    label->setPalette(palette);
}

} // namespace

void applyTheme(ThemeChoice choice)
{
    const bool followDark = systemIsDark() && choice == ThemeChoice::System;
    if (!qobject_cast<FlatStyle *>(QApplication::style()))
        QApplication::setStyle(new FlatStyle);
    const QPalette palette =
        paletteOf(followDark || choice == ThemeChoice::Dark ? darkScheme : lightScheme);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    for (QWidget *widget : QApplication::allWidgets()) {
        auto *label = qobject_cast<QLabel *>(widget);
        if (label && label->property(toneProperty).isValid())
            paintTone(label);
    }
}

QPalette lightPalette()
{
    return paletteOf(lightScheme);
}

bool isDark(const QPalette &palette)
{
    return palette.color(QPalette::Active, QPalette::Window).lightness() < 128;
}

QColor toneColour(Tone tone, const QPalette &palette)
{
    return schemeOf(palette).tones.at(static_cast<std::size_t>(tone));
}

QColor toneBackground(Tone tone, const QPalette &palette)
{
    return schemeOf(palette).washes.at(static_cast<std::size_t>(tone));
}

QColor lineColour(const QPalette &palette)
{
    return schemeOf(palette).line;
}

QColor seriesColour(int index)
{
    // All of middle luminance, so that a channel keeps its colour in both themes and on paper.
    static constexpr std::array<QRgb, 16> colours = {
        0x2b7de9, 0xe8710a, 0x1e9e4a, 0xe5383b, 0x9b5de5, 0x00a0b0, 0xe84fa8, 0xa89000,
        0x6a7f95, 0xa5643c, 0x6fa018, 0x6562f0, 0x12806f, 0xc22fc9, 0xd9776f, 0x3f9bd0};
    return colours.at(static_cast<std::size_t>(index) % colours.size());
}

void makePrimary(QPushButton *button)
{
    button->setProperty(FlatStyle::primaryProperty, true);
    button->update();
}

void setTone(QLabel *label, Tone tone)
{
    label->setProperty(toneProperty, QVariant::fromValue(tone));
    label->setForegroundRole(QPalette::WindowText);
    paintTone(label);
}

QFont valueFont(const QFont &base, double scale)
{
    QFont font = base;
    font.setPointSizeF(QFontInfo(base).pointSizeF() * scale);
    font.setWeight(QFont::DemiBold);
    font.setKerning(false);
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
    font.setFeature("tnum", 1);
#endif
    return font;
}

QLabel *headingLabel(const QString &text)
{
    auto *label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setFont(valueFont(label->font(), 1.3));
    return label;
}

QLabel *hintLabel(const QString &text)
{
    auto *label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QString plainToolTip(const QString &text)
{
    return text.isEmpty() ? text
                          : u"<p style='white-space:pre-wrap'>%1</p>"_s.arg(text.toHtmlEscaped());
}

} // namespace lc
