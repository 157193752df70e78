#pragma once

#include "core/base/text.h"
#include "tests/support/programs.h"

namespace lc::test {

/// A PDF's text as Poppler reads it, in the order of drawing, with single spaces between words.
inline QString pdfText(const QString &path)
{
    const Run run = runProgram(u"pdftotext"_s, {u"-raw"_s, u"-enc"_s, u"UTF-8"_s, path, u"-"_s});
    return (run.out + run.err).simplified();
}

} // namespace lc::test
