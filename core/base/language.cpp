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

bool installCatalogue(const QString &name, const QString &folder)
{
    auto translator = std::make_unique<QTranslator>();
    if (!translator->load(name, folder))
        return false;
    translator->setObjectName(u"language"_s);
    translator->setParent(QCoreApplication::instance());
    return QCoreApplication::installTranslator(translator.release());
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
    const QString code = languageCode(language);
    // Qt's deployment tool for Windows merges the modules' catalogues into one.
    const QString qtFolder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    if (!installCatalogue(u"qt_"_s + code, qtFolder))
        installCatalogue(u"qtbase_"_s + code, qtFolder);
    installCatalogue(u"qtserialport_"_s + code, qtFolder);
    installCatalogue(u"loopcheck_"_s + code, u":/translations"_s);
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
