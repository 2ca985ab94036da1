#include "pathflat/base/gzip.h"

#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <memory>

#include "pathflat/base/error.h"

namespace pathflat {
namespace {

constexpr int kGzipWindow = MAX_WBITS + 16;

z_stream stream_over(std::string_view bytes) {
  z_stream stream{};
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());
  return stream;
}

/// Runs inflate or deflate for one buffer of output, and returns its status.
int pump(z_stream& stream, int (*step)(z_stream*, int), int flush, std::string& out) {
  std::array<char, std::size_t{1} << 14> buffer{};
  stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
  stream.avail_out = static_cast<uInt>(buffer.size());
  const int status = step(&stream, flush);
  out.append(buffer.data(), buffer.size() - stream.avail_out);
  return status;
}

}  // namespace

std::string gunzip(std::string_view bytes, std::size_t limit) {
  z_stream stream = stream_over(bytes);
  if (inflateInit2(&stream, kGzipWindow) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> cleanup(&stream, inflateEnd);
  std::string text;
  while (text.size() <= limit) {
    const int status = pump(stream, inflate, Z_NO_FLUSH, text);
    if (status == Z_STREAM_END) {
      if (!is_gzip(bytes.substr(bytes.size() - stream.avail_in))) break;
      inflateReset(&stream);  // gzip files may be concatenated
    } else if (status != Z_OK) {
      throw Error(status == Z_BUF_ERROR ? "the compressed file is cut short"
                                        : "the compressed file is damaged");
    }
  }
  return text;
}

std::string gzip(std::string_view text) {
  z_stream stream = stream_over(text);
  if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, kGzipWindow, MAX_MEM_LEVEL,
                   Z_DEFAULT_STRATEGY) != Z_OK) {
    throw std::bad_alloc();
  }
  const std::unique_ptr<z_stream, int (*)(z_stream*)> cleanup(&stream, deflateEnd);
  std::string bytes;
  while (pump(stream, deflate, Z_FINISH, bytes) == Z_OK) {
  }
  // zlib names the system that it was built for (RFC 1952, 2.3.1), in a byte that no checksum covers.
  constexpr std::size_t kSystemOffset = 9;
  constexpr char kUnix = 3;
  bytes.at(kSystemOffset) = kUnix;
  return bytes;
}

}  // namespace pathflat
