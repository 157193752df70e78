#include "ui/devices/dam6160/pages.h"

#include "core/base/text.h"
#include "core/devices/dam6160/dam6160.h"
#include "ui/devices/dam6160/setup_wizard.h"
#include "ui/widgets/dialogs.h"

namespace lc::dam6160 {

DeviceUi deviceUi()
{
    const DeviceTool wizard{.title = Tr::tr("Set up a DAM-6160…"),
                            .description =
                                Tr::tr("Address, baud rate, protocol and mode change only in "
                                       "config mode. This leads you through it."),
                            .open = [](Workspace &workspace, LiveDevice *device, QWidget *parent) {
                                openDialog(new SetupWizard(workspace, device, parent));
                            }};
    return {.type = typeId.toString(), .tools = {wizard}};
}

} // namespace lc::dam6160
