#pragma once

#include "core/devices/dam6160/module_driver.h"

namespace lc::dam6160 {

/// The same layout stands twice: from 0000 with 16-bit channels, and from 2000H with 32-bit ones.
constexpr int wideBlock = 0x2000;
constexpr int modelRegister = 0;
constexpr int maskRegister = 1;
constexpr int firstChannelRegister = 2;

class ModbusDriver : public ModuleDriver
{
public:
    ModbusDriver(const Endpoint &endpoint, Setup setup);

    Status open(Bus &bus) override;
    void identify(Bus &bus) override;
    Result<Samples> poll(Bus &bus) override;
    Result<ParameterValues> readParameters(Bus &bus) override;
    Status writeParameter(Bus &bus, const Change &change) override;

private:
    int block() const { return setup().wideRegisters ? wideBlock : 0; }
};

} // namespace lc::dam6160
