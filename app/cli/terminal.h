#pragma once

#include <QJsonObject>
#include <QStringList>

#include <vector>

namespace lc::cli {

/// A result, on standard output.
void print(const QString &line);
void printJson(const QJsonObject &object);
/// Rows with their columns lined up.
void printTable(const std::vector<QStringList> &rows);
/// Whether all results reached standard output.
bool outputIsWhole();

/// Progress, a warning or an error, on standard error.
void say(const QString &line);

/// Asks on standard error. Anything but a yes on standard input is a no.
bool confirm(const QString &question);

} // namespace lc::cli
