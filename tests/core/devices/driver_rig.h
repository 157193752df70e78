#pragma once

#include "core/base/numbers.h"
#include "core/devices/device_type.h"
#include "core/parameters/apply_changes.h"
#include "core/protocol/modbus_framing.h"
#include "tests/support/test.h"
#include "tests/support/virtual_line.h"

namespace lc::test {

/// A Modbus RTU frame of unit 1, from its PDU in hex.
inline QByteArray rtu(const QByteArray &hex)
{
    return modbus::encode(Protocol::ModbusRtu, {1, QByteArray::fromHex(hex)});
}

/// A driver on a virtual line, used as the poller and the Settings tab use it.
struct DriverRig : VirtualLine {
    DriverRig(const DeviceType &type, const Endpoint &endpoint, const DeviceOptions &options = {})
        : driver(std::move(*makeDriver(type, endpoint, options)))
    {
    }

    template <typename Device, typename... Arguments>
    Device &add(Arguments &&...arguments)
    {
        return line->add(std::make_unique<Device>(std::forward<Arguments>(arguments)...));
    }

    /// The next reading, however many polls it takes.
    Result<Samples> read()
    {
        if (const Status opened = isOpen ? Status() : driver->open(bus); !opened)
            return opened.error();
        Result<Samples> samples = driver->poll(bus);
        while (samples && samples->empty())
            samples = driver->poll(bus);
        isOpen = samples.ok();
        return samples;
    }

    /// The next reading as text, such as "1.5|timeout|3", or why there is none.
    QString readText(qsizetype first = 0, qsizetype count = -1)
    {
        const Result<Samples> samples = read();
        if (!samples)
            return samples.error().message;
        QStringList words;
        for (const Sample &sample : *samples)
            words << (sample.good() ? formatNumber(sample.value) : qualityKey(sample.quality));
        return words.mid(first, count).join(u'|');
    }

    Result<ChangePlan> plan(const std::vector<Edit> &edits)
    {
        const Result<ParameterValues> values = driver->readParameters(bus);
        return values ? planChanges(*driver, *values, edits) : values.error();
    }

    /// Edits that fail their checks come back as the report's one problem.
    ChangeReport set(const std::vector<Edit> &edits)
    {
        const Result<ChangePlan> planned = plan(edits);
        if (!planned)
            return {.problems = {planned.error().message}};
        return applyChanges(*driver, bus, *planned);
    }

    QString notices() const { return driver->status().notices.join(u'\n'); }

    std::unique_ptr<Driver> driver;
    bool isOpen = false;
};

} // namespace lc::test
