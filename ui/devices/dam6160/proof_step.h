#pragma once

#include "ui/devices/dam6160/wiring_step.h"

#include <QPointer>

class QLabel;

namespace lc {
class LiveDevice;
}

namespace lc::dam6160 {

enum class Restart;

/// Guides the link out again, and proves the new settings with live values.
class ProofStep : public WiringStep
{
    Q_OBJECT

public:
    explicit ProofStep(ModuleJob &job);

    void initializePage() override;

protected:
    void look() override;

private:
    void showRestart(Restart restart);
    void showValues();

    QPointer<LiveDevice> m_device;
    std::vector<QLabel *> m_values;
};

} // namespace lc::dam6160
