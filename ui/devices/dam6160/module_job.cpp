#include "ui/devices/dam6160/module_job.h"

#include "core/base/text.h"
#include "core/devices/dam6160/config_driver.h"
#include "core/devices/dam6160/dam6160.h"
#include "core/parameters/backup.h"
#include "core/simulator/demo.h"
#include "ui/site/workspace.h"

#include <algorithm>

namespace lc::dam6160 {
namespace {

/// The wizard has the address from an acknowledgement.
ConfigModeDriver knowingDriver(bool showsStored)
{
    return {{}, {}, {.address = true, .settings = showsStored}};
}

QStringList disguisedIn(const Settings &read, bool showsStored)
{
    QStringList names;
    for (const Parameter &parameter : knowingDriver(showsStored).parameters(read.toValues())) {
        if (parameter.disguised)
            names << parameter.name;
    }
    return names;
}

std::vector<Edit> editsTowards(const Settings &target, const QStringList &names)
{
    const ParameterValues values = target.toValues();
    std::vector<Edit> edits;
    for (const QString &name : names)
        edits.push_back({name, valueText(values[name])});
    return edits;
}

/// Those that differ, and those that only seem not to.
QStringList namesToWrite(const Settings &original, const Settings &target, bool showsStored)
{
    const QStringList disguised = disguisedIn(original, showsStored);
    const ParameterValues from = original.toValues();
    const ParameterValues to = target.toValues();
    QStringList names;
    for (const Parameter &parameter : describeParameters(Reach::ConfigMode)) {
        if (from[parameter.name] != to[parameter.name] || disguised.contains(parameter.name))
            names << parameter.name;
    }
    return names;
}

} // namespace

ModuleJob::ModuleJob(Workspace &workspace, LiveDevice *subject)
    : m_workspace(workspace), m_subject(subject)
{
}

ModuleJob::~ModuleJob()
{
    resume();
}

void ModuleJob::begin(const LinkAddress &line, const QString &range)
{
    resume();
    m_session = m_workspace.station().borrowLine(line);
    m_range = range;
    pauseThoseInTheWay();
}

void ModuleJob::pauseThoseInTheWay()
{
    // A module in config mode would answer their polls, and its values be shown as theirs.
    for (LiveDevice *device : m_workspace.station().devicesOn(line())) {
        const bool inTheWay =
            device == m_subject || device->config().endpoint.address == 1 || device->sendsUnasked();
        if (inTheWay && device->state() != DeviceState::Stopped) {
            device->stop();
            m_paused.emplace_back(device);
        }
    }
}

void ModuleJob::resume()
{
    for (const QPointer<LiveDevice> &device : std::exchange(m_paused, {})) {
        if (device)
            device->start();
    }
}

std::vector<LiveDevice *> ModuleJob::neighbours() const
{
    std::vector<LiveDevice *> others = m_workspace.station().devicesOn(line());
    std::erase(others, m_subject.data());
    return others;
}

void ModuleJob::takeModule(const Settings &settings)
{
    m_original = m_stored = m_wanted = settings;
    m_showsStored = showsStoredSettings(settings);
    if (m_previous) {
        m_wanted = *m_previous;
        m_wanted.address = nextFreeAddress(m_previous->address);
        return;
    }
    if (!m_subject)
        findSubject();
    // Where the module does not tell, the site knows best how it has been reached so far.
    if (m_subject && !m_showsStored) {
        const DeviceConfig &config = m_subject->config();
        const Endpoint &endpoint = config.endpoint;
        if (std::ranges::count(bauds, endpoint.format.baud) > 0)
            m_wanted.baud = endpoint.format.baud;
        m_wanted.protocol = isModbus(endpoint.protocol) ? Protocol::ModbusRtu : Protocol::DamAscii;
        m_wanted.checksum = endpoint.checksum;
        m_wanted.active = m_wanted.active || isSet(config.options, u"listen"_s);
    }
}

/// The site may know this very module already, without the user having come from its page.
void ModuleJob::findSubject()
{
    // Every new module is at address 1, so there the address alone says too little.
    const bool byAddress = !m_showsStored && m_original.address != 1;
    for (LiveDevice *device : neighbours()) {
        const DeviceConfig &config = device->config();
        const bool same = byAddress ? config.endpoint.address == m_original.address
                                    : config.endpoint == endpointFor(m_original, config.endpoint);
        if (config.type == typeId && same) {
            m_subject = device;
            pauseThoseInTheWay();
            return;
        }
    }
}

QStringList ModuleJob::unknownOriginals() const
{
    return disguisedIn(m_original, m_showsStored);
}

int ModuleJob::nextFreeAddress(int after) const
{
    const std::vector<LiveDevice *> others = neighbours();
    for (int step = 1; step < maxAddress; ++step) {
        const int address = (after + step - 1) % maxAddress + 1;
        if (std::ranges::none_of(others, [&](const LiveDevice *d) {
                return d->config().endpoint.address == address;
            }))
            return address;
    }
    return after;
}

Result<ChangePlan> ModuleJob::plan(const Settings &target) const
{
    Result<ChangePlan> planned =
        planChanges(knowingDriver(m_showsStored), m_original.toValues(),
                    editsTowards(target, namesToWrite(m_original, target, m_showsStored)));
    if (!planned)
        return planned;
    for (const LiveDevice *other : neighbours()) {
        const DeviceConfig &config = other->config();
        if (config.endpoint.address == target.address) {
            return Error{ErrorKind::Invalid,
                         Tr::tr("Address %1 is used by %2 on this line. Address %3 is free.")
                             .arg(QString::number(target.address), config.name,
                                  QString::number(nextFreeAddress(target.address)))};
        }
        if (target.active || other->sendsUnasked()) {
            return Error{ErrorKind::Invalid,
                         Tr::tr("Active mode needs a line of its own, and %1 is on this one.")
                             .arg(config.name)};
        }
    }
    const auto otherRate = [&](const LiveDevice *other) {
        return other->config().endpoint.format.baud != target.baud;
    };
    if (std::ranges::any_of(neighbours(), otherRate))
        planned->warnings << Tr::tr("Other devices on this line use another baud rate. Loopcheck "
                                    "can switch, but a PLC cannot.");
    if (target.protocol == Protocol::DamAscii && !target.checksum)
        planned->warnings << Tr::tr("Without a checksum, a digit that noise has changed goes "
                                    "unnoticed. Switch it on, or use Modbus.");
    return planned;
}

void ModuleJob::write(Aim aim, QObject *context, std::function<void(const ChangeReport &)> done)
{
    struct Written : ChangeReport {
        bool showsStored = false;
    };
    const DeviceConfig config = moduleConfig();
    const Settings target = aim == Aim::Wanted ? m_wanted : m_original;
    const auto job = [aim, target, original = m_original, wanted = m_wanted, sure = m_showsStored,
                      save = automaticBackup(config.type, config.name)](Bus &bus) {
        ConfigModeDriver driver({}, {}, {.settings = sure});
        const Result<ParameterValues> current = driver.readParameters(bus);
        QStringList names = namesToWrite(original, wanted, driver.showsStored());
        if (aim == Aim::Original) {
            for (const QString &name : disguisedIn(original, driver.showsStored()))
                names.removeOne(name);
        }
        const Result<ChangePlan> changes =
            current ? planChanges(driver, *current, editsTowards(target, names)) : current.error();
        ChangeReport report = changes ? applyChanges(driver, bus, *changes, save)
                                      : ChangeReport{.problems = {changes.error().message}};
        return Written{std::move(report), driver.showsStored()};
    };
    QStringList intent;
    for (const Edit &edit : editsTowards(target, namesToWrite(m_original, m_wanted, m_showsStored)))
        intent << u"%1 → %2"_s.arg(edit.name, edit.text);
    m_workspace.station().runWrite(
        *m_session, config, context, job,
        [this, target, answer = std::move(done)](const Written &report) {
            m_showsStored = report.showsStored;
            if (report.succeeded())
                m_stored = target;
            answer(report);
        },
        intent);
}

DeviceConfig ModuleJob::moduleConfig() const
{
    DeviceConfig config = m_subject ? m_subject->config() : DeviceConfig{.type = typeId.toString()};
    // A name that only repeats the address goes with it.
    const QString plainName = deviceType().name + u" #%1"_s;
    if (!m_subject || config.name == plainName.arg(config.endpoint.address))
        config.name = plainName.arg(m_wanted.address);
    config.link = line();
    config.endpoint = endpointFor(m_wanted, config.endpoint);
    config.options.remove(u"listen"_s);
    if (m_wanted.active && m_wanted.protocol == Protocol::DamAscii)
        config.options[u"listen"_s] = u"on"_s;
    if (!m_range.isEmpty())
        config.options[u"range"_s] = m_range;
    return config;
}

Result<LiveDevice *> ModuleJob::connectModule()
{
    if (!m_subject) {
        Result<LiveDevice *> added = m_workspace.connectDevice(moduleConfig());
        if (added)
            m_subject = *added;
        return added;
    }
    if (const Status changed = m_subject->reconfigure(moduleConfig()); !changed)
        return changed.error();
    m_subject->start();
    return m_subject.data();
}

void ModuleJob::moveToNextModule()
{
    if (Demo *demo = m_workspace.demo())
        demo->addNextTo(moduleConfig(), endpointFor(Settings()));
    m_previous = m_wanted;
    m_subject = nullptr;
    pauseThoseInTheWay();
}

} // namespace lc::dam6160
