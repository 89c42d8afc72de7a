"""From LLVM's assembly language to machine code in this process.

The job waits for this, so it is tuned for a quick start. LLVM's whole -O2 takes three times as
long as the few passes here, and its code is hardly faster, since checks and rounding set the pace.
"""

from contextlib import suppress

from llvmlite import binding as llvm

_MOST_POLISHED_LINES = 6_000
"""Beyond this, code is made five times as quickly and runs at a third of the speed. A call of
LLVM cannot be interrupted, so none may take much above half a second."""


class MachineCode:
    def __init__(self, support: str, program: str) -> None:
        is_polished = program.count("\n") <= _MOST_POLISHED_LINES
        target = _this_computer(is_polished)
        head = f'target triple = "{target.triple}"\ntarget datalayout = "{target.target_data}"\n'
        module = llvm.parse_assembly(head + support + program)
        module.verify()
        passes = llvm.create_new_module_pass_manager()
        passes.add_global_dead_code_eliminate_pass()
        passes.add_always_inliner_pass()
        passes.add_sroa_pass()
        if is_polished:
            passes.add_instruction_combine_pass()
        passes.add_simplify_cfg_pass()
        passes.add_global_dead_code_eliminate_pass()
        passes.run(module, llvm.create_pass_builder(target, llvm.create_pipeline_tuning_options()))
        # Its own memory manager keeps code and variables close, as the small code model needs.
        self._engine = llvm.create_mcjit_compiler(module, target, use_lmm=True)
        self._engine.finalize_object()

    def address(self, name: str) -> int:
        address: int = self._engine.get_global_value_address(name)
        return address

    def close(self) -> None:
        """Free the code and its variables."""
        self._engine.close()
        del self._engine  # Or its finaliser would run in the middle of some later job.


def _this_computer(is_polished: bool) -> llvm.TargetMachine:
    llvm.check_jit_execution()
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    llvm.initialize_native_asmparser()
    features = ""
    with suppress(RuntimeError):  # On some systems, the processor's name must do.
        features = llvm.get_host_cpu_features().flatten()
    return llvm.Target.from_triple(llvm.get_process_triple()).create_target_machine(
        llvm.get_host_cpu_name(),
        features,
        opt=int(is_polished),
        reloc="pic",
        codemodel="small",
    )
