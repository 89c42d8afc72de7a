"""From LLVM's assembly language to machine code in this process.

The job waits for this, so it is tuned for a quick start. LLVM's whole -O2 takes three times as
long as the few passes here, and its code is hardly faster, since checks and rounding set the pace.
Even so, only a small program is polished whole. Of a large one, the functions where it spends its
time are, and the rest become a second object file that is made quickly.
"""

from collections.abc import Collection, Sequence
from contextlib import suppress

from llvmlite import binding as llvm

_MOST_POLISHED_LINES = 6_000
"""Beyond this, code is made five times as quickly and runs at a third of the speed. A call of
LLVM cannot be interrupted, so none may take much above half a second."""
_MOST_BUSY_LINES = 12_000


class MachineCode:
    def __init__(self, support: str, program: str, busy: Sequence[tuple[str, int]] = ()) -> None:
        """`busy` has the names and lengths of the functions that take the time, the most first."""
        is_small = program.count("\n") <= _MOST_POLISHED_LINES
        chosen = set() if is_small else _within_budget(busy)
        if chosen:  # The two objects may lie far apart, so nothing they share may be local.
            support = support.replace("= internal global", "= global").replace("dso_local ", "")
            program = program.replace(" internal ", " ")
        is_polished = is_small or bool(chosen)
        target = _this_computer(is_polished)
        head = f'target triple = "{target.triple}"\ntarget datalayout = "{target.target_data}"\n'
        module = llvm.parse_assembly(head + support + program)
        module.verify()
        _run_passes(module, target, combining=is_small)
        rest = _split_off(module, {*chosen, "get_variable"}) if chosen else None
        if chosen:
            _run_passes(module, target, combining=True)
        # Its own memory manager keeps code and variables close, as the small code model needs.
        self._engine = llvm.create_mcjit_compiler(module, target, use_lmm=True)
        if rest:
            self._engine.add_object_file(llvm.ObjectFileRef.from_data(rest))
        self._engine.finalize_object()

    def address(self, name: str) -> int:
        address: int = self._engine.get_global_value_address(name)
        return address

    def close(self) -> None:
        """Free the code and its variables."""
        self._engine.close()
        del self._engine  # Or its finaliser would run in the middle of some later job.


def _within_budget(busy: Sequence[tuple[str, int]]) -> set[str]:
    chosen, room = set(), _MOST_BUSY_LINES
    for name, lines in busy:
        if lines <= room:
            chosen.add(name.removeprefix("@"))
            room -= lines
    return chosen


def _run_passes(module: llvm.ModuleRef, target: llvm.TargetMachine, combining: bool) -> None:
    passes = llvm.create_new_module_pass_manager()
    passes.add_global_dead_code_eliminate_pass()
    passes.add_always_inliner_pass()
    passes.add_sroa_pass()
    if combining:
        passes.add_instruction_combine_pass()
    passes.add_simplify_cfg_pass()
    passes.add_global_dead_code_eliminate_pass()
    passes.run(module, llvm.create_pass_builder(target, llvm.create_pipeline_tuning_options()))


def _split_off(module: llvm.ModuleRef, kept: Collection[str]) -> bytes:
    """Unpolished code for all the shared functions but those `kept`, which the module then lacks.

    The variables stay in the module, and each part has its own copy of the internal routines.
    """
    with module.clone() as rest, _this_computer(is_polished=False) as target:
        for each in (*module.functions, *module.global_variables):
            if each.linkage == llvm.Linkage.external and not each.is_declaration:
                stays = each.name in kept or not each.is_function
                find = rest.get_function if each.is_function else rest.get_global_variable
                (find(each.name) if stays else each).linkage = "available_externally"
        code: bytes = target.emit_object(rest)
    return code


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
