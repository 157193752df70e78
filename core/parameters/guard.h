#pragma once

#include "core/parameters/configurable.h"

namespace lc {

/// Describes a device to the window: its guarded parameters are read-only until the user enables
/// them. Nothing stores that choice, so every session starts locked. The device must outlive it.
class Guard : public Configurable
{
public:
    explicit Guard(const Configurable &device) : m_device(device) {}

    bool enabled() const { return m_enabled; }
    void setEnabled(bool enabled) { m_enabled = enabled; }

    /// Refuses a plan that would write what is locked.
    Status permits(const ChangePlan &plan) const;

    std::vector<Parameter> parameters(const ParameterValues &values) const override;
    Status reviewPlan(ChangePlan &plan) const override { return m_device.reviewPlan(plan); }

private:
    const Configurable &m_device;
    bool m_enabled = false;
};

} // namespace lc
