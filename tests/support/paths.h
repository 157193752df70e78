#pragma once

#include <QString>

namespace lc::test {

/// A file under tests/, such as "samples/v1.lcrec".
QString sourcePath(const QString &relative);

/// One of the built programs, such as "loopcheck-cli".
QString programPath(const QString &name);

} // namespace lc::test
