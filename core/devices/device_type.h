#pragma once

#include "core/base/progress.h"
#include "core/devices/driver.h"
#include "core/link/link_address.h"
#include "core/scan/probe.h"

#include <memory>

namespace lc {

/// By key. A flag that is set holds "on".
using DeviceOptions = QMap<QString, QString>;

inline bool isSet(const DeviceOptions &options, const QString &flag)
{
    return options.value(flag) == u"on";
}

/// Something that the user must say about a device. It becomes an option of the command line and
/// a field of the device dialog.
struct DeviceOption {
    enum Kind {
        Flag,
        OneOf, ///< May be left unset.
        Text,  ///< A line that the type checks when it makes its driver.
        Table, ///< Holds CSV text. The command line names the file.
    };
    QString key;
    QString label;
    QString help;
    Kind kind = Flag;
    std::vector<Choice> choices; ///< Their names are the option's values.
    QString unsetLabel;          ///< What it means to leave a choice or a text unset.
    bool advanced = false;       ///< Folded away in the dialog.
    bool commandLineOnly = false;
    bool passiveOnly = false; ///< Stands in for a register that another master never reads.
};

/// All that the rest of the program knows about one kind of device.
struct DeviceType {
    QString id;   ///< As after --device.
    QString name; ///< Such as "DAM-6160".
    QString description;
    std::vector<Protocol> protocols; ///< The first is the default.
    std::vector<int> bauds;          ///< Those that it offers.
    int minAddress = 1;
    int maxAddress = 255; ///< The standard ends at 247, but many devices go beyond it.
    QString hint;         ///< Shown when it is added, such as its factory settings.
    std::vector<DeviceOption> options;
    std::vector<Probe> probes;
    /// The endpoint and the options' choices have been checked already.
    std::function<Result<std::unique_ptr<Driver>>(const Endpoint &, const DeviceOptions &)> create;
    /// Reads the device's whole memory, if it has one that can be read.
    std::function<Result<QByteArray>(Bus &, const Endpoint &, const Progress &)> dump;
    /// Matches the ids of the points that take a field signal, which a loop check must prove.
    QString terminals{};
};

/// The type's first protocol, unless that needs Ethernet and the line is a serial one.
Protocol defaultProtocol(const DeviceType &type, LinkKind line);

/// Checks the endpoint and the options against the type, and makes its driver.
Result<std::unique_ptr<Driver>> makeDriver(const DeviceType &type, const Endpoint &endpoint,
                                           DeviceOptions options);

} // namespace lc
