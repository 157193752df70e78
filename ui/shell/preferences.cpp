#include "ui/shell/preferences.h"

#include "core/base/text.h"

#include <QSettings>

#include <algorithm>

namespace lc {
namespace {

constexpr QLatin1StringView themeKey("view/theme");
constexpr QLatin1StringView languageKey("view/language");

QStringList themeNames()
{
    return {u"system"_s, u"light"_s, u"dark"_s};
}

} // namespace

ThemeChoice savedTheme()
{
    return static_cast<ThemeChoice>(
        std::max<qsizetype>(0, themeNames().indexOf(QSettings().value(themeKey).toString())));
}

void saveTheme(ThemeChoice theme)
{
    QSettings().setValue(themeKey, themeNames().at(static_cast<int>(theme)));
}

Language savedLanguage()
{
    return languageFromCode(QSettings().value(languageKey).toString()).value_or(Language::System);
}

void saveLanguage(Language language)
{
    QSettings().setValue(languageKey, languageCode(language));
}

} // namespace lc
