#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <new>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "iconv.h"

namespace {

struct PackedCharset {
  std::string_view names;  ///< In upper case, with a space before and after each.
  std::size_t words;
  std::string_view packed;
};

constexpr PackedCharset kCharsets[] = {
#include "charset_tables.inc"
};

/// Up to four bytes are one number, with the first byte highest.
struct Mapping {
  std::uint32_t from;
  std::uint32_t to;
  std::uint32_t second;  ///< A further character, or 0.
};
using Table = std::vector<Mapping>;

/// ISO 2022 has several of these, and each other encoding one.
struct Shift {
  std::string escape;
  Table characters;  ///< By their bytes.
  Table spellings;   ///< By their character.
};

/// The first characters of some bytes.
struct Decoded {
  std::size_t size = 0;  ///< 0 if there is none.
  std::u32string characters{};
  int failure = EILSEQ;
};
const Decoded kCutShort{0, {}, EINVAL};

std::uint32_t number_of(std::string_view bytes) {
  std::uint32_t number = 0;
  for (const char byte : bytes) number = number << 8U | static_cast<unsigned char>(byte);
  return number;
}

std::string bytes_of(std::uint32_t number, std::size_t least = 1) {
  std::string bytes;
  for (; number > 0 || bytes.size() < least; number >>= 8U) bytes.insert(0, 1, static_cast<char>(number));
  return bytes;
}

const Mapping* first_from(const Table& table, std::uint32_t least, std::uint32_t most) {
  const auto found = std::ranges::lower_bound(table, least, {}, &Mapping::from);
  return found != table.end() && found->from <= most ? &*found : nullptr;
}

/// make_charset_tables.py describes the layout.
std::vector<Shift> unpack(const PackedCharset& charset) {
  std::vector<std::uint32_t> words(charset.words);
  uLongf size = 4 * words.size();
  if (uncompress(reinterpret_cast<Bytef*>(words.data()), &size,
                 reinterpret_cast<const Bytef*>(charset.packed.data()), charset.packed.size()) != Z_OK) {
    throw std::bad_alloc();
  }
  std::vector<Shift> shifts;
  for (auto next = words.begin(); next != words.end();) {
    Shift& shift = shifts.emplace_back(Shift{bytes_of(*next++, 0), {}, {}});
    for (Table* table : {&shift.characters, &shift.spellings}) {
      table->resize(*next++);
      for (const auto column : {&Mapping::from, &Mapping::to, &Mapping::second}) {
        std::uint32_t sum = 0;
        for (Mapping& mapping : *table) mapping.*column = sum += *next++;
      }
    }
  }
  return shifts;
}

constexpr char32_t kAstral = 0x10000;
constexpr char32_t kLastCharacter = 0x10FFFF;

Decoded one_character(std::size_t size, char32_t c) {
  return c > kLastCharacter || (c >= 0xD800 && c < 0xE000) ? Decoded{} : Decoded{size, {c}};
}

class Codec {
 public:
  /// Returns false for an unknown name.
  bool open(std::string name) {
    for (char& c : name) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    is_reversed_ = name.ends_with("LE");
    if (name == "UTF-8") unit_ = 1;
    if (name == "UTF-16LE" || name == "UTF-16BE") unit_ = 2;
    if (name == "UTF-32LE" || name == "UTF-32BE") unit_ = 4;
    counts_astral_ = name == "GB18030";
    for (const PackedCharset& charset : kCharsets) {
      if (charset.names.find(' ' + name + ' ') != std::string_view::npos) shifts_ = unpack(charset);
    }
    return unit_ > 0 || !shifts_.empty();
  }

  Decoded decode(std::string_view bytes) {
    return unit_ == 0 ? look_up(bytes) : unit_ == 1 ? decode_utf8(bytes) : decode_units(bytes);
  }

  std::optional<std::string> encode(char32_t c) {
    if (unit_ == 1) return encode_utf8(c);
    if (unit_ == 2 && c >= kAstral) return unit(0xD7C0 + (c >> 10U)) + unit(0xDC00 + (c & 0x3FFU));
    if (unit_ > 0) return unit(c);
    if (const Mapping* found = first_from(shifts_[shift_].spellings, c, c)) return bytes_of(found->to);
    for (std::size_t other = 0; other < shifts_.size(); ++other) {
      if (const Mapping* found = first_from(shifts_[other].spellings, c, c)) {
        shift_ = other;
        return shifts_[other].escape + bytes_of(found->to);
      }
    }
    if (!counts_astral_ || c < kAstral) return std::nullopt;
    const std::uint32_t n = c - kAstral;
    return bytes_of(0x90308130 + (n / 12600 << 24U) + (n / 1260 % 10 << 16U) + (n / 10 % 126 << 8U) + n % 10);
  }

 private:
  static std::string encode_utf8(char32_t c) {
    if (c < 0x80) return bytes_of(c);
    const unsigned more = c < 0x800 ? 1 : c < kAstral ? 2 : 3;
    std::string bytes(1, static_cast<char>(0xFF80U >> more | c >> 6 * more));
    for (unsigned i = more; i-- > 0;) bytes += static_cast<char>(0x80U | (c >> 6 * i & 0x3FU));
    return bytes;
  }

  static Decoded decode_utf8(std::string_view bytes) {
    const std::uint32_t lead = number_of(bytes.substr(0, 1));
    const std::size_t size = lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (bytes.size() < size) return kCutShort;
    char32_t c = size == 1 ? lead : lead & 0x7FU >> size;
    for (std::size_t i = 1; i < size; ++i) c = c << 6U | (number_of(bytes.substr(i, 1)) & 0x3FU);
    return bytes.starts_with(encode_utf8(c)) ? one_character(size, c) : Decoded{};
  }

  [[nodiscard]] std::string in_order(std::string bytes) const {
    if (is_reversed_) std::ranges::reverse(bytes);
    return bytes;
  }
  [[nodiscard]] std::string unit(char32_t value) const { return in_order(bytes_of(value, unit_)); }

  [[nodiscard]] Decoded decode_units(std::string_view bytes) const {
    const auto at = [&](std::size_t i) { return number_of(in_order(std::string(bytes.substr(i, unit_)))); };
    if (bytes.size() < unit_) return kCutShort;
    if (unit_ == 4 || at(0) >> 10U != 0xD800 >> 10U) return one_character(unit_, at(0));
    if (bytes.size() < 4) return kCutShort;
    if (at(2) >> 10U != 0xDC00 >> 10U) return {};
    return one_character(4, ((at(0) - 0xD7C0) << 10U) + (at(2) & 0x3FFU));
  }

  /// GB 18030 counts through the characters beyond 16 bits, in four digits.
  static Decoded decode_counted(std::string_view bytes) {
    constexpr std::uint32_t kZeros[] = {0x90, 0x30, 0x81, 0x30};
    constexpr std::uint32_t kBases[] = {84, 10, 126, 10};
    std::uint32_t count = 0;
    for (std::size_t i = 0; i < 4; ++i) {
      if (i == bytes.size()) return kCutShort;
      const std::uint32_t digit = number_of(bytes.substr(i, 1)) - kZeros[i];
      if (digit >= kBases[i]) return {};
      count = count * kBases[i] + digit;
    }
    return one_character(4, kAstral + count);
  }

  Decoded look_up(std::string_view bytes) {
    for (std::size_t other = 0; shifts_.size() > 1 && other < shifts_.size(); ++other) {
      if (bytes.starts_with(shifts_[other].escape)) return {shifts_[shift_ = other].escape.size()};
    }
    const Table& table = shifts_[shift_].characters;
    // The longest comes first, since some code pages join a letter with its marks.
    for (std::size_t size = bytes[0] == 0 ? 1 : std::min<std::size_t>(bytes.size(), 4); size > 0; --size) {
      const std::uint32_t key = number_of(bytes.substr(0, size));
      const Mapping* found = first_from(table, key, key);
      if (found != nullptr)
        return {size, found->second ? std::u32string{found->to, found->second} : std::u32string{found->to}};
    }
    for (std::size_t size = bytes.size() + 1; size <= 4; ++size) {
      const std::size_t missing = 8 * (size - bytes.size());
      const std::uint32_t least = number_of(bytes) << missing;
      if (first_from(table, least, least + ((1U << missing) - 1)) != nullptr) return kCutShort;
    }
    return counts_astral_ ? decode_counted(bytes) : Decoded{};
  }

  std::size_t unit_ = 0;  ///< The bytes of a code unit in a form of Unicode, or else 0.
  bool is_reversed_ = false;
  bool counts_astral_ = false;
  std::vector<Shift> shifts_;
  std::size_t shift_ = 0;
};

struct Conversion {
  Codec from;
  Codec to;
};

std::size_t fail(int cause) {
  errno = cause;
  return static_cast<std::size_t>(-1);
}

}  // namespace

iconv_t table_iconv_open(const char* to, const char* from) {
  Conversion conversion;
  if (conversion.to.open(to) && conversion.from.open(from)) return new Conversion(std::move(conversion));
  return reinterpret_cast<iconv_t>(fail(EINVAL));
}

std::size_t table_iconv(iconv_t handle, char** in, std::size_t* in_left, char** out, std::size_t* out_left) {
  // Encoding changes the shift, so it must be sure to fit before it begins: an escape and a character, or two
  // characters.
  constexpr std::size_t kLongestStep = 8;
  auto& [from, to] = *static_cast<Conversion*>(handle);
  while (*in_left > 0) {
    if (*out_left < kLongestStep) return fail(E2BIG);
    const Decoded decoded = from.decode({*in, *in_left});
    if (decoded.size == 0) return fail(decoded.failure);
    for (const char32_t c : decoded.characters) {
      const auto bytes = to.encode(c);
      if (!bytes) return fail(EILSEQ);
      *out = std::ranges::copy(*bytes, *out).out;
      *out_left -= bytes->size();
    }
    *in += decoded.size;
    *in_left -= decoded.size;
  }
  return 0;
}

int table_iconv_close(iconv_t handle) {
  delete static_cast<Conversion*>(handle);
  return 0;
}
