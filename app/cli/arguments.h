#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

#include <QCommandLineParser>

#include <optional>
#include <vector>

namespace lc::cli {

/// Typed access to a parsed command line. A wrong value gives its default and is remembered, so a
/// command reads all its options and then asks for status() once.
class Arguments
{
public:
    explicit Arguments(const QCommandLineParser &parser) : m_parser(parser) {}

    QStringList operands() const { return m_parser.positionalArguments(); }
    bool has(const QString &option) const { return m_parser.isSet(option); }
    QString text(const QString &option) const { return m_parser.value(option); }
    QStringList texts(const QString &option) const { return m_parser.values(option); }

    QString required(const QString &option);
    int integer(const QString &option, qint64 lowest, qint64 highest, qint64 fallback);
    std::vector<int> integers(const QString &option, int lowest, int highest,
                              std::vector<int> fallback);
    Milliseconds milliseconds(const QString &option, Milliseconds lowest, Milliseconds highest,
                              Milliseconds fallback);
    /// Positive, and possibly with a fraction.
    std::optional<Milliseconds> seconds(const QString &option);

    template <typename T>
    T word(const QString &option, std::optional<T> (*fromKey)(QStringView), const QString &allowed,
           T fallback)
    {
        const std::optional<T> value = has(option) ? fromKey(text(option)) : fallback;
        if (!value)
            reject(option, allowed);
        return value.value_or(fallback);
    }

    void reject(const QString &option, const QString &allowed);
    void fail(const QString &message);
    Status status() const;

private:
    const QCommandLineParser &m_parser;
    QString m_problem;
};

} // namespace lc::cli
