#include "core/csv/code_page.h"

// QStringDecoder knows code pages only where Qt was built with ICU, which Qt's own builds for
// Windows and macOS are not. So the system converts.
#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <iconv.h>
#endif

namespace lc::csv {

#ifdef Q_OS_WIN

std::optional<QString> fromCodePage(QByteArrayView bytes, CodePage page)
{
    QString text(bytes.size(), Qt::Uninitialized);
    const int size = static_cast<int>(bytes.size());
    const int length =
        MultiByteToWideChar(static_cast<UINT>(page), MB_ERR_INVALID_CHARS, bytes.data(), size,
                            reinterpret_cast<wchar_t *>(text.data()), size);
    if (length == 0 && size > 0)
        return std::nullopt;
    text.truncate(length);
    return text;
}

#else

std::optional<QString> fromCodePage(QByteArrayView bytes, CodePage page)
{
    iconv_t converter = iconv_open("UTF-8", page == CodePage::Gbk ? "CP936" : "CP1252");
    if (reinterpret_cast<qintptr>(converter) == -1)
        return std::nullopt;
    constexpr qsizetype mostBytesPerCharacter = 3;
    QByteArray input = bytes.toByteArray();
    QByteArray output(mostBytesPerCharacter * input.size(), Qt::Uninitialized);
    char *from = input.data();
    char *to = output.data();
    auto unread = static_cast<size_t>(input.size());
    auto room = static_cast<size_t>(output.size());
    iconv(converter, &from, &unread, &to, &room);
    iconv_close(converter);
    if (unread != 0)
        return std::nullopt;
    return QString::fromUtf8(output.constData(), to - output.constData());
}

#endif

} // namespace lc::csv
