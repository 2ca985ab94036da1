# One WebAssembly module, with two loaders. That of the command line gives the library Node's files, for fonts and
# resources. That of `convert` has files only in memory, and runs anywhere.
add_executable(pathflat_function)
target_link_libraries(pathflat_function PRIVATE pathflat_cli)
foreach(target pathflat_program pathflat_function)
  set_target_properties(${target} PROPERTIES OUTPUT_NAME pathflat RUNTIME_OUTPUT_DIRECTORY ${target})
  # -O1 leaves out Binaryen, which takes minutes for code that LLVM has optimised already.
  target_link_options(${target} PRIVATE -O1 -Wl,--strip-all,--compress-relocations -lembind -sASSERTIONS=0 -sMODULARIZE -sEXPORT_ES6 -sINVOKE_RUN=0
                      -sWASM_BIGINT -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sSTACK_SIZE=8MB
                      -sEXPORTED_RUNTIME_METHODS=FS,ENV,callMain,stackSave,stackRestore)
endforeach()
target_link_options(pathflat_program PRIVATE -sENVIRONMENT=node -sNODERAWFS)
# Many bundlers take neither an `await` at the top of a module nor a file that is found through `import.meta`.
target_link_options(pathflat_function PRIVATE -sENVIRONMENT=web -sWASM_ASYNC_COMPILATION=0 -sUSE_ES6_IMPORT_META=0)
