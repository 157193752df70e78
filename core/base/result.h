#pragma once

#include <QString>

#include <utility>
#include <variant>

namespace lc {

enum class ErrorKind {
    Timeout,      ///< Nothing answered.
    BadFrame,     ///< Bytes arrived, but no valid reply.
    Refused,      ///< The device answered "no".
    Disconnected, ///< The port or connection is not there.
    Cancelled,
    Invalid, ///< What the user asked for makes no sense; nothing was done.
    File,    ///< A file cannot be read or written, or is damaged.
};

struct Error {
    ErrorKind kind = ErrorKind::Invalid;
    QString message; ///< Translated; names the cause and what to try.
    int code = 0;    ///< The device's own code for a refusal.
};

/// A value, or the reason why there is none.
template <typename T>
class [[nodiscard]] Result
{
public:
    Result()
        requires std::is_same_v<T, std::monostate>
    = default;
    Result(T value) : m_content(std::move(value)) {}
    Result(Error error) : m_content(std::move(error)) {}

    bool ok() const { return m_content.index() == 0; }
    explicit operator bool() const { return ok(); }
    bool failedWith(ErrorKind kind) const { return !ok() && error().kind == kind; }

    T &operator*() { return std::get<0>(m_content); }
    const T &operator*() const { return std::get<0>(m_content); }
    T *operator->() { return &**this; }
    const T *operator->() const { return &**this; }
    const Error &error() const { return std::get<1>(m_content); }

private:
    std::variant<T, Error> m_content;
};

/// The result of work that yields no value. `return {};` is success.
using Status = Result<std::monostate>;

} // namespace lc
