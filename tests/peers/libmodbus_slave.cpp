// A libmodbus slave for the tests. With "rtu" it serves a pseudo-terminal and with "tcp" a loopback
// port, and it prints where.

#include <modbus.h>

#include <arpa/inet.h>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <fcntl.h>
#include <string_view>

namespace {

modbus_t *serveTerminal()
{
    const int master = posix_openpt(O_RDWR | O_NOCTTY);
    grantpt(master);
    unlockpt(master);
    // Held open, so that the line does not hang up while no client has it.
    open(ptsname(master), O_RDWR | O_NOCTTY);
    modbus_t *context = modbus_new_rtu("unused", 9600, 'N', 8, 1);
    modbus_set_slave(context, 1);
    modbus_set_socket(context, master);
    std::printf("%s\n", ptsname(master));
    std::fflush(stdout);
    return context;
}

modbus_t *serveLoopback()
{
    modbus_t *context = modbus_new_tcp("127.0.0.1", 0);
    int listener = modbus_tcp_listen(context, 1);
    sockaddr_in address{};
    socklen_t size = sizeof address;
    getsockname(listener, reinterpret_cast<sockaddr *>(&address), &size);
    std::printf("127.0.0.1:%d\n", ntohs(address.sin_port));
    std::fflush(stdout);
    modbus_tcp_accept(context, &listener);
    return context;
}

} // namespace

int main(int argc, char *argv[])
{
    modbus_t *context =
        argc > 1 && std::string_view(argv[1]) == "tcp" ? serveLoopback() : serveTerminal();
    modbus_mapping_t *tables = modbus_mapping_new(8, 8, 8, 8);
    tables->tab_registers[0] = 0x02FF;
    tables->tab_input_registers[0] = 7;
    tables->tab_input_registers[1] = 8;
    tables->tab_input_bits[1] = 1;

    std::array<uint8_t, MODBUS_MAX_ADU_LENGTH> request{};
    for (int length = 0; length >= 0; length = modbus_receive(context, request.data())) {
        if (length > 0)
            modbus_reply(context, request.data(), length, tables);
    }
    modbus_mapping_free(tables);
    modbus_free(context);
}
