"""`xcpp_add_sources`, in projects that are configured, built, edited and built again."""

import os
import subprocess

import pytest
from build_tools import each_generator, edit, needs, run

HEAD = "cmake_minimum_required(VERSION 3.16)\nproject(p CXX)\nfind_package(xcpp CONFIG REQUIRED)\n"
PROJECT = {
    "CMakeLists.txt": HEAD
    + """
add_subdirectory(lib)
add_executable(app plain.cpp)
add_subdirectory("my app")
target_link_libraries(app PRIVATE net macros)
target_include_directories(app PRIVATE "${CMAKE_BINARY_DIR}/my app")
xcpp_add_sources(app table.h.xcpp)
""",
    "plain.cpp": '#include "table.h"\n#include "net/types.h"\nint plain() { return TABLE + port; }',
    "table.h.xcpp": "@runpython {import helper}\n@defpython t = helper.total('t.csv')\n"
    "enum { TABLE = t };\n",
    "helper.py": "def total(name): return 1 * sum(map(int, open(name).read().split(',')))",
    "t.csv": "1,2",
    "lib/CMakeLists.txt": """
add_library(net)
xcpp_add_sources(net src/net.xcpp include/net/types.h)
target_include_directories(net PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
add_library(macros INTERFACE)
target_include_directories(macros INTERFACE macros)
xcpp_add_sources(macros macros/twice.h)
""",
    "lib/include/net/types.h": '#include "util.h"\n@def+ PORT = 80\nenum { port = PORT + NET };\n',
    "lib/include/net/util.h": "enum { NET = 0 };\n",
    "lib/src/net.xcpp": '@import "net/types.h"\nint net() { return PORT; }\n',
    "lib/macros/twice.h": "@def+ int twice(int n) = 2 * n\n",
    "my app/CMakeLists.txt": """
add_custom_command(OUTPUT made.h DEPENDS made.in VERBATIM
    COMMAND ${CMAKE_COMMAND} -E copy "${CMAKE_CURRENT_SOURCE_DIR}/made.in" made.h)
xcpp_add_sources(app main.xcpp made.h OPTIONS "-DWORD=\\"a b\\"" -Werror)
""",
    "my app/made.in": "@def+ MADE = 5\n",
    "my app/util.h": "enum { APP = 7 };\n",
    "my app/main.xcpp": """
@import "../lib/macros/twice.h"
@import "net/types.h"
@import "made.h"
#include "util.h"
#include <cstdio>
int plain(), net();
int main() { std::printf("%d %d %d %d %d %s", plain(), net(), twice(PORT), MADE, APP, WORD); }
""",
}


@pytest.fixture
def configure(command, folder):
    def in_a_folder_with_blanks(files, *words):
        folder({f"the source/{name}": text for name, text in files.items()})
        package = command("--cmake-dir").stdout.decode().strip()
        places = "-S", "the source", "-B", "the build"
        return subprocess.run(
            ["cmake", *places, f"-Dxcpp_DIR={package}", *words], capture_output=True, text=True
        )

    return in_a_folder_with_blanks


def build():
    log = run("cmake", "--build", "the build", "-j2")
    return log.count("Translating"), log.count("Building CXX"), run("the build/app")


@each_generator
def test_each_edit_rebuilds_what_it_changes_and_nothing_more(configure, generator):
    assert configure(PROJECT, "-G", generator).stderr == ""
    assert build() == (6, 3, "83 80 160 5 7 a b")
    for name, old, new, rebuilt in [
        ("t.csv", "2", "3", (1, 1, "84 80 160 5 7 a b")),
        ("helper.py", "1 *", "2 *", (1, 1, "88 80 160 5 7 a b")),
        ("lib/include/net/types.h", "80", "90", (3, 3, "98 90 180 5 7 a b")),
        ("lib/macros/twice.h", "2 * n", "n + n", (2, 0, "98 90 180 5 7 a b")),
        ("my app/made.in", "5", "6", (2, 1, "98 90 180 6 7 a b")),
        ("my app/util.h", "7", "8", (0, 1, "98 90 180 6 8 a b")),
    ]:
        edit(f"the source/{name}", old, new)
        assert build() == rebuilt, name
        assert build()[:2] == (0, 0), name
    assert "__pycache__" not in os.listdir("the source")


@each_generator
def test_a_header_may_become_plain_and_then_go(configure, generator):
    lists = HEAD + "add_executable(app)\nxcpp_add_sources(app a.xcpp n.h)"
    main = '@import "n.h"\n#include <cstdio>\nint main() { std::printf("%d", N); }'
    configure({"CMakeLists.txt": lists, "a.xcpp": main, "n.h": "int N = @(1);"}, "-G", generator)
    assert build()[2] == "1"
    os.remove("the build/app.xcpp/source/n.h")
    assert build()[2] == "1"
    edit("the source/n.h", "@(1)", "2")
    edit("the source/CMakeLists.txt", " n.h", "")
    assert build()[2] == "2"
    edit("the source/a.xcpp", '@import "n.h"', "int N = 3;")
    os.remove("the source/n.h")
    assert build()[2] == "3"


@needs("cmake", "g++")
def test_a_neighbour_is_found_by_a_computed_include_and_by_has_include(configure):
    main = '#define H "cfg.h"\n#include H\n#include <cstdio>\n#define ODD "a;[b\\n"\n'
    main += '#if __has_include("opt.h") && !__has_include("none.h")\n'
    main += 'int main() { std::printf("%d", V); }\n#endif\n'
    lists = "add_executable(app)\ntarget_include_directories(app PRIVATE inc)\n"
    files = {"src/cfg.h": "enum { V = 1 };", "inc/cfg.h": "enum { V = 2 };", "src/opt.h": ""}
    files["CMakeLists.txt"] = HEAD + lists + "xcpp_add_sources(app src/main.xcpp)"
    configure(files | {"src/main.xcpp": main})
    assert build()[2] == "1"


@needs("cmake", "g++")
@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("nothing a.xcpp", "takes a target"),
        ("app", "takes a target"),
        ("app typo.xcpp", "neither exists"),
        ("app a.xcpp ROOT sub", "give a ROOT"),
        ("app a.xcpp a.cpp.xcpp", "already has a file"),
    ],
)
def test_a_wrong_call_says_why(configure, call, message):
    lists = f"{HEAD}add_executable(app)\nxcpp_add_sources({call})"
    done = configure({"CMakeLists.txt": lists, "a.xcpp": "", "a.cpp.xcpp": ""})
    assert done.returncode
    assert message in " ".join(done.stderr.split())
