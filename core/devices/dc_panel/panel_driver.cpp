#include "core/devices/dc_panel/panel_driver.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/bus/bus.h"
#include "core/devices/unverified.h"
#include "core/protocol/cdt.h"

#include <cmath>

namespace lc::dc_panel {
namespace {

/// Wide enough for banks of 24 to 220 V, and too narrow for a slipped decimal point at the top.
constexpr Range setPointRange = {10, 320};
/// How long a charger may take to show a new mode in its status.
constexpr Milliseconds switchingTime = 3s;

/// Twelve bits cannot hold 235.0 V in tenths, so CDT is taken to count whole volts.
int setPointDecimals(Protocol protocol)
{
    return protocol == Protocol::Cdt ? 0 : 1;
}

int rawSetPoint(Protocol protocol, const ParameterValue &volts)
{
    return static_cast<int>(
        std::lround(std::get<double>(volts) * std::pow(10, setPointDecimals(protocol))));
}

ParameterValue chargeOf(StatusBits status)
{
    return ((status & boostBit) != 0 ? boostWord : floatWord).toString();
}

bool meansBoost(const ParameterValue &charge)
{
    return charge == chargeOf(boostBit);
}

QString setPointItem(Protocol protocol, int number)
{
    if (isModbus(protocol))
        return Tr::tr("register %1").arg(formatAddress(setPointRegisters.at(number - 1), 4));
    return (protocol == Protocol::Cdt ? Tr::tr("word E8, item %1") : Tr::tr("command 41, item %1"))
        .arg(number);
}

QString chargeItem(Protocol protocol)
{
    if (isModbus(protocol))
        return Tr::tr("coil %1").arg(formatAddress(boostControl, 4));
    return (protocol == Protocol::Cdt ? Tr::tr("word E0, switch %1")
                                      : Tr::tr("command 42, item %1"))
        .arg(boostControl);
}

int rawCharge(Protocol protocol, Conventions conventions, bool boost)
{
    if (protocol == Protocol::Cdt)
        return conventions.actionFor(boost);
    const int on = isModbus(protocol) ? 0x01 : 0xFF;
    return boost ? on : 0;
}

Parameter setPoint(Protocol protocol, int number)
{
    const QStringList descriptions = {Tr::tr("Control bus voltage"), Tr::tr("Boost voltage"),
                                      Tr::tr("Float voltage")};
    const QString item = setPointItem(protocol, number);
    return {.name = setPointName(number),
            .group = Tr::tr("Set points"),
            .description = descriptions.at(number - 1),
            .address = item,
            .unit = u"V"_s,
            .decimals = setPointDecimals(protocol),
            .range = setPointRange,
            .access = Access::WriteOnly,
            .caution = protocol == Protocol::Cdt
                           ? Tr::tr("The unit is not known, and is taken as whole volts. The panel "
                                    "does not answer, so check the value on its display.")
                           : Tr::tr("It cannot be read back, so check it on the panel's display."),
            .raw = [protocol, item](const ParameterValue &volts) -> Result<QString> {
                return u"%1 = %2"_s.arg(item, formatAddress(rawSetPoint(protocol, volts), 4));
            }};
}

QString chargeCaution(Protocol protocol, Conventions conventions)
{
    if (protocol != Protocol::Cdt)
        return {};
    return Tr::tr("Close (CC) is taken to mean %1. If the panel goes the other way, change that in "
                  "this device's connection (--cdt-close).")
        .arg(conventions.closeMeansFloat ? Tr::tr("float") : Tr::tr("boost"));
}

Parameter charge(Protocol protocol, Conventions conventions, Access access)
{
    const QString item = chargeItem(protocol);
    return {.name = chargeName.toString(),
            .group = Tr::tr("Charger"),
            .description = Tr::tr("Charge mode"),
            .address = item,
            .choices = {{chargeOf(boostBit), boostWord.toString(), Tr::tr("boost")},
                        {chargeOf(0), floatWord.toString(), Tr::tr("float")}},
            .access = access,
            .drifts = true,
            // The voltages are set before the mode that uses them.
            .order = 1,
            .caution = chargeCaution(protocol, conventions),
            .raw = [protocol, conventions, item](const ParameterValue &mode) -> Result<QString> {
                return u"%1 = %2"_s.arg(
                    item, formatAddress(rawCharge(protocol, conventions, meansBoost(mode))));
            }};
}

} // namespace

QString setPointName(int number)
{
    return u"setpoint%1"_s.arg(number);
}

std::vector<Parameter> PanelDriver::parameters(const ParameterValues &values) const
{
    const Protocol protocol = endpoint().protocol;
    const bool readable = values.contains(chargeName.toString());
    std::vector<Parameter> all = {
        charge(protocol, m_conventions, readable ? Access::ReadWrite : Access::WriteOnly)};
    for (int number = 1; number <= setPointCount; ++number)
        all.push_back(setPoint(protocol, number));
    for (Parameter &parameter : all) {
        parameter.risk = Risk::Process;
        parameter.guarded = true;
    }
    return all;
}

Status PanelDriver::reviewPlan(ChangePlan &plan) const
{
    if (plan.changes.empty())
        return {};
    for (Change &change : plan.changes) {
        if (!change.before)
            change.parameter.access = Access::WriteOnly;
    }
    plan.warnings.prepend(
        Tr::tr("This acts at once on a live battery bank. The item numbers come from a damaged "
               "manual: check each raw item and value against the panel's own documents."));
    return {};
}

Result<ParameterValues> PanelDriver::readParameters(Bus &bus)
{
    const Result<StatusBits> status = readStatus(bus);
    if (status.failedWith(ErrorKind::Refused))
        return ParameterValues();
    if (!status)
        return status.error();
    return ParameterValues{{chargeName.toString(), chargeOf(*status)}};
}

Status PanelDriver::writeParameter(Bus &bus, const Change &change)
{
    for (int number = 1; number <= setPointCount; ++number) {
        if (change.parameter.name == setPointName(number))
            return sendSetPoint(bus, number, rawSetPoint(endpoint().protocol, change.after));
    }
    return sendCharge(bus, meansBoost(change.after));
}

Result<ParameterValue> PanelDriver::readBack(Bus &bus, const Change &change)
{
    const Instant deadline = bus.clock().now() + switchingTime;
    while (true) {
        const Result<StatusBits> status = readStatus(bus);
        if (!status)
            return status.error();
        if (chargeOf(*status) == change.after || bus.clock().now() >= deadline)
            return chargeOf(*status);
        bus.letPollsRun();
        bus.clock().sleepUntil(bus.clock().now() + 100ms);
    }
}

QString PanelDriver::unverifiedNotice() const
{
    return noticeOf(Unverified::PanelLayout) + u' ' +
           (m_conventions.bitMeansRunning ? Tr::tr("A set rectifier bit is taken to mean on.")
                                          : Tr::tr("A set rectifier bit is taken to mean off."));
}

} // namespace lc::dc_panel
