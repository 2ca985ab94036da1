// The npm package's `convert`: one job of the command line, from memory to memory.

#include <emscripten/bind.h>
#include <malloc.h>

#include <algorithm>

#include "cli/batch/job.h"
#include "cli/npm/function_options.h"
#include "pathflat/base/format.h"

namespace pathflat::cli {
namespace {

using emscripten::val;

Settings settings_for(const std::vector<std::string>& words, const std::vector<std::string>& fonts) {
  for (const std::string_view word : words) {
    const std::string_view name = word.substr(2, word.find('=') - 2);
    const auto spec = std::ranges::find(option_table(), name, &OptionSpec::name);
    if (spec == option_table().end()) usage_error(fmt::format("there is no option {}", quote(name)));
    if (!suits_function(*spec) && name != "config")
      usage_error(fmt::format("--{} is for the command line only", name));
    if (!spec->value.empty() && word.size() == 2 + name.size()) {
      usage_error(fmt::format("--{} needs a value: {}", name, spec->value));
    }
  }
  Arguments arguments = parse_arguments(words);
  arguments.options["data"] = {""};
  arguments.options["no-system-fonts"] = {};
  if (!fonts.empty()) arguments.options["font"] = fonts;
  return interpret(arguments);
}

void add_messages(std::span<const Remark> remarks, val& messages) {
  for (const auto& [severity, file, content] : remarks) {
    val message = val::object();
    message.set("severity", std::string(severity == Remark::Severity::warning ? "warning" : "note"));
    message.set("message", content.message);
    message.set("line", content.line);
    message.set("count", static_cast<double>(content.count));
    messages.call<void>("push", message);
  }
}

val bytes_of(const Spool& data) {
  val bytes = val::global("Uint8Array").new_(data.size());
  std::size_t filled = 0;
  data.play([&](std::string_view block) {
    const auto* first = reinterpret_cast<const unsigned char*>(block.data());
    bytes.call<void>("set", val(emscripten::typed_memory_view(block.size(), first)), filled);
    filled += block.size();
    return true;
  });
  return bytes;
}

/// `words` are options such as "--tolerance=0.1", and `fonts` paths in Emscripten's memory. No exception
/// leaves this, since JavaScript would not free it.
val convert_bytes(std::string input, const val& words, const val& fonts) {
  val result = val::object();
  val messages = val::array();
  result.set("messages", messages);
  const auto fail = [&](const Error& error) {
    result.set("error", std::string(error.what()));
    result.set("line", error.line());
    result.set("kind", std::string(error.cause() == Error::Cause::options ? "options" : "input"));
  };
  try {
    Settings settings = settings_for(emscripten::vecFromJSArray<std::string>(words),
                                     emscripten::vecFromJSArray<std::string>(fonts));
    settings.data = std::move(input);
    SpareThreads none{0};
    const Outcome outcome = run_job(settings, {Input::Kind::data, {}, "data"}, none);
    add_messages(outcome.remarks, messages);
    if (outcome.failure) {
      fail(*outcome.failure);
    } else {
      result.set("bytes", bytes_of(outcome.data));
    }
  } catch (const Error& error) {
    fail(error);
  } catch (const std::exception& error) {
    fail(Error(error.what()));
  }
  return result;
}

/// For the test that nothing leaks.
double allocated_bytes() { return mallinfo().uordblks; }

}  // namespace

EMSCRIPTEN_BINDINGS(pathflat) {
  emscripten::function("convert", convert_bytes);
  emscripten::function("allocatedBytes", allocated_bytes);
}

}  // namespace pathflat::cli
