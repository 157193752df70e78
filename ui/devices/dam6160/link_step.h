#pragma once

#include "ui/devices/dam6160/wiring_step.h"

namespace lc::dam6160 {

struct Detection;

/// Guides the module into config mode, and notices when it is there.
class LinkStep : public WiringStep
{
    Q_OBJECT

public:
    explicit LinkStep(ModuleJob &job);

protected:
    void look() override;

private:
    void showDetection(const Detection &detection);
};

} // namespace lc::dam6160
