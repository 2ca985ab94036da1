// The npm package's `convert` and `bundle`: a run of the command line, from memory to memory.

#include <emscripten/bind.h>
#include <malloc.h>

#include <algorithm>
#include <functional>

#include "cli/batch/job.h"
#include "cli/npm/function_options.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

namespace pathflat::cli {
namespace {

using emscripten::val;

std::vector<std::string> strings_in(const val& list) { return emscripten::vecFromJSArray<std::string>(list); }

void check_word(std::string_view word) {
  const std::string_view name = word.substr(2, word.find('=') - 2);
  const OptionSpec* const spec = find_option(name);
  if (spec == nullptr) usage_error(fmt::format("there is no option {}", quote(name)));
  if (name == "bundle") usage_error("for --bundle, call the function bundle");
  if (!suits_function(*spec) && name != "config") {
    usage_error(fmt::format("--{} is for the command line only", name));
  }
  if (!spec->value.empty() && word.size() == 2 + name.size()) {
    usage_error(fmt::format("--{} needs a value: {}", name, spec->value));
  }
}

Arguments arguments_for(const val& request) {
  std::vector<std::string> words = strings_in(request["words"]);
  std::ranges::for_each(words, check_word);
  for (const std::string& name : strings_in(request["unset"])) {
    const OptionSpec* const spec = find_option(name);
    if (spec != nullptr && suits_function(*spec)) words.push_back("--" + negation_of(*spec));
  }
  Arguments arguments = parse_arguments(words);
  arguments.options["data"] = {""};
  arguments.options["no-system-fonts"] = {};
  if (auto fonts = strings_in(request["fonts"]); !fonts.empty()) arguments.options["font"] = std::move(fonts);
  return arguments;
}

void add_messages(std::span<const Remark> remarks, const val& drawing, const val& messages) {
  for (const auto& [severity, file, content] : remarks) {
    val message = val::object();
    message.set("severity", std::string(severity == Remark::Severity::warning ? "warning" : "note"));
    message.set("message", content.message);
    message.set("line", content.line);
    message.set("count", static_cast<double>(content.count));
    if (!drawing.isUndefined()) message.set("drawing", drawing);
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

Outcome run_on(std::string data, const Input& input, Settings& settings, const val& result) {
  settings.data = std::move(data);
  SpareThreads none{0};
  Outcome outcome = run_job(settings, input, none);
  add_messages(outcome.remarks, result["drawing"], result["messages"]);
  if (outcome.failure) throw Error(*outcome.failure);
  return outcome;
}

/// No exception leaves this, since JavaScript would not free it.
val answer_with(const std::function<val(val& result)>& make_bytes) {
  val result = val::object();
  result.set("messages", val::array());
  const auto fail = [&](const Error& error) {
    result.set("error", std::string(error.what()));
    result.set("line", error.line());
    result.set("kind", std::string(error.cause() == Error::Cause::options ? "options" : "input"));
  };
  try {
    result.set("bytes", make_bytes(result));
  } catch (const Error& error) {
    fail(error);
  } catch (const std::exception& error) {
    fail(Error(error.what()));
  }
  return result;
}

/// src/packaging/npm/engine.d.ts says what a request holds.
val convert_bytes(std::string input, const val& request) {
  return answer_with([&](const val& result) {
    Settings settings = interpret(arguments_for(request));
    if (settings.bundle) usage_error("for a bundle, call the function bundle");
    return bytes_of(run_on(std::move(input), {Input::Kind::data, {}, "data"}, settings, result).data);
  });
}

/// Each of `drawings` is a name and its bytes.
val bundle_bytes(const val& drawings, const val& request) {
  return answer_with([&](val& result) {
    const std::vector<val> named = emscripten::vecFromJSArray<val>(drawings);
    Arguments arguments = arguments_for(request);
    arguments.options["bundle"] = {};
    Settings settings = interpret(arguments);
    settings.is_batch = named.size() > 1;
    std::vector<Member> members;
    for (const val& drawing : named) {
      const auto name = drawing[0].as<std::string>();
      result.set("drawing", name);
      // A member is named after its file, less the extension.
      const Input input{Input::Kind::data, {}, name + ".svg"};
      for (Member& member : run_on(drawing[1].as<std::string>(), input, settings, result).members) {
        members.push_back({std::move(member.content), quote(name)});
      }
    }
    result.delete_("drawing");
    Spool whole;
    whole.append(join_members(std::move(members), settings.write));
    return bytes_of(whole);
  });
}

/// For the test that nothing leaks.
double allocated_bytes() { return mallinfo().uordblks; }

}  // namespace

EMSCRIPTEN_BINDINGS(pathflat) {
  emscripten::function("convert", convert_bytes);
  emscripten::function("bundle", bundle_bytes);
  emscripten::function("allocatedBytes", allocated_bytes);
}

}  // namespace pathflat::cli
