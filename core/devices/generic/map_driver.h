#pragma once

#include "core/devices/driver.h"
#include "core/devices/generic/block_reader.h"
#include "core/devices/generic/register_map.h"

namespace lc::generic {

/// Any Modbus device, as its register map describes it.
class MapDriver : public Driver
{
public:
    MapDriver(const Endpoint &endpoint, const RegisterMap &map);

    std::vector<Point> points() const override { return m_points; }
    Result<Samples> poll(Bus &bus) override;
    DeviceStatus status() const override;

    std::vector<Parameter> parameters(const ParameterValues &values) const override;
    Result<ParameterValues> readParameters(Bus &bus) override;
    Status writeParameter(Bus &bus, const Change &change) override;
    Result<ParameterValue> readBack(Bus &bus, const Change &change) override;

private:
    void noteRefused(const Samples &samples);

    const RegisterMap m_map;
    const std::vector<Entry> m_writable;
    BlockReader m_pointReader;
    BlockReader m_parameterReader;
    std::vector<Point> m_points;
    QStringList m_notices;
};

} // namespace lc::generic
