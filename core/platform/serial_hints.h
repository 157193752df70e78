#pragma once

#include <QString>

namespace lc {

/// Whether a port's path is that of a pseudo-terminal, on Linux or macOS.
inline bool isPseudoTerminal(const QString &path)
{
    return path.startsWith(u"/dev/pts/") || path.startsWith(u"/dev/ttys");
}

} // namespace lc
