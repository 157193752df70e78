#pragma once

#include <QColor>
#include <QPalette>

class QLabel;
class QPushButton;

namespace lc {

enum class ThemeChoice { System, Light, Dark };
enum class Tone { Neutral, Info, Good, Warning, Bad };

/// May be called again while the program runs. Widgets then get QEvent::PaletteChange, so ask for
/// colours when painting rather than keeping them.
void applyTheme(ThemeChoice choice);

/// For pictures that go on paper, whatever the theme.
QPalette lightPalette();
bool isDark(const QPalette &palette);

/// For text and marks. Neutral is the muted grey of hints.
QColor toneColour(Tone tone, const QPalette &palette = {});
/// A wash on which both toneColour() and ordinary text can be read.
QColor toneBackground(Tone tone, const QPalette &palette = {});
/// For hairlines and frames.
QColor lineColour(const QPalette &palette = {});
/// Sixteen colours that read on both themes; later indexes repeat them.
QColor seriesColour(int index);

/// Fills the one button that most users want next with the accent colour.
void makePrimary(QPushButton *button);
/// Colours a label's text, now and after a change of theme.
void setTone(QLabel *label, Tone tone);
/// Digits of equal width, so that a changing value stands still.
QFont valueFont(const QFont &base, double scale = 1);

QLabel *headingLabel(const QString &text);
/// Muted, wrapping, plain text.
QLabel *hintLabel(const QString &text);
/// Keeps a user's text from being taken for markup in a tooltip.
QString plainToolTip(const QString &text);

} // namespace lc
