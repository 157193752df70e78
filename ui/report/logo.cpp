#include "ui/report/logo.h"

#include "core/base/text.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>
#include <QtEndian>

namespace lc {
namespace {

constexpr qint64 largestLogoFile = 10 << 20;
constexpr qint64 mostLogoPixels = 16 << 20;
/// About 300 dots to the inch as it is printed.
constexpr QSize keptLogoSize(640, 200);
/// The job document is written anew every minute.
constexpr qsizetype keptLogoBytes = 64 << 10;

/// Qt takes a JPEG or a BMP that is cut short, and makes up the rest of it.
bool isCutShort(const QByteArray &bytes)
{
    if (bytes.startsWith("BM") && bytes.size() >= 6)
        return qFromLittleEndian<quint32>(bytes.constData() + 2) > bytes.size();
    return bytes.startsWith("\xFF\xD8") &&
           bytes.lastIndexOf("\xFF\xD9") < bytes.lastIndexOf("\xFF\xDA");
}

QByteArray smallPng(const QImage &image, QSize room)
{
    const bool fits = image.width() <= room.width() && image.height() <= room.height();
    const QSize size = fits ? image.size() : image.size().scaled(room, Qt::KeepAspectRatio);
    // On white, as on paper, so that dark lettering shows in a dark theme too.
    QImage kept(size.expandedTo({1, 1}), QImage::Format_RGB32);
    kept.fill(Qt::white);
    QPainter(&kept).drawImage(
        kept.rect(), image.scaled(kept.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    QBuffer buffer;
    kept.save(&buffer, "png");
    return buffer.size() <= keptLogoBytes ? buffer.data() : smallPng(kept, kept.size() * 0.8);
}

} // namespace

Result<QByteArray> readLogo(const QString &path)
{
    const QFileInfo info(path);
    const auto refusal = [&](const QString &text) {
        return Error{ErrorKind::File, text.arg(info.fileName())};
    };
    QFile file(path);
    if (!info.isFile() || !file.open(QIODevice::ReadOnly))
        return refusal(Tr::tr("%1 cannot be read. Choose another file for the logo."));
    if (file.size() > largestLogoFile)
        return refusal(Tr::tr("%1 is larger than 10 MB. Choose a smaller picture for the logo."));
    QByteArray bytes = file.read(largestLogoFile);
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const bool known = QByteArrayList{"png", "jpeg", "bmp"}.contains(reader.format());
    const QSize size = known ? reader.size() : QSize();
    if (qint64{size.width()} * size.height() > mostLogoPixels) {
        return refusal(
            Tr::tr("%1 has more than 16 megapixels. Choose a smaller picture for the logo."));
    }
    const QImage image = size.isEmpty() || isCutShort(bytes) ? QImage() : reader.read();
    if (image.isNull())
        return refusal(Tr::tr("%1 is damaged, or is not a PNG, JPEG or BMP picture."));
    return smallPng(image, keptLogoSize);
}

QImage logoImage(const QByteArray &png)
{
    if (png.isEmpty())
        return {};
    QBuffer buffer;
    buffer.setData(png);
    QImageReader reader(&buffer, "png");
    return reader.size().boundedTo(keptLogoSize) == reader.size() ? reader.read() : QImage();
}

} // namespace lc
