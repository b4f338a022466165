# The CMake package of xcpp. docs/builds.md describes its one function:
#
#   xcpp_add_sources(<target> <file>... [ROOT <dir>] [OPTIONS <word>...] [DEPENDS <item>...])
#
# The build also runs this file as a script, after each translation.

if(CMAKE_VERSION VERSION_LESS 3.20)
    message(FATAL_ERROR "xcpp needs CMake 3.20 or later")
endif()
cmake_policy(VERSION 3.20)

function(xcpp_add_sources target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" ROOT "OPTIONS;DEPENDS")
    if(NOT TARGET "${target}" OR NOT DEFINED arg_UNPARSED_ARGUMENTS)
        message(FATAL_ERROR "xcpp_add_sources takes a target, and then its Xc++ files")
    endif()
    if(NOT DEFINED arg_ROOT)
        set(arg_ROOT "${PROJECT_SOURCE_DIR}")
    endif()
    get_filename_component(root "${arg_ROOT}" ABSOLUTE)
    _xcpp_enlist(${target} "${root}")

    set(inputs "")
    foreach(item IN LISTS arg_DEPENDS)
        if(NOT TARGET "${item}")
            _xcpp_find_file("${item}" item)
        endif()
        list(APPEND inputs "${item}")
    endforeach()
    set(sources "")
    set(outputs "")
    foreach(file IN LISTS arg_UNPARSED_ARGUMENTS)
        _xcpp_find_file("${file}" source)
        _xcpp_output(${target} "${source}" output)
        list(APPEND sources "${source}")
        list(APPEND outputs "${output}")
        get_source_file_property(is_generated "${source}" GENERATED)
        if(is_generated) # no depfile can tell the first build that the others import it
            list(APPEND inputs "${source}")
        endif()
    endforeach()

    set(format gcc)
    if(MSVC)
        set(format msvc)
    endif()
    set(command "${XCPP_EXECUTABLE}" --line-directives --error-format ${format})
    string(APPEND command ";${arg_OPTIONS}")
    get_property(calls GLOBAL PROPERTY _XCPP_CALLS)
    list(LENGTH calls count)
    set(step ${target}_xcpp_${count})
    set_property(GLOBAL APPEND PROPERTY _XCPP_CALLS ${step})
    set(directory "${CMAKE_CURRENT_SOURCE_DIR}")
    foreach(name target sources outputs inputs command directory)
        set_property(GLOBAL PROPERTY _XCPP_${step}_${name} "${${name}}")
    endforeach()
    if(inputs) # only a target of this folder can run this folder's rules
        add_custom_target(${step}_inputs DEPENDS ${inputs})
    endif()
endfunction()

function(_xcpp_enlist target root)
    get_target_property(known_root ${target} _XCPP_ROOT)
    if(known_root AND NOT known_root STREQUAL root)
        message(FATAL_ERROR "xcpp_add_sources: ${target} already has the ROOT ${known_root}")
    endif()
    get_target_property(binary_dir ${target} BINARY_DIR)
    set_target_properties(${target} PROPERTIES
        _XCPP_ROOT "${root}" _XCPP_OUT "${binary_dir}/${target}.xcpp")
    get_property(targets GLOBAL PROPERTY _XCPP_TARGETS)
    if(NOT targets) # include folders may yet be added, so they are mirrored last
        cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL _xcpp_finish)
    endif()
    if(NOT target IN_LIST targets)
        set_property(GLOBAL APPEND PROPERTY _XCPP_TARGETS ${target})
    endif()
endfunction()

# As in add_executable, a relative path may also name the output of a custom command.
function(_xcpp_find_file file result)
    get_filename_component(source "${file}" ABSOLUTE)
    get_filename_component(built "${file}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
    get_source_file_property(is_generated "${built}" GENERATED)
    if(NOT EXISTS "${source}" AND (is_generated OR EXISTS "${built}"))
        set(source "${built}")
    elseif(NOT EXISTS "${source}")
        get_source_file_property(is_generated "${source}" GENERATED)
        if(NOT is_generated)
            message(FATAL_ERROR "xcpp_add_sources: ${source} neither exists nor has a rule yet")
        endif()
    endif()
    set(${result} "${source}" PARENT_SCOPE)
endfunction()

# Where the target's translations of what is at `path` go; empty if it is in neither tree.
function(_xcpp_mirror target path result)
    get_target_property(root ${target} _XCPP_ROOT)
    get_target_property(out ${target} _XCPP_OUT)
    cmake_path(IS_PREFIX root "${path}" NORMALIZE is_source)
    cmake_path(IS_PREFIX CMAKE_BINARY_DIR "${path}" NORMALIZE is_built)
    cmake_path(IS_PREFIX CMAKE_BINARY_DIR "${root}" NORMALIZE is_root_built)
    set(mirror "")
    if(is_source AND (is_root_built OR NOT is_built))
        file(RELATIVE_PATH inside "${root}" "${path}")
        get_filename_component(mirror "${out}/source/${inside}" ABSOLUTE)
    elseif(is_built)
        file(RELATIVE_PATH inside "${CMAKE_BINARY_DIR}" "${path}")
        get_filename_component(mirror "${out}/build/${inside}" ABSOLUTE)
    endif()
    set(${result} "${mirror}" PARENT_SCOPE)
endfunction()

# The names are those that `xcpp --out-dir` gives.
function(_xcpp_output target source result)
    _xcpp_mirror(${target} "${source}" output)
    if(NOT output)
        message(FATAL_ERROR "xcpp_add_sources: give a ROOT folder that holds ${source}")
    elseif(output MATCHES "^(.*/[^/]+\\.[^/]+)\\.xcpp$")
        set(output "${CMAKE_MATCH_1}")
        if(output MATCHES "\\.[hi][^./]*$") # plain C++ can find this header nowhere else
            get_filename_component(folder "${source}" DIRECTORY)
            set_property(TARGET ${target} APPEND PROPERTY
                _XCPP_FOLDERS "${folder}" "${CMAKE_CURRENT_SOURCE_DIR}")
        endif()
    else()
        string(REGEX REPLACE "\\.xcpp$" ".cpp" output "${output}")
    endif()
    get_property(outputs GLOBAL PROPERTY _XCPP_OUTPUTS)
    if(output IN_LIST outputs)
        message(FATAL_ERROR "xcpp_add_sources: ${target} already has a file that gives ${output}")
    endif()
    set_property(GLOBAL APPEND PROPERTY _XCPP_SOURCES "${source}")
    set_property(GLOBAL APPEND PROPERTY _XCPP_OUTPUTS "${output}")
    set(${result} "${output}" PARENT_SCOPE)
endfunction()

# The rules of one call. They are made in the top folder, since with Make, CMake 3.25 mishandles a
# DEPFILE in a subfolder that has a blank in its name.
function(_xcpp_add_rules step list)
    foreach(name target sources outputs inputs command directory)
        get_property(${name} GLOBAL PROPERTY _XCPP_${step}_${name})
    endforeach()
    get_target_property(out ${target} _XCPP_OUT)
    get_target_property(type ${target} TYPE)
    set(property INTERFACE_INCLUDE_DIRECTORIES)
    if(NOT type STREQUAL "INTERFACE_LIBRARY")
        set(property INCLUDE_DIRECTORIES)
        target_sources(${target} PRIVATE ${outputs})
        set_source_files_properties(${outputs} TARGET_DIRECTORY ${target} PROPERTIES GENERATED ON)
    endif()
    # A translated header has lost its macros, so @import must not find one.
    set(folders "$<FILTER:$<TARGET_PROPERTY:${target},${property}>,EXCLUDE,[.]xcpp/(source|build)>")
    list(GET command 0 program)

    # xcpp writes a stamp, which is copied if it differs. So Make, which has no `restat`, neither
    # translates on every build nor compiles what has not changed.
    foreach(source output IN ZIP_LISTS sources outputs)
        file(RELATIVE_PATH name "${out}" "${output}")
        set(stamp "${out}/stamps/${name}.stamp")
        get_filename_component(stamp_folder "${stamp}" DIRECTORY)
        add_custom_command(
            OUTPUT "${stamp}"
            COMMAND "${CMAKE_COMMAND}" -E make_directory "${stamp_folder}"
            COMMAND ${command} "${source}" -o "${stamp}" -M "${stamp}.d"
                    "$<$<BOOL:${folders}>:-I$<JOIN:${folders},;-I>>"
            COMMAND "${CMAKE_COMMAND}" "-Dsource=${source}" "-Dstamp=${stamp}" "-Doutput=${output}"
                    "-Dout=${out}" "-Dlist=${list}" -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
            DEPENDS "${source}" "${list}" "${program}" ${inputs}
            DEPFILE "${stamp}.d"
            WORKING_DIRECTORY "${directory}"
            COMMENT "Translating ${source}"
            COMMAND_EXPAND_LISTS VERBATIM)
        set(comment "Updating ${name}")
        if(CMAKE_GENERATOR MATCHES "Make") # which compares the two on every build
            set(comment "")
        endif()
        add_custom_command(
            OUTPUT "${output}"
            COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${stamp}" "${output}"
            DEPENDS "${stamp}"
            COMMENT "${comment}" VERBATIM)
    endforeach()
    add_custom_target(${step} DEPENDS ${outputs})
    add_dependencies(${target} ${step})
    if(inputs)
        add_dependencies(${step} ${step}_inputs)
    endif()
endfunction()

function(_xcpp_finish)
    get_property(targets GLOBAL PROPERTY _XCPP_TARGETS)
    get_property(sources GLOBAL PROPERTY _XCPP_SOURCES)
    get_property(outputs GLOBAL PROPERTY _XCPP_OUTPUTS)
    set(list "${CMAKE_BINARY_DIR}/CMakeFiles/xcpp-translations.cmake")
    _xcpp_update("${list}" "set(sources [==[${sources}]==])\nset(outputs [==[${outputs}]==])\n")
    get_property(steps GLOBAL PROPERTY _XCPP_CALLS)
    foreach(step IN LISTS steps)
        _xcpp_add_rules(${step} "${list}")
    endforeach()
    foreach(target IN LISTS targets)
        if(_xcpp_updated) # what is left of a file that is no longer listed would hide it
            get_target_property(out ${target} _XCPP_OUT)
            file(GLOB_RECURSE leftovers "${out}/source/*" "${out}/build/*")
            list(REMOVE_ITEM leftovers ${outputs})
            foreach(leftover IN LISTS leftovers)
                file(REMOVE "${leftover}")
            endforeach()
        endif()
        get_target_property(type ${target} TYPE)
        _xcpp_folders(${target} INTERFACE_ folders)
        _xcpp_include_mirrors(${target} INTERFACE "${folders}" "${outputs}")
        if(NOT type STREQUAL "INTERFACE_LIBRARY")
            _xcpp_folders(${target} "" folders)
            get_property(own TARGET ${target} PROPERTY _XCPP_FOLDERS)
            _xcpp_include_mirrors(${target} PRIVATE "${folders};${own}" "${outputs}")
        endif()
    endforeach()
endfunction()

# The include folders of a target, or of its interface, with those that its libraries give it.
function(_xcpp_folders target prefix result)
    get_property(folders TARGET ${target} PROPERTY ${prefix}INCLUDE_DIRECTORIES)
    get_property(pending TARGET ${target} PROPERTY ${prefix}LINK_LIBRARIES)
    set(seen ${target})
    while(NOT "${pending}" STREQUAL "")
        list(POP_FRONT pending library)
        if(TARGET "${library}" AND NOT library IN_LIST seen)
            list(APPEND seen ${library})
            get_property(more TARGET ${library} PROPERTY INTERFACE_INCLUDE_DIRECTORIES)
            get_property(libraries TARGET ${library} PROPERTY INTERFACE_LINK_LIBRARIES)
            list(APPEND folders ${more})
            list(APPEND pending ${libraries})
        endif()
    endwhile()
    string(REGEX REPLACE "\\$<BUILD_INTERFACE:([^<>]*)>" "\\1" folders "${folders}")
    set(${result} "${folders}" PARENT_SCOPE)
endfunction()

# The compiler must find a header's translation before the header.
function(_xcpp_include_mirrors target scope folders outputs)
    set(mirrors "")
    foreach(folder IN LISTS folders)
        if(IS_ABSOLUTE "${folder}")
            _xcpp_mirror(${target} "${folder}" mirror)
            string(FIND "${outputs}" "${mirror}/" found)
            if(mirror AND found GREATER -1)
                list(APPEND mirrors "$<BUILD_INTERFACE:${mirror}>")
            endif()
        endif()
    endforeach()
    target_include_directories(${target} BEFORE ${scope} ${mirrors})
endfunction()

# Replace a file in one step, if it differs. Sets _xcpp_updated.
function(_xcpp_update path content)
    set(old "")
    if(EXISTS "${path}")
        file(READ "${path}" old)
    endif()
    string(COMPARE NOTEQUAL "${old}" "${content}" differs)
    if(differs)
        string(MD5 writer "${stamp}") # several rules may write one path at the same time
        file(WRITE "${path}.${writer}" "${content}")
        file(RENAME "${path}.${writer}" "${path}")
    endif()
    set(_xcpp_updated ${differs} PARENT_SCOPE)
endfunction()

# A translation is not beside its source, so each neighbour that it includes gets a stand-in there.
# Adding the source's folder to the include path would let it hide other folders' headers.
function(_xcpp_forward_neighbours)
    include("${list}")
    get_filename_component(from "${source}" DIRECTORY)
    get_filename_component(to "${output}" DIRECTORY)
    # A name may also be in __has_include, or in a macro for a computed #include.
    set(pattern "^[ \t]*#[ \t]*(include|define|if|elif)[^\"]*\"|__has_include")
    file(STRINGS "${stamp}" lines REGEX "${pattern}" ENCODING UTF-8)
    string(REGEX MATCHALL "\"[^][\";\\]+\"" names "${lines}") # these would upset a list
    foreach(name IN LISTS names)
        if(name MATCHES "^\"(.*)\"$")
            get_filename_component(neighbour "${CMAKE_MATCH_1}" ABSOLUTE BASE_DIR "${from}")
            get_filename_component(stand_in "${CMAKE_MATCH_1}" ABSOLUTE BASE_DIR "${to}")
            cmake_path(IS_PREFIX out "${stand_in}" is_ours)
            list(FIND sources "${neighbour}" index)
            if(NOT is_ours OR stand_in IN_LIST outputs OR IS_DIRECTORY "${neighbour}")
            elseif(index GREATER -1) # another target translates it
                list(GET outputs ${index} translation)
                _xcpp_update("${stand_in}" "#include \"${translation}\"\n")
            elseif(EXISTS "${neighbour}")
                _xcpp_update("${stand_in}" "#include \"${neighbour}\"\n")
            else()
                file(REMOVE "${stand_in}")
            endif()
        endif()
    endforeach()
endfunction()

if(CMAKE_SCRIPT_MODE_FILE STREQUAL CMAKE_CURRENT_LIST_FILE)
    _xcpp_forward_neighbours()
    file(TOUCH "${stamp}")
    return()
endif()

# The command that was installed with this file comes before any other on the PATH.
get_filename_component(_xcpp_packages "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
find_program(XCPP_EXECUTABLE xcpp DOC "The xcpp command"
    HINTS "${_xcpp_packages}/../../../bin" "${_xcpp_packages}/../../Scripts"
          "${_xcpp_packages}/../Scripts")
unset(_xcpp_packages)
if(NOT XCPP_EXECUTABLE)
    set(${CMAKE_FIND_PACKAGE_NAME}_FOUND FALSE)
    set(${CMAKE_FIND_PACKAGE_NAME}_NOT_FOUND_MESSAGE
        "The xcpp command is not on the PATH; give -DXCPP_EXECUTABLE=/path/to/xcpp")
endif()
