// Boost.Wave as a command: wave_driver [-I DIR]... [-D NAME[=BODY]]... FILE
// Writes the tokens to standard output. Exits with 1 if Wave reports an error or a warning.

#include <boost/wave.hpp>
#include <boost/wave/cpplexer/cpp_lex_iterator.hpp>
#include <boost/wave/cpplexer/cpp_lex_token.hpp>

#include <fstream>
#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>
#include <vector>

namespace wave = boost::wave;

// Wave reports #warning by throwing, which would end the translation.
struct Hooks : wave::context_policies::default_preprocessing_hooks {
    template <typename Context, typename Tokens>
    bool found_warning_directive(Context const&, Tokens const&) {
        return true;
    }
};

using Context = wave::context<std::string::iterator,
                              wave::cpplexer::lex_iterator<wave::cpplexer::lex_token<>>,
                              wave::iteration_context_policies::load_file_to_string, Hooks>;

// Wave has no mode for C23. Its C++20 mode is the nearest: it has __VA_OPT__ and __has_include,
// and lets variable arguments be left out.
constexpr auto language = wave::language_support(
    wave::support_cpp2a | wave::support_option_prefer_pp_numbers |
    wave::support_option_insert_whitespace | wave::support_option_emit_pragma_directives |
    wave::support_option_no_character_validation);

static std::string read(std::string const& path) {
    std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot open " + path);
    return {std::istreambuf_iterator<char>(file), {}};
}

static void apply_options(Context& context, std::vector<std::string> const& words) {
    for (std::size_t i = 0; i < words.size(); ++i) {
        std::string const flag = words[i].substr(0, 2);
        if (flag != "-I" && flag != "-D") throw std::runtime_error("unknown option " + words[i]);
        std::string const value = words[i] == flag ? words.at(++i) : words[i].substr(2);
        if (flag == "-I") {
            context.add_sysinclude_path(value.c_str());
        } else {
            context.add_macro_definition(value);
        }
    }
}

static void preprocess(std::string const& path, std::vector<std::string> const& options) {
    std::string text = read(path);
    Context context(text.begin(), text.end(), path.c_str());
    context.set_language(language);
    apply_options(context, options);
    for (auto const& token : context) std::cout << token.get_value();
}

int main(int argc, char** argv) {
    if (argc < 2) {
        std::cerr << "usage: wave_driver [-I DIR]... [-D NAME[=BODY]]... FILE\n";
        return 2;
    }
    try {
        preprocess(argv[argc - 1], {argv + 1, argv + argc - 1});
        return 0;
    } catch (wave::cpp_exception const& error) {
        std::cerr << error.file_name() << ':' << error.line_no() << ": " << error.description();
    } catch (wave::cpplexer::lexing_exception const& error) {
        std::cerr << error.file_name() << ':' << error.line_no() << ": " << error.description();
    } catch (std::exception const& error) {
        std::cerr << error.what();
    }
    std::cerr << '\n';
    return 1;
}
