#pragma once

#include <QCoreApplication>
#include <QString>

namespace lc {

using namespace Qt::StringLiterals;

/// Gives tr() to code outside a QObject: Tr::tr("...").
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(lc::Tr)
};

} // namespace lc
