#pragma once

#include "core/parameters/apply_changes.h"

#include "tests/core/bus/marked_slave.h"
#include "tests/support/test.h"
#include "tests/support/virtual_session.h"

namespace lc::test {

/// A marked slave on a virtual line, with the driver for its map.
struct MapRig : VirtualSession {
    MapRig(const Endpoint &endpoint, int blocks, int rows)
        : slave(line->add(std::make_unique<MarkedSlave>(endpoint))),
          driver(std::move(*makeDriver(markedMap(endpoint, blocks, rows)))), length(rows)
    {
    }

    int readGood()
    {
        const Result<Samples> samples = readOnce(*driver, bus);
        return samples ? goodMarks(*samples, length) : 0;
    }

    /// Writes 500 to the first row, with this fault in the write's own reply.
    ChangeReport write(Fault fault)
    {
        const auto plan = planChanges(*driver, *driver->readParameters(bus), {{u"r0"_s, u"500"_s}});
        line->setConditions({.nextFault = [this, fault]() mutable {
            return slave.writesHeard() > 0 ? std::exchange(fault, Fault::None) : Fault::None;
        }});
        return applyChanges(*driver, bus, *plan);
    }

    MarkedSlave &slave;
    std::shared_ptr<Driver> driver;
    int length;
};

inline void addFramings()
{
    QTest::addColumn<Protocol>("protocol");
    for (const Protocol protocol :
         {Protocol::ModbusRtu, Protocol::ModbusAscii, Protocol::ModbusTcp})
        QTest::newRow(qPrintable(protocolKey(protocol))) << protocol;
}

} // namespace lc::test
