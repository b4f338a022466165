cmake_minimum_required(VERSION 3.20)
project(xcpp_example CXX)
set(CMAKE_CXX_STANDARD 17)

find_program(XCPP xcpp REQUIRED)

# Translates a file of this folder into the build folder, again whenever it or an import changes.
function(xcpp_translate source output)
    set(source "${CMAKE_CURRENT_SOURCE_DIR}/${source}")
    set(output "${CMAKE_CURRENT_BINARY_DIR}/${output}")
    add_custom_command(
        OUTPUT "${output}"
        COMMAND "${XCPP}" "${source}" -o "${output}" -M "${output}.d"
                --line-directives --error-format gcc
        DEPENDS "${source}"
        DEPFILE "${output}.d"
        VERBATIM)
endfunction()

# `@import "codegen.h"` becomes `#include "codegen.h"`, so the header is translated too. A target
# of its own keeps the two programs from translating it at the same time.
xcpp_translate(codegen.h codegen.h)
add_custom_target(headers DEPENDS "${CMAKE_CURRENT_BINARY_DIR}/codegen.h")

foreach(program inventory checksum)
    xcpp_translate(${program}.xcpp ${program}.cpp)
    add_executable(${program} "${CMAKE_CURRENT_BINARY_DIR}/${program}.cpp")
    add_dependencies(${program} headers)
endforeach()
