#include "core/platform/pseudo_terminal.h"

#include "core/base/text.h"

#if !defined(_WIN32)
#include <algorithm>
#include <array>
#include <cstdlib>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>
#endif

namespace lc {
namespace {

Error noTerminalError()
{
    return {ErrorKind::Disconnected,
            Tr::tr("This system gives no pseudo-terminal. Serve on a TCP port instead.")};
}

} // namespace

#if defined(_WIN32)

Result<std::unique_ptr<PseudoTerminal>> PseudoTerminal::create()
{
    return noTerminalError();
}

PseudoTerminal::~PseudoTerminal() = default;

int PseudoTerminal::baud() const
{
    return 0;
}

QByteArray PseudoTerminal::read(Instant /*deadline*/) const
{
    return {};
}

void PseudoTerminal::write(const QByteArray & /*bytes*/) const {}

#else

Result<std::unique_ptr<PseudoTerminal>> PseudoTerminal::create()
{
    std::unique_ptr<PseudoTerminal> terminal(new PseudoTerminal);
    const int master = terminal->m_master = posix_openpt(O_RDWR | O_NOCTTY);
    if (master < 0 || grantpt(master) != 0 || unlockpt(master) != 0)
        return noTerminalError();
    const QByteArray name = ptsname(master);
    terminal->m_path = QString::fromLocal8Bit(name);
    fcntl(master, F_SETFL, O_NONBLOCK);
    fcntl(master, F_SETFD, FD_CLOEXEC);

    // Holding the other end open lets programs come and go without a hang-up in between.
    terminal->m_slave = ::open(name.constData(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios settings{};
    if (terminal->m_slave < 0 || tcgetattr(terminal->m_slave, &settings) != 0)
        return noTerminalError();
    cfmakeraw(&settings);
    cfsetspeed(&settings, B9600);
    tcsetattr(terminal->m_slave, TCSANOW, &settings);
    return terminal;
}

PseudoTerminal::~PseudoTerminal()
{
    ::close(m_slave);
    ::close(m_master);
}

int PseudoTerminal::baud() const
{
    constexpr std::array<std::pair<speed_t, int>, 10> rates = {{{B300, 300},
                                                                {B600, 600},
                                                                {B1200, 1200},
                                                                {B2400, 2400},
                                                                {B4800, 4800},
                                                                {B9600, 9600},
                                                                {B19200, 19200},
                                                                {B38400, 38400},
                                                                {B57600, 57600},
                                                                {B115200, 115200}}};
    termios settings{};
    tcgetattr(m_slave, &settings);
    for (const auto &[code, rate] : rates) {
        if (code == cfgetospeed(&settings))
            return rate;
    }
    return 0;
}

QByteArray PseudoTerminal::read(Instant deadline) const
{
    const qint64 wait = std::max(0ns, deadline - Instant::clock::now()).count();
    const timespec timeout{wait / 1'000'000'000, wait % 1'000'000'000};
    fd_set readable{};
    FD_SET(m_master, &readable);
    if (pselect(m_master + 1, &readable, nullptr, nullptr, &timeout, nullptr) <= 0)
        return {};
    std::array<char, 1024> buffer{};
    const ssize_t count = ::read(m_master, buffer.data(), buffer.size());
    return {buffer.data(), std::max<ssize_t>(count, 0)};
}

void PseudoTerminal::write(const QByteArray &bytes) const
{
    if (::write(m_master, bytes.constData(), bytes.size()) != bytes.size())
        tcflush(m_slave, TCIFLUSH);
}

#endif

} // namespace lc
