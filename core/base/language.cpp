#include "core/base/language.h"

#include "core/base/text.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <memory>

namespace lc {
namespace {

/// The first of the user's preferred languages that we have.
Language systemLanguage()
{
    for (const QString &name : QLocale::system().uiLanguages()) {
        const QLocale::Language preferred = QLocale(name).language();
        if (preferred == QLocale::Chinese)
            return Language::Chinese;
        if (preferred == QLocale::English)
            break;
    }
    return Language::English;
}

/// Qt's own catalogues are built in only where the system has no Qt to bring them.
void installCatalogue(const QString &name)
{
    auto translator = std::make_unique<QTranslator>();
    if (!translator->load(name, u":/translations"_s) &&
        !translator->load(name, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        return;
    translator->setObjectName(u"language"_s);
    translator->setParent(QCoreApplication::instance());
    QCoreApplication::installTranslator(translator.release());
}

} // namespace

void installLanguage(Language language)
{
    // A translator takes itself out of the application when it is deleted.
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator *>(
        u"language"_s, Qt::FindDirectChildrenOnly));
    if (language == Language::System)
        language = systemLanguage();
    if (language == Language::English)
        return;
    for (const QString &module : {u"qtbase"_s, u"qtserialport"_s, u"loopcheck"_s})
        installCatalogue(module + u'_' + languageCode(language));
}

QString languageCode(Language language)
{
    if (language == Language::System)
        return u"system"_s;
    return language == Language::Chinese ? u"zh_CN"_s : u"en"_s;
}

std::optional<Language> languageFromCode(QStringView code)
{
    for (const Language language : {Language::System, Language::English, Language::Chinese}) {
        if (code.compare(languageCode(language), Qt::CaseInsensitive) == 0)
            return language;
    }
    return std::nullopt;
}

} // namespace lc
