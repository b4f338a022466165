cmake_minimum_required(VERSION 3.20)
project(xcpp_example CXX)
set(CMAKE_CXX_STANDARD 17)

execute_process(COMMAND xcpp --cmake-dir OUTPUT_VARIABLE xcpp_DIR OUTPUT_STRIP_TRAILING_WHITESPACE
                COMMAND_ERROR_IS_FATAL ANY)
find_package(xcpp CONFIG REQUIRED)

foreach(program inventory checksum)
    add_executable(${program})
    # `@import "codegen.h"` becomes `#include "codegen.h"`, so the header is translated too.
    xcpp_add_sources(${program} ${program}.xcpp codegen.h OPTIONS -Werror)
endforeach()
