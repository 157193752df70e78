#pragma once

#include <QString>

#include <optional>

namespace lc {

enum class Language { System, English, Chinese };

/// A message may name a flag in brackets, as in "Give dp (--dp).", for the command line's sake.
enum class FlagHints { Shown, LeftOut };

/// Installs our translations and Qt's own, in place of any installed before. Widgets then get a
/// LanguageChange event. Call it on the main thread, once the application object exists.
void installLanguage(Language language, FlagHints hints = FlagHints::Shown);

/// "system", "en" or "zh_CN", for settings and options.
QString languageCode(Language language);
std::optional<Language> languageFromCode(QStringView code);

} // namespace lc
