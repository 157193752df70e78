#pragma once

#include "core/base/result.h"

class QWidget;

namespace lc {

class Workspace;

/// Asks for a folder. Empty if none is chosen.
QString askForFolder(QWidget *parent, const QString &title);

/// Asks for a folder, and moves there whichever of recording and job cannot be saved. Fails as
/// Cancelled if none is chosen.
Status saveElsewhere(Workspace &workspace, QWidget *parent);

/// Call it before a recording or a job is closed. If part of either is only in memory, it asks
/// what to do with that. False if they must stay open.
bool mayCloseRecording(Workspace &workspace, QWidget *parent);

} // namespace lc
