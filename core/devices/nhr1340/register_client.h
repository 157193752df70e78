#pragma once

#include "core/base/result.h"
#include "core/bus/modbus_client.h"
#include "core/devices/nhr1340/registers.h"

namespace lc::nhr1340 {

/// The controller's registers as signed numbers, with its exceptions in its own meanings.
class RegisterClient
{
public:
    RegisterClient(Bus &bus, const Endpoint &endpoint) : m_modbus(bus, endpoint) {}

    /// One request. Fills the block's part of the image.
    Status read(Block block, RegisterImage &image);
    Status write(int address, int value);

private:
    ModbusClient m_modbus;
};

/// Whether the controller itself answered, if only to refuse.
bool wasAnswered(const Status &status);

} // namespace lc::nhr1340
