#pragma once

#include "core/bus/dam_client.h"
#include "core/devices/dam6160/settings.h"

namespace lc::dam6160 {

using SettingsReader = bool (*)(QByteArrayView, Settings &);

/// Sends one read command, and puts its answer and the replying address into the settings.
Status askSetting(DamClient &client, const QByteArray &command, SettingsReader read,
                  Settings &settings);

Result<Settings> readSettings(DamClient &client);

/// The model's name or a version.
Result<QString> askText(DamClient &client, const QByteArray &command);

bool isModelName(const QString &text);

/// Stores a setting with the value that it has already. A module that merely answers at address 1
/// does not accept that; one in config mode does.
Status proveConfigMode(DamClient &client, const Settings &stored);

} // namespace lc::dam6160
