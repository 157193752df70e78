#include "tests/support/paths.h"

#include <QCoreApplication>

namespace lc::test {

QString sourcePath(const QString &relative)
{
    return QString::fromUtf8(LOOPCHECK_TESTS_DIR) + u'/' + relative;
}

QString programPath(const QString &name)
{
    return QCoreApplication::applicationDirPath() + u'/' + name;
}

} // namespace lc::test
