#pragma once

#include "core/base/language.h"
#include "ui/widgets/theme.h"

namespace lc {

/// The choices that outlast a run.
ThemeChoice savedTheme();
void saveTheme(ThemeChoice theme);
Language savedLanguage();
void saveLanguage(Language language);

} // namespace lc
