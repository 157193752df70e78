#pragma once

#include "ui/widgets/theme.h"

#include <QIcon>

#include <optional>

namespace lc {

/// A drawing from resources/icons, such as icon("add"), in the theme's text colour or in a tone.
/// It follows a change of theme by itself.
QIcon icon(const char *name, std::optional<Tone> tone = {});

/// The same drawing in a colour that stays, as on paper.
QIcon colouredIcon(const char *name, const QColor &colour);

/// The sign that goes with a tone, so that colour is not the only signal.
QIcon toneIcon(Tone tone);

QIcon applicationIcon();

} // namespace lc
